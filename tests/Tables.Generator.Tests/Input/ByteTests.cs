using System.IO.Compression;
using System.Text;
using Tables.Catalogue.Wording;
using Tables.Generator.Commands;
using Tables.Generator.Hosting;
using Tables.Input.Bytes;
using static Tables.Generator.Tests.Input.Twelve;

namespace Tables.Generator.Tests.Input;

/// <summary>From bytes to text.</summary>
public class ByteTests
{
    private const string Command = "diagnose - --response y --format json";

    [Theory]
    [InlineData("$FL3@(#) IBM SPSS\0\0", "SPSS")]
    [InlineData("<stata_dta><header><release>118", "Stata")]
    [InlineData("r\u0002\u0001\0\u0003\0", "Stata")]
    [InlineData("\0\0\0\0\0\0\0\0\0\0\0\0Âê\u0081`³\u0014", "SAS")]
    [InlineData("HEADER RECORD*******LIBRARY HEADER RECORD", "SAS")]
    [InlineData("RDX3\nX\n\0\0\0\u0003", "R data")]
    [InlineData("X\n\0\0\0\u0003\0\u0004", "R data")]
    [InlineData("PAR1\u0015\u0004", "Parquet")]
    [InlineData("ý7zXZ\0\0", "xz")]
    [InlineData("%PDF-1.7", "pdftotext")]
    [InlineData("<html><table>", "HTML")]
    public void AForeignFormatIsNamedEvenWhenGzipped(string head, string name) => Assert.All([Encoding.Latin1.GetBytes(head), Gzip(Encoding.Latin1.GetBytes(head))], bytes =>
    {
        Pipe(bytes, Command).IsRefusal(name);
        Assert.DoesNotContain("corrupt", Pipe(bytes, Command).Error, StringComparison.Ordinal);
    });

    [Theory]
    [InlineData("data.csv", "zip archive of 'data.csv'")]
    [InlineData("word/document.xml", "Word")]
    public void SoIsAZipThatIsNoWorkbook(string part, string name)
    {
        using MemoryStream packed = new();
        using (ZipArchive archive = new(packed, ZipArchiveMode.Create, leaveOpen: true))
        {
            archive.CreateEntry(part);
        }

        Pipe(packed.ToArray(), Command).IsRefusal(name);
    }

    [Fact]
    public void AGzipFileIsReadWholeOrNotAtAll()
    {
        byte[] bytes = Encoding.UTF8.GetBytes(Clean);
        Assert.Equal(Right, Pipe([.. Gzip(bytes[..100]), .. Gzip(bytes[100..])], Command).Fit);
        Assert.Equal(Right, Pipe(Gzip(File.ReadAllBytes(Case("durations.xlsx"))), Command).Fit);
        Assert.All([4, 9, 30], lost => Pipe(Gzip(bytes)[..^lost], Command).IsRefusal("cut short"));
    }

    [Theory]
    [InlineData("windows-1250", 1250, "Łódź")]
    [InlineData("cp1251", 1251, "Томск")]
    [InlineData("Shift-JIS", 932, "表示")]
    [InlineData("latin-2", 28592, "Łódź")]
    [InlineData("850", 850, "Ås")]
    public void AnotherCodePageCanBeNamed(string name, int page, string word)
    {
        byte[] bytes = CodePagesEncodingProvider.Instance.GetEncoding(page)?.GetBytes(Clean.Replace("plot", word)) ?? [];
        Has(Pipe(bytes, Command, "--encoding", name).Text, $"{word} 01");
        Has(Pipe(bytes, Command).Error, "--encoding");
        Pipe(bytes, Command, "--encoding", "utf8").IsRefusal("not valid utf-8");
    }

    [Fact]
    public void AnUnknownEncodingIsRefused() => Diagnose(Clean, "--encoding klingon").IsRefusal("'klingon' is not known");

    [Fact]
    public void AStreamExactlyAtItsLimitIsKeptWhole()
    {
        // It is too large to be kept in memory.
        byte[] bytes = new byte[33 << 20];
        new Random(1).NextBytes(bytes.AsSpan(1));
        using ByteSource source = UserFiles.Open(new MemoryStream(bytes), limit: bytes.Length);
        using MemoryStream copy = new();
        source.Open().CopyTo(copy);
        Assert.True(bytes.AsSpan().SequenceEqual(copy.ToArray()));
        Has(Assert.Throws<InputException>(() => UserFiles.Open(new MemoryStream(bytes), limit: bytes.Length - 1)).Message, "limit");
    }

    [Fact]
    public void RunningOutOfMemoryIsOneLine()
    {
        using MemoryStream error = new();
        Terminal terminal = new(() => new MemoryStream(new byte[int.MaxValue]), Stream.Null, error, showsProgress: false);
        Assert.Equal(2, CommandLine.Run(["validate", "-"], terminal));
        Has(Encoding.UTF8.GetString(error.ToArray()), "out of memory");
    }

    private static byte[] Gzip(byte[] bytes)
    {
        using MemoryStream packed = new();
        using (GZipStream gzip = new(packed, CompressionLevel.Fastest))
        {
            gzip.Write(bytes);
        }

        return packed.ToArray();
    }
}
