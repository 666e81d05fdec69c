using System.Globalization;
using System.IO.Compression;
using System.Text;
using ClosedXML.Excel;
using CsCheck;

namespace Tables.Generator.Tests.Validation;

public class CorrectionTests
{
    private const string T = "--statistic t --p 1", Listed = T + " --n 10,15,20 --alpha 0.05,0.01";

    // In each, @ stands for the next value. The comments hold look-alikes that must stay.
    private static readonly (string Pattern, string Options, string Mark)[] Spellings =
    [
        ("n,0.05,0.01\n10,@,@\n15,@,@\n20,@,@", T, "."),
        ("\"n\",\"0,05\",\"0,01\"\n10,\"@\",\"@\"\n15,\"@\",\"@\"\n20,\"@\",\"@\"\n", T, ","),
        ("Größe\nn;0,05;0,01\n10; @ ;@\n\n15;@*;@\n20;@;@\n", T, ","),
        ("n   5%   1%\n10  ± @  ± @\n15  ±@  @\n20  @   @\nSee 2.365 above.\n", T, "."),
        ("| n | 5% | 1% |\n|--:|--:|--:|\n| 10 | **@** | @ |\n| 15 | `@` | @ |\n| 20 | @ | @ |\n", T, "."),
        ("\\begin{tabular}{rrr} n & 5\\% & 1\\% \\\\ % 2.365 2.179\n10 & $@$ & \\textbf{@} \\\\ 15 & @ &\n @ \\\\ 20 & @ & @\n\\end{tabular}\n", T, "."),
        ("\\begin{tabular}{rrr} n & 5\\% & 1\\% \\\\\n10 & $@$ & $@$ \\\\\n15 & @ & @ \\\\\n20 & @ & @\n\\end{tabular}\n", T, "{,}"),
        ("[{\"n\":10,\"0.05\":@,\"0.01\":\"@\"},\n{\"n\":15,\"0.01\":3.055,\"0.05\":@},{\"n\":15,\"0.01\":@},{\"n\":20,\"0.05\":@,\"0.01\":@}]", T, "."),
        ("n\n0.05\n0.01\n10\n@\n@\n15\n@\n@\n20\n@\n@\n", T, "."),
        ("/* é 2.365 */ const float t[3][2] = {{@f, @f}, // 3.499\n\t{(float)@, @F},\n {@f, @f}};\n", Listed, "."),
        ("t = {10: ['@', '@'], 15: [@, @],  # 2.179\n 20: [float(@), @]}\n", T + " --alpha 0.05,0.01", "."),
        ("      DATA T /@D0, @D0, @d0,\n     &  @_dp, @, @/\n", Listed, "."),
    ];

    private static readonly double[] Values = [2.3646242516, 3.4994832974, 2.1788128297, 3.0545395894, 2.1098155778, 2.8982305197];

    [Fact]
    public void AFileWithPlantedErrorsComesBackAsTheRightFileByteForByte()
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        Gen<Encoding> encodings = Property.OneOf<Encoding>(new UTF8Encoding(false), Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.GetEncoding(1252));

