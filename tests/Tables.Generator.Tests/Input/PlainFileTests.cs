using System.Globalization;
using System.Text;
using Tables.Catalogue.Running;
using Tables.Diagnosis.Formulas;
using Tables.Diagnosis.Modelling;
using Tables.Input;
using Tables.Input.Bytes;
using Tables.Input.Columns;
using Tables.Input.Layout;

namespace Tables.Generator.Tests.Input;

/// <summary>The quick reader of plain numbers gives just what the general one does, or leaves the file to it.</summary>
public class PlainFileTests
{
    private static readonly string[] Lines = MakeLines();

    [Theory]
    [InlineData("1.5,2.5,3.5", "\n", true)]
    [InlineData("1.5,2.5,3.5", "\r\n", true)]
    [InlineData("-0,1E+05,4.9e-324", "\n", true)]
    [InlineData("9007199254740993.0,0.1000000000000000055511151231257827021181583404541015626,1.", "\n", true)]
    [InlineData("1,,", "\n", true)]
    [InlineData("1.5,2.5,3.5", "\r", false)]
    [InlineData(",,", "\n", false)]
    [InlineData("", "\n", false)]
    [InlineData("1,2", "\n", false)]
    [InlineData("1,2,3,", "\n", false)]
    [InlineData("1,NA,3", "\n", false)]
    [InlineData("1,007,3", "\n", false)]
    [InlineData("1,\"2\",3", "\n", false)]
    [InlineData("1, 2,3", "\n", false)]
    [InlineData("1,2e,3", "\n", false)]
    [InlineData("1,2e+,3", "\n", false)]
    [InlineData("1,1e999,3", "\n", false)]
    [InlineData("1,-,3", "\n", false)]
    [InlineData("1,2%,3", "\n", false)]
    [InlineData("1,2-3,3", "\n", false)]
    [InlineData("a,b,y", "\n", false)]
    public void ALineInTheMiddleIsReadTheSameEitherWay(string line, string ending, bool isQuick)
    {
        string text = string.Join(ending, ["a,b,y", .. Lines[..9000], line, .. Lines[9000..]]) + (line.Length % 2 == 0 ? ending + ending : "");
        using InputFile file = new(ByteSource.OfStream(new MemoryStream(Encoding.UTF8.GetBytes(text))), new ReadingHints());
        Body body = new(file.Table, new ModelHeader(file.Table, new ModelRequest(Formula.Parse("y ~ .")), hasHeader: true).Headings, [], lastLine: null);
        DataColumn[] Columns() => [new("y", 2, false), new("b", 1, false), new("a", 0, false)];
        DataColumn[] columns = Columns();
        DataSet? quick = PlainFile.Read(file.Source, body, file.Numbers, columns, new DataHints { Workers = new Workers(2) });
        DataSet general = new(body.Records(), file.Table, file.Numbers, Columns());
        Assert.Equal(isQuick, quick is not null);

        DataSet ours = quick ?? new DataSet(body.Records(), file.Table, file.Numbers, columns);
        Assert.Equal(general.Line(general.RowCount - 1), ours.Line(ours.RowCount - 1));
        foreach ((DataColumn expected, DataColumn actual) in general.Columns.Zip(ours.Columns))
        {
            Assert.Equal((expected.NumberCount, expected.WordCount, expected.HasMarks), (actual.NumberCount, actual.WordCount, actual.HasMarks));
            Assert.True(expected.Values.SequenceEqual(actual.Values));
        }
    }

    [Fact]
    public void SoIsAWholeDiagnosisWithATotalRow()
    {
        double Total(int column) => Lines.Sum(line => double.Parse(line.Split(',')[column], CultureInfo.InvariantCulture));
        string text = string.Join('\n', ["a,b,y", .. Lines, FormattableString.Invariant($"{Total(0)},{Total(1)},{Total(2)}")]);
        string quick = Pipe(text, "diagnose - --response y --statistics t").Text;
        Has(quick, "Left out 1 summary row");
        Assert.Equal(Pipe(text, "diagnose - --response y --statistics t --missing none").Text, quick);
    }

    private static string[] MakeLines()
    {
        Random random = new(1);
        string Number(string format) => MathNet.Numerics.Distributions.Normal.Sample(random, 0, 1).ToString(format, CultureInfo.InvariantCulture);
        return [.. Enumerable.Range(0, 25_000).Select(_ => $"{Number("R")},{Number("F3")},{Number("e18")}")];
    }
}
