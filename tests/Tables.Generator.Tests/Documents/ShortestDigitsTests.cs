using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Tables.Catalogue.Wording;
using Tables.Documents.Text;

namespace Tables.Generator.Tests.Documents;

public class ShortestDigitsTests
{
    [Theory]
    [InlineData("csv", "(?m)^30,1,0.05,([^,]+)")]
    [InlineData("json", "\"given\":([^,]+)")]
    public void EveryPowerOfTwoReadsBackFromAFile(string format, string pattern)
    {
        double[] powers = [.. Enumerable.Range(-1074, 2098).Select(exponent => Math.ScaleB(1, exponent))];
        string table = Csv("n,p,value", powers.Select(power => new object[] { 30, 1, power.ToString("G17", CultureInfo.InvariantCulture) }));
        string written = Pipe(table, $"validate - --statistic t --format {format}").Text;
        Assert.Equal(powers, Regex.Matches(written, pattern).Select(match => double.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture)));
        Assert.Equal(powers, powers.Select(power => double.Parse(Numbers.Plain(power), CultureInfo.InvariantCulture)));
    }

    [Fact]
    public void EveryKindOfDoubleIsWrittenAsTheFrameworkWritesIt()
    {
        Random random = new(1);
        IEnumerable<double> powers = Enumerable.Range(-1074, 2098).Select(exponent => Math.ScaleB(1, exponent))
            .Concat(Enumerable.Range(-323, 631).Select(exponent => double.Parse($"1e{exponent}", CultureInfo.InvariantCulture)));
        IEnumerable<double> values =
        [
            .. powers.SelectMany(power => new[] { power, Math.BitDecrement(power), -Math.BitIncrement(power) }).Where(value => value != 0),
            .. Enumerable.Range(0, 100_000).Select(_ => BitConverter.Int64BitsToDouble(random.NextInt64(0x7FF0_0000_0000_0000))),
            .. Enumerable.Range(0, 100_000).Select(_ => (random.NextDouble() - 0.5) * Math.Pow(10, random.Next(-7, 17))),
            .. Enumerable.Range(1, 100_000).Select(count => count * Math.Pow(10, count % 12) / Math.Pow(10, count % 11)),
        ];
        byte[] text = new byte[ShortestDigits.MostBytes];
        foreach (double value in values)
        {
            string ours = Encoding.UTF8.GetString(text, 0, ShortestDigits.Write(value, text));
            string theirs = value.ToString("R", CultureInfo.InvariantCulture);
            Assert.Equal(value, double.Parse(ours, CultureInfo.InvariantCulture));

            // At a few powers of two the framework's own digits do not read back.
            Assert.True(ours == theirs || double.IsPow2(Math.Abs(value)), $"{ours} for {theirs}");
        }
    }
}
