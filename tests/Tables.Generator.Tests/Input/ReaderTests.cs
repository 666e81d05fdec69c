using System.IO.Compression;
using System.Text;
using ClosedXML.Excel;
using Tables.Input.Rows;

namespace Tables.Generator.Tests.Input;

/// <summary>A file as people really save it gives the result of a clean one.</summary>
public class ReaderTests
{
    private const string Clean = "name,x,y\nÅs,1500,0.5\nb c,2.25,-1.5\nd,3,0.0012\ne,4.125,4\nf,5,2.5\ng,6,9\n";
    private const string Diagnose = "diagnose - --response y --format csv --method design";

    private static readonly string Expected = Pipe(Clean, Diagnose).Text;

    public static TheoryData<string> Spellings =>
    [
        Clean.Replace("\n", "\r\n"),
        Clean.Replace('\n', '\r'),
        Clean.TrimEnd(),
        Clean.Replace(',', '\t'),
        Clean.Replace(",", " , "),
        Clean.Replace(',', ';').Replace('.', ','),
        Clean.Replace(',', ';').Replace('.', ',').Replace("1500", "1.500"),
        "sep=|\n" + Clean.Replace(',', '|'),
        Clean.Replace("b c", "\"b c\"").Replace(",", "   "),
        Clean.Replace("name,", "").Replace("b c", "\"b c\"").Replace(',', ' '),
        Clean.Replace("name,x,y", "\"\",\"x\",\" Y \""),
        Clean.Replace("1500", "\"1,500\"").Replace("0.5", "5e-1").Replace("-1.5", "−1.5").Replace("0.0012", "1.2E-3"),
        Clean.Replace("1500", "1 500").Replace("0.5", ".5").Replace("2.25", "２.２５"),
        "Study of y, 2024\n\n" + Clean.Replace("\nd,", "\n\n,,\nd,") + "\nSource: our lab\nNote: x, y in mm\n",
        Clean.Replace("\ne,", "\nname,x,y\ne,").Replace("\n", ",\n"),
        """[{"name":"Ås","x":1500,"y":0.5},{"name":"b c","x":2.25,"y":-1.5},{"y":0.0012,"name":"d","x":3},{"name":"e","x":4.125,"y":4},{"name":"f","x":"5","y":2.5},{"name":"g","x":6,"y":9}]""",
        """{"name":["Ås","b c","d","e","f","g"],"x":[1500,2.25,3,4.125,5,6],"y":[0.5,-1.5,0.0012,4,2.5,9]}""",
        """{"columns":["name","x","y"],"data":[["Ås",1500,0.5],["b c",2.25,-1.5],["d",3,0.0012],["e",4.125,4],["f",5,2.5],["g",6,9]]}""",
    ];