        // Three wrong cells of six could be no misprints.
        Gen<double[]> errors = Property.OneOf(0, 0, 0, 0.011, -0.18, 0.3).Array[6].Where(each => each.Count(error => error != 0) < 3);
        Gen<(int Decimals, double Error)[]> cells = Gen.Select(Gen.Int[3, 6], errors, (decimals, each) => Array.ConvertAll(each, error => (decimals, error)));
        Property.Check(Gen.Select(Gen.Int[0, Spellings.Length - 1], cells, encodings, Property.OneOf("\n", "\r\n")), 150, chosen =>
        {
            ((string pattern, string options, string mark), var plan, Encoding encoding, string ending) = (Spellings[chosen.Item1], chosen.Item2, chosen.Item3, chosen.Item4);
            byte[] Saved(bool hasErrors)
            {
                string Cell(int i) => (Values[i] + (hasErrors ? plan[i].Error : 0)).ToString("F" + plan[i].Decimals, CultureInfo.InvariantCulture).Replace(".", mark);
                string text = string.Concat(pattern.Split('@').Select((part, i) => part + (i < Values.Length ? Cell(i) : "")));
                return [.. encoding.GetPreamble(), .. encoding.GetBytes(text.Replace("\n", ending))];
            }

            (Outcome outcome, byte[] corrected) = Correct(Saved(hasErrors: true), options);
            Assert.Equal(plan.Any(cell => cell.Error != 0) ? 1 : 0, outcome.Code);
            Assert.Equal(Saved(hasErrors: false), corrected);
            Assert.Equal(0, Pipe(corrected, $"validate - {options}").Code);
        });
    }

    [Theory]
    [InlineData("n,p,t,pvalue\n10,1,2,.0856\n10,1,9,1.23E-03\n", "", "n,p,t,pvalue\n10,1,2,.0856\n10,1,9,4.27E-05\n")]
    [InlineData("n,p,t,pvalue\n10,1,2,.0956\n10,1,3,2.99%\n", "", "n,p,t,pvalue\n10,1,2,.0856\n10,1,3,1.99%\n")]
    [InlineData("n&p&t&pvalue\\\\\n10&1&2&.0856\\\\\n10&1&9&$1.2\\times10^{-3}$\\\\\n", "", "n&p&t&pvalue\\\\\n10&1&2&.0856\\\\\n10&1&9&$4.3\\times10^{-5}$\\\\\n")]
    [InlineData("n,p,value\n10,0,0\n15,0,0\n20,0,2.101\n", "--statistic t", "n,p,value\n10,0,2.306\n15,0,2.160\n20,0,2.101\n")]
    [InlineData("n,value\n10,0\n15,\"2,179\"\n", T, "n,value\n10,\"2,365\"\n15,\"2,179\"\n")]
    [InlineData("n,value\n10,2365\n15,NaN\n20,#NUM!\n30,-2.052\n", T, "n,value\n10,2.365\n15,2.179\n20,2.110\n30,2.052\n")]
    [InlineData("n,value\n3,9.925\n10,2.365\n", T, "n,value\n3,-\n10,2.365\n")]
    [InlineData("n,value\n10,2.36\n", T + " --tolerance 1e-5", "n,value\n10,2.36462\n")]
    [InlineData("n 5% 1%\n10 2.365 2.365\n", T, "n 5% 1%\n10 2.365 3.499\n")]
    [InlineData("alpha n p value\n0.05 10 1 2.365\n2 2.365\n", "--statistic t", "alpha n p value\n0.05 10 1 2.365\n2 2.447\n")]
    [InlineData("n,value\n4,\"6,466.2\"\n", T + " --alpha 0.0001", "n,value\n4,\"6,366.2\"\n")]
    [InlineData("t (exact), n = 10, p = 1, α = 0.05, upper tail: 2.46462\n", "", "t (exact), n = 10, p = 1, α = 0.05, upper tail: 2.36462\n")]
    [InlineData("double[] t = {2.365, Double.NaN, 2.110};", T + " --n 10,15,20", "double[] t = {2.365, 2.179, 2.110};")]
    [InlineData("      DATA T /2.365, 2*2.179/\n", T + " --n 10,15,20", "      DATA T /2.365, 2.179, 2.110/\n")]
    public void ANumberKeepsItsSpelling(string file, string options, string right) =>
        Assert.Equal(right, Encoding.UTF8.GetString(Correct(Encoding.UTF8.GetBytes(file), options).Corrected));

    [Fact]
    public void APackedFileComesBackPacked()
    {
        using MemoryStream packed = new();
        using (GZipStream gzip = new(packed, CompressionLevel.Fastest))
        {
            gzip.Write("n,value\n10,2.635\n"u8);
        }

        using StreamReader reader = new(new GZipStream(new MemoryStream(Correct(packed.ToArray(), T).Corrected), CompressionMode.Decompress));
        Assert.Equal("n,value\n10,2.365\n", reader.ReadToEnd());
    }

    [Fact]
    public void AWorkbookKeepsItsOtherCellsAndFormats()
    {
        using XLWorkbook corrected = new(new MemoryStream(Correct(Workbook(cell => cell.Value = 2.719), T).Corrected));
        IXLCell cell = corrected.Worksheet("Limits").Cell("B3");
        Assert.Equal((2.179, "0.000", true), (cell.GetDouble(), cell.Style.NumberFormat.Format, cell.Style.Font.Bold));
        Assert.Equal("Limits!B2*2", corrected.Worksheet("Other").Cell("A1").FormulaA1);
    }

    [Fact]
    public void WhatHasNoDigitsToReplaceIsRefusedAndNothingIsWritten()
    {
        using Scratch scratch = new();
        Pipe(Workbook(cell => cell.FormulaA1 = "B2+1"), $"validate - {T} --corrected", scratch["out"]).IsRefusal("Limits!B3 holds a formula");
        Pipe("n,value\n10,2.365\n15,〃\n", $"validate - {T} --corrected", scratch["out"]).IsRefusal("line 3, column 2 has no plain digits");
        Assert.Empty(Directory.GetFiles(scratch.Folder));
    }

    [Fact]
    public void TheInputIsNeverReplaced()
    {
        using Scratch scratch = new();
        File.WriteAllText(scratch["a.csv"], "n,value\n10,2.635\n");
        Run($"validate {T}", scratch["a.csv"], "--corrected", scratch["a.csv"]).IsRefusal("would overwrite the input");
        Run($"validate {T}", scratch["a.csv"], "--corrected", scratch["b.csv"], "--out", scratch["b.csv"]).IsRefusal("a file of its own");
        Assert.Equal("n,value\n10,2.635\n", File.ReadAllText(scratch["a.csv"]));
    }

    [Fact]
    public void ATableForAnotherQuestionIsCalledRightBeforeAnythingElse()
    {
        Outcome other = Correct(File.ReadAllBytes(Case("questions/one-sided.js")), "--statistic grubbs --alpha 0.05 --format csv").Outcome;
        Assert.StartsWith("Before you use the corrected table: yours looks right for another question.", other.Error, StringComparison.Ordinal);
        Outcome flawed = Correct(File.ReadAllBytes(Path.Combine(Root, "src/Tables.Generator/Papers/Printed/hadi-2.csv")), "--statistic hadi --format csv").Outcome;
        Assert.StartsWith("FAIL", flawed.Error, StringComparison.Ordinal);
    }

    private static (Outcome Outcome, byte[] Corrected) Correct(byte[] file, string options)
    {
        using Scratch scratch = new();
        Outcome outcome = Pipe(file, $"validate - {options} --corrected", scratch["corrected"]);
        Assert.True(outcome.Code < 2, outcome.Error);
        return (outcome, File.ReadAllBytes(scratch["corrected"]));
    }

    private static byte[] Workbook(Action<IXLCell> fill)
    {
        using XLWorkbook book = new();
        IXLWorksheet sheet = book.AddWorksheet("Limits");
        sheet.Cell("A1").InsertData(new object[][] { ["n", "value"], [10, 2.365], [15, 0] });
        fill(sheet.Cell("B3"));
        sheet.Cell("B3").Style.Font.SetBold().NumberFormat.Format = "0.000";
        book.AddWorksheet("Other").Cell("A1").FormulaA1 = "Limits!B2*2";
        using MemoryStream saved = new();
        book.SaveAs(saved, validate: false, evaluateFormulae: true);
        return saved.ToArray();
    }
}
