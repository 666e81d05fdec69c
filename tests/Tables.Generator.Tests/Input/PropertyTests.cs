using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Text.Json;
using CsCheck;
using Tables.Diagnosis.Modelling;

namespace Tables.Generator.Tests.Input;

public class PropertyTests
{
    private static readonly Gen<string> Word = Gen.Char["abcXYZ éßЖ表,;|\"'%()=+"].Array[0, 8].Select(letters => $"w{new string(letters)}w");
    private static readonly Gen<decimal> Number = Gen.Select(Gen.Int[-99_999_999, 99_999_999], Gen.Int[0, 5], (digits, places) => digits / (decimal)Math.Pow(10, places));

    private static readonly Gen<Dialect> Dialects = Gen.Select(
        Gen.OneOf(",", ";", "\t", " ", " | "),
        Gen.OneOf("\n", "\r\n", "\r"),
        Gen.OneOf("0.#####", "#,0.00000", "0.0000000E+00", "0.#####;(0.#####)", "0.#####;0.#####-", "€0.00000", "0.##### kg"),
        Gen.Bool,
        Gen.OneOf(Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, new UTF8Encoding(false)),
        Gen.OneOf("", "A study of y in 2024"),
        Gen.Bool,
        (separator, ending, format, comma, encoding, title, packed) => new Dialect(separator, ending, format, comma, encoding, title, packed));

    [Fact]
    public void ATableInAnyDialectReadsBackTheSame() => Property.Check(Gen.Select(Gen.Select(Word, Number, Number).Array[4, 20], Dialects), 1500, sample =>
    {
        // The first row shows the decimal mark, which a file of numbers like 1.234 would not.
        (string Label, decimal X, decimal Y)[] rows = [("first", 0.25m, 1.5m), .. sample.Item1];
        Model model = Stages.Model(sample.Item2.Write(rows), label: "name");
        Assert.Equal(rows.Select(row => row.Label), model.Labels);
        Assert.Equal(rows.Select(row => (double)row.X), model.Terms[1].Values);
        Assert.Equal(rows.Select(row => (double)row.Y), model.Response);
    });

    [Theory]
    [InlineData("csv", 2500)]
    [InlineData("json", 600)]
    [InlineData("xlsx", 300)]
    public void DamagedFilesGiveAResultOrOurOwnError(string format, int trials)
    {
        Line[] cases = [.. Line.Parse(File.ReadAllText(Case("cases.csv"))).Where(each => Kind(each["file"]) == format)];
        Gen<Blow> blows = Gen.Select(Gen.Int[0, 1 << 20], Gen.OneOf(0, 0, 1, 1, 2, 9, 1 << 20), Gen.OneOf(Gen.Byte.Array[0, 2], Spice()), (at, cut, put) => new Blow(at, cut, put));
        Property.Check(Gen.Select(Gen.OneOf(cases), blows.Array[1, 5], Gen.Bool), trials, sample =>
        {
            (Line each, Blow[] damage, bool isInside) = sample;
            byte[] Damage(byte[] bytes) => damage.Aggregate(bytes, (left, blow) => blow.Strike(left));
            byte[] original = File.ReadAllBytes(Case(each["file"]));
            byte[] damaged = format == "xlsx" && isInside ? DamageAPart(original, damage[0].At, Damage) : Damage(original);
            Outcome outcome = Pipe(damaged, $"{each["command"]} - {each["options"]} --format json {(each["command"] == "diagnose" ? "--method design" : "")}");
            if (outcome.Code < 2)
            {
                Assert.Equal(JsonValueKind.Array, JsonElement.Parse(outcome.Text).GetProperty("rows").ValueKind);
                return;
            }

            outcome.IsRefusal("influence-tables: ");
        });
    }

    private static string Kind(string file) => Path.GetExtension(file) is ".json" or ".xlsx" ? Path.GetExtension(file)[1..] : "csv";

    private static Gen<byte[]> Spice() => Gen.OneOf(
        "\"", "\n", "\r", "\t", ";", ",", " ", ".", "-", "e", "0", "9", "99999999999", "1e999", "{", "}", "[", "]", "%", "#", "|", "\\", "&", "(", ":", "/", "$", "=", "<", "y", "n", "NaN", "α", "Total")
        .Select(Encoding.UTF8.GetBytes);

    /// <summary>Damage to a packed workbook seldom gets past its checksums, so it is also done to the XML inside.</summary>
    private static byte[] DamageAPart(byte[] workbook, int choice, Func<byte[], byte[]> damage)
    {
        using MemoryStream stream = new();
        stream.Write(workbook);
        using (ZipArchive archive = new(stream, ZipArchiveMode.Update, leaveOpen: true))
        {
            ZipArchiveEntry[] parts = [.. archive.Entries.Where(entry => entry.Name is "sheet1.xml" or "styles.xml" or "workbook.xml")];
            using Stream part = parts[choice % parts.Length].Open();
            using MemoryStream content = new();
            part.CopyTo(content);
            part.SetLength(0);
            part.Write(damage(content.ToArray()));
        }

        return stream.ToArray();
    }

    private sealed record Blow(int At, int Cut, byte[] Put)
    {
        public byte[] Strike(byte[] bytes)
        {
            int at = At % (bytes.Length + 1);
            return [.. bytes[..at], .. Put, .. bytes[Math.Min(bytes.Length, at + Cut)..]];
        }
    }

    private sealed record Dialect(string Separator, string Ending, string Format, bool HasDecimalComma, Encoding Encoding, string Title, bool IsPacked)
    {
        public byte[] Write((string Label, decimal X, decimal Y)[] rows)
        {
            string[] lines =
            [
                Title, Join("name", "x", "y"), .. Separator == " | " ? ["--- | --- | ---"] : Array.Empty<string>(),
                .. rows.Select(row => Join(row.Label, Show(row.X), Show(row.Y))),
            ];
            using MemoryStream file = new();
            using (Stream stream = IsPacked ? new GZipStream(file, CompressionLevel.Fastest) : file)
            {
                stream.Write([.. Encoding.GetPreamble(), .. Encoding.GetBytes(string.Join(Ending, lines))]);
            }

            return file.ToArray();
        }

        private string Show(decimal value)
        {
            string text = value.ToString(Format, CultureInfo.InvariantCulture);
            return HasDecimalComma ? string.Concat(text.Select(c => c switch { '.' => ',', ',' => '.', _ => c })) : text;
        }

        private string Join(params string[] fields) => string.Join(Separator, fields.Select(Protect));

        private string Protect(string field)
        {
            if (Separator == " | ")
            {
                return field.Replace("|", "\\|");
            }

            return field.Contains(Separator) || field.Contains('"') ? $"\"{field.Replace("\"", "\"\"")}\"" : field;
        }
    }
}