    [Theory]
    [MemberData(nameof(Spellings))]
    public void SpellingDoesNotMatter(string text) => Assert.Equal(Expected, Pipe(text, Diagnose) is { Code: 0 } outcome ? outcome.Text : Pipe(text, Diagnose).Error);

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("windows-1252", false)]
    public void NorDoesEncoding(string name, bool marked)
    {
        Encoding encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        Has(Expected, "Ås");
        Assert.Equal(Expected, Pipe([.. marked ? encoding.GetPreamble() : [], .. encoding.GetBytes(Clean)], Diagnose).Text);
    }

    [Fact]
    public void ALineEndMayStraddleTheBuffer()
    {
        LineSplitter splitter = new(new StringReader(new string('a', (1 << 16) - 1) + "\r\nb\r"), ',');
        Assert.Equal([1, 2, null], new[] { splitter.Next()?.Number, splitter.Next()?.Number, splitter.Next()?.Number });
    }

    [Fact]
    public void AWorkbookMayHoldNumbersAsTextOnAnySheet()
    {
        byte[] bytes = Workbook(_ => { });
        Assert.Equal(Expected, Pipe(bytes, Diagnose, "--sheet", "RESULTS").Text);
        Pipe(bytes, Diagnose).IsRefusal("--sheet");
        Pipe(bytes, Diagnose, "--sheet", "other").IsRefusal("It has Notes, Results");
    }

    [Fact]
    public void AnErrorInAWorkbookIsNotAnEmptyCell()
    {
        Pipe(Workbook(sheet => sheet.Cell("C5").Value = XLError.DivisionByZero), Diagnose, "--sheet", "2").IsRefusal("Results!C5: '#DIV/0!'");
        Has(Pipe(Workbook(sheet => sheet.Cell("C5").Value = XLError.NoValueAvailable), Diagnose, "--sheet", "2").Error, "Dropped 1 row with missing values: 2");
    }

    [Theory]
    [InlineData("x;y\n1;1,234\n2;2,345\n3;5\n4;3\n", "comma")]
    [InlineData("x;y\n1;1.234\n2;2.345\n3;5\n4;3\n", "point")]
    public void AnAmbiguousNumberNamesItsCellAndTheOption(string text, string mark)
    {
        Pipe(text, Diagnose).IsRefusal("line 2, column 2");
        Pipe(text, Diagnose).IsRefusal("--decimal");
        Assert.Equal(Pipe("x,y\n1,1.234\n2,2.345\n3,5\n4,3\n", Diagnose).Text, Pipe(text, Diagnose, "--decimal", mark).Text);
    }

    [Theory]
    [InlineData("", "empty")]
    [InlineData("\0\u0001\u0002\u0003\u0004\0\0\u0005", "corrupt")]
    [InlineData("PK\u0003\u0004 not a zip", "corrupt")]
    [InlineData("%PDF-1.7", "PDF")]
    [InlineData("x,y\n1,2\n\"3,4\n5,6\n", "line 3 opens a quotation mark")]
    [InlineData("x,y\n1,2\n3,4,5\n", "line 3 has 3 fields")]
    [InlineData("x;y\n1;2.5\n3;4,5\n", "--decimal")]
    [InlineData("[{\"y\":1},", "JSON is not valid")]
    [InlineData("[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[1]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]", "depth of 32")]
    public void ABrokenFileIsRefused(string text, string phrase) => Pipe(text, Diagnose).IsRefusal(phrase);

    [Fact]
    public void SoIsOnePastTheLimits()
    {
        Pipe("x,y\n1," + new string('9', 200_000), Diagnose).IsRefusal("100,000 characters");
        Pipe("x,y\n1,2\n1" + new string(',', 20_000), Diagnose).IsRefusal("16,384 columns");
        using MemoryStream packed = new();
        using (ZipArchive archive = new(packed, ZipArchiveMode.Create, leaveOpen: true))
        {
            using Stream part = archive.CreateEntry("xl/sharedStrings.xml").Open();
            part.Write(new byte[32 << 20]);
        }

        Pipe(packed.ToArray(), Diagnose).IsRefusal("unpacks to 32 MB");
    }

    [Theory]
    [InlineData("csv")]
    [InlineData("json")]
    [InlineData("text")]
    [InlineData("xlsx")]
    [InlineData("data")]
    public void DamageNeverCrashesTheReader(string format)
    {
        byte[] original = format == "data" ? Encoding.UTF8.GetBytes(Clean) : Run("table hadi --n 8,9,inf --p 1,2 --format", format).Bytes;
        byte[] spice = Encoding.UTF8.GetBytes("\"\r\n\t;, .-e0199{}[]%");
        Random random = new(format.Length);
        for (int trial = 0; trial < (format == "xlsx" ? 100 : 600); trial++)
        {
            List<byte> bytes = [.. original];
            for (int blow = random.Next(1, 5); blow > 0 && bytes.Count > 1; blow--)
            {
                int at = random.Next(bytes.Count), kind = random.Next(20);
                bytes.RemoveRange(at, kind == 0 ? bytes.Count - at : kind < 12 ? 1 : 0);
                bytes.InsertRange(at, kind < 5 ? [] : [kind < 7 ? (byte)random.Next(256) : spice[random.Next(spice.Length)]]);
            }

            Outcome outcome = Pipe([.. bytes], format == "data" ? Diagnose : "validate - --statistic hadi");
            Assert.InRange(outcome.Code, 0, 2);
            Assert.True(outcome.Code < 2 || outcome.Error.TrimEnd().Split('\n').Length == 1, outcome.Error);
        }
    }

    private static byte[] Workbook(Action<IXLWorksheet> change)
    {
        using XLWorkbook workbook = new();
        workbook.AddWorksheet("Notes").Cell("A1").Value = "See the next sheet";
        IXLWorksheet sheet = workbook.AddWorksheet("Results");
        sheet.Cell("B1").Value = "A title";
        sheet.Cell("B3").InsertData(Clean.TrimEnd().Split('\n').Select(line => line.Split(',')));
        (sheet.Cell("C4").Value, sheet.Cell("C7").Value) = (1500, 4.125);
        change(sheet);
        using MemoryStream stream = new();
        workbook.SaveAs(stream);
        return stream.ToArray();
    }
}
