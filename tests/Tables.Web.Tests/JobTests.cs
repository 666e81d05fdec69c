using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using Microsoft.Playwright;
using UglyToad.PdfPig;
using static Microsoft.Playwright.Assertions;

namespace Tables.Web.Tests;

/// <summary>The three jobs, each against the tool's answer.</summary>
public sealed partial class JobTests(Site site) : IClassFixture<Site>, IDisposable
{
    private const string Students = "df;0,05;0,01\r\n5;2,015;3,365\r\n6;1,934;3,143\r\n7;1,895;2,998\r\n8;1,860;2,896\r\n9;1,833;2,821\r\n";

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory();

    public void Dispose() => folder.Delete(recursive: true);

    [BrowserFact]
    public async Task ATableIsMarkedAndCorrectedAndWhatItLacksIsAskedFor()
    {
        IPage page = await site.Open("?view=check");
        await page.GetByText("Show an example").ClickAsync();
        await Expect(page.Locator("mark")).ToHaveTextAsync("2.302");
        string example = Saved("example.txt", await page.InputValueAsync("#check-text"));
        Assert.Contains(await page.InnerTextAsync(".headline"), Tool.Text("validate", example), StringComparison.Ordinal);
        Assert.Equal(await page.InputValueAsync("#check-text"), await page.TextContentAsync("pre.own"));

        string book = Path.Combine(folder.FullName, "book.csv"), mended = Path.Combine(folder.FullName, "mended.csv");
        await File.WriteAllTextAsync(book, Students, Encoding.Unicode);
        await page.SetInputFilesAsync("#check-file", book);
        await Expect(page.Locator("mark")).ToHaveTextAsync("1,934");
        string report = Tool.Text("validate", book, "--corrected", mended, "--format", "csv").Replace(book, "book.csv", StringComparison.Ordinal);
        Assert.Equal(await File.ReadAllBytesAsync(mended), await Download(page, "The corrected file"));
        AssertAlike(report, Encoding.UTF8.GetString(await Download(page, "Every cell, as CSV")));

        await page.FillAsync("#check-text", "df,0.05\n5,2.015\n6,1.943\n");
        await Expect(page.Locator("#check-fault")).ToContainTextAsync("“Statistic”");
        await Expect(page.Locator("mark")).ToHaveCountAsync(0);
        await page.SelectOptionAsync("#check-statistic", "student-t");
        await Expect(page.Locator(".headline")).ToContainTextAsync("PASS: 2 cells");

        await page.FillAsync("#check-text", "5 2.015\n6 1.943\n7 1.895\n");
        await page.FillAsync("#role-0", "df");
        await page.FillAsync("#role-1", "0.05");
        Assert.DoesNotContain("--", await page.InnerTextAsync("main"), StringComparison.Ordinal);
        await page.PressAsync("#role-1", "Enter");
        await Expect(page.Locator(".headline")).ToContainTextAsync("PASS: 3 cells");
        await Expect(page.GetByText("More options")).ToContainTextAsync("In use: “Roles of the columns”");
    }

    [BrowserFact]
    public async Task ASampleGetsTheToolsTestsAndNothingLeavesTheBrowser()
    {
        List<IRequest> requests = [];
        IPage page = await site.Open("?view=data", width: 320, opened => opened.Context.Request += (_, request) => requests.Add(request));
        const string Name = "<img src=secret onerror=alert(1)>";
        string values = $"\"{Name}\"\n" + string.Join('\n', Enumerable.Range(1, 19).Select(row => 7000 + (row * 37 % 23)).Append(7777));
        await page.FillAsync("#data-text", values);
        await Expect(page.Locator("#data-result")).ToContainTextAsync("simulated samples");
        await Expect(page.Locator(".headline").First).ToHaveTextAsync("Grubbs names row 20. Dixon names row 20. ESD names row 20.");
        string printed = Squeezed(Tool.Text("diagnose", Saved("sample.csv", values), "--statistics", "grubbs,dixon,esd"));
        IReadOnlyList<string> rows = await page.Locator("#data-result table").First.Locator("tr").AllInnerTextsAsync();
        Assert.Equal(13, rows.Count);
        Assert.All(rows, row => Assert.Contains(Squeezed(row), printed, StringComparison.Ordinal));

        await Expect(page.Locator("#data-read th")).ToHaveTextAsync(Name);
        Assert.True(await page.EvaluateAsync<bool>("document.images.length > 0 && [...document.images].every(each => each.src.startsWith('data:') && each.naturalWidth > 0)"));
        Assert.Equal(site.Address + "?view=data", page.Url);
        Assert.Contains(requests, request => request.Url.Contains("Tables.Diagnosis", StringComparison.Ordinal));
        Assert.All(requests, request => Assert.True(IsOwnFile(request), request.Url));
        Assert.Equal(320, await page.EvaluateAsync<int>("document.documentElement.scrollWidth"));
        Assert.Equal(0, await page.EvaluateAsync<int>("[...document.querySelectorAll('input, select, textarea')].filter(field => field.labels.length == 0).length"));
    }

    [BrowserFact]
    public async Task ARegressionIsPickedFromAWorkbookAndItsAdviceIsTried()
    {
        string data = Saved("curve.csv", "dose,body mass\n" + string.Join('\n', Enumerable.Range(1, 30).Select(x => $"{x},{(x * x) + (x * 37 % 23)}")));
        string workbook = Path.Combine(folder.FullName, "curve.xlsx");
        Tool.Text("diagnose", data, "--response", "body mass", "--statistics", "t", "--augment", workbook);
        IPage page = await site.Open("?view=data");
        await page.SetInputFilesAsync("#data-file", workbook);
        await Expect(page.Locator("#data-read")).ToContainTextAsync("30 rows");
        await page.SelectOptionAsync("#data-response", "`body mass`");
        await page.GetByLabel("dose", new() { Exact = true }).CheckAsync();
        await Expect(page.Locator("#data-result")).ToContainTextAsync("p = 1 (");
        string[] command = ["diagnose", workbook, "--formula", "`body mass` ~ dose"];
        await AssertVerdict(page, command);

        AssertAlike(Tool.Text([.. command, "--format", "json"]), Encoding.UTF8.GetString(await Download(page, "Report, as JSON")));
        Assert.Equal(PdfText(Tool.Bytes([.. command, "--format", "pdf"])), PdfText(await Download(page, "Report, as PDF")));
        string augmented = Path.Combine(folder.FullName, "augmented.csv");
        Tool.Text([.. command, "--augment", augmented]);
        AssertAlike(await File.ReadAllTextAsync(augmented), Encoding.UTF8.GetString(await Download(page, "Data with results, as CSV")));

        await page.GetByText("Try the advice").ClickAsync();
        await Expect(page.Locator(".headline.good")).ToBeVisibleAsync();
        await AssertVerdict(page, ["diagnose", workbook, "--formula", await page.InputValueAsync("#data-formula")]);
    }

    [BrowserFact]
    public async Task EveryFormatHasTheToolsContent()
    {
        IPage page = await site.Open("?view=tables&statistic=f&dfs=1..3&df2s=5,inf");
        await page.FillAsync("#tables-digits", "6");
        string[] command = ["table", "f", "--df", "1..3", "--df2", "5,inf", "--alpha", "0.05", "--digits", "6", "--format"];
        Assert.Equal(Tool.Bytes([.. command, "csv"]), await Download(page, "CSV"));
        Assert.Equal(Tool.Bytes([.. command, "tex"]), await Download(page, "LaTeX"));
        Assert.Equal(PdfText(Tool.Bytes([.. command, "pdf"])), PdfText(await Download(page, "PDF")));
        AssertAlike(Sheets(Tool.Bytes([.. command, "xlsx"])), Sheets(await Download(page, "Excel")));

        // Source code names the command that makes it.
        string code = Encoding.UTF8.GetString(await Download(page, "C"));
        Assert.Equal(code, Tool.Text(CommandInComment().Match(code).Groups[1].Value.Split(' ')));

        await page.SelectOptionAsync("#tables-statistic", "constants");
        await Expect(page.Locator("#tables-result")).ToContainTextAsync("d2");
        Assert.Equal(Tool.Bytes("constants", "--n", await page.InputValueAsync("#tables-n"), "--digits", "6", "--format", "csv"), await Download(page, "CSV"));
    }

    [BrowserFact]
    public async Task LongWorkCanBeStoppedLimitsPointToTheToolAndTextIsKept()
    {
        IPage page = await site.Open("?view=tables&statistic=grubbs&ns=1000..9000");
        await page.GetByRole(AriaRole.Button, new() { Name = "Make the table" }).PressAsync("Enter");
        await Expect(page.Locator("#tables-stage")).ToContainTextAsync("Computing");
        await page.GetByRole(AriaRole.Button, new() { Name = "Stop" }).PressAsync("Enter");
        await Expect(page.Locator("#tables-stage")).ToContainTextAsync("stopped");
        await page.FillAsync("#tables-n", "3..1e6");
        await Expect(page.Locator("#tables-fault")).ToContainTextAsync("use the tool");

        await page.GetByRole(AriaRole.Link, new() { Name = "Test my data" }).PressAsync("Enter");
        await page.FillAsync("#data-text", "x,y\n1,2\n2,3\n3,5\n4,4\n");
        await Expect(page.Locator("#data-fault")).ToContainTextAsync("“Response”");
        await page.FillAsync("#data-formula", "y ~ z");
        await Expect(page.Locator("#data-fault")).ToContainTextAsync("The columns are x, y");
        await page.SetInputFilesAsync("#data-file", Saved("large.csv", new string('1', 3 << 20)));
        await Expect(page.Locator("#data-fault")).ToContainTextAsync("use the tool");
        await page.GoBackAsync();
        await Expect(page.Locator("#tables-n")).ToBeVisibleAsync();
        await page.GoForwardAsync();
        await Expect(page.Locator("#data-text")).ToHaveValueAsync("x,y\n1,2\n2,3\n3,5\n4,4\n");
    }

    private static async Task AssertVerdict(IPage page, string[] command)
    {
        await Expect(page.Locator("#data-stage")).ToBeEmptyAsync();
        string printed = Squeezed(Tool.Text(command));
        IReadOnlyList<string> parts = await page.Locator("#data-result .headline, #data-result tbody tr").AllInnerTextsAsync();
        Assert.All(parts, part => Assert.Contains(Squeezed(part), printed, StringComparison.Ordinal));
        Assert.NotEqual(0, await page.Locator("#data-result img").CountAsync());
        Assert.DoesNotContain("--", await page.InnerTextAsync("main"), StringComparison.Ordinal);
    }

    private static async Task<byte[]> Download(IPage page, string button)
    {
        IDownload download = await page.RunAndWaitForDownloadAsync(
            () => page.GetByRole(AriaRole.Button, new() { Name = button, Exact = true }).ClickAsync());
        return await File.ReadAllBytesAsync(await download.PathAsync());
    }

    /// <summary>The browser has narrower vectors, so a number with all its digits may differ in the last few.</summary>
    private static void AssertAlike(string expected, string actual)
    {
        Assert.Equal(Number().Replace(expected, "#"), Number().Replace(actual, "#"));
        static IEnumerable<double> Numbers(string text) =>
            Number().Matches(text).Select(found => double.Parse(found.Value, System.Globalization.CultureInfo.InvariantCulture));
        Assert.All(Numbers(expected).Zip(Numbers(actual)), pair => Assert.Equal(pair.First, pair.Second, 1e-9 * Math.Abs(pair.First)));
    }

    private static string PdfText(byte[] bytes)
    {
        using PdfDocument pdf = PdfDocument.Open(bytes);
        return string.Join('\n', pdf.GetPages().Select(page => page.Text));
    }

    private static string Sheets(byte[] bytes)
    {
        using ZipArchive workbook = new(new MemoryStream(bytes));
        return string.Concat(workbook.Entries.Where(entry => entry.FullName.StartsWith("xl/", StringComparison.Ordinal) && entry.Name.EndsWith(".xml", StringComparison.Ordinal))
            .OrderBy(entry => entry.FullName, StringComparer.Ordinal)
            .Select(entry => new StreamReader(entry.Open()).ReadToEnd()));
    }

    private static string Squeezed(string text) => string.Concat(text.Where(letter => !char.IsWhiteSpace(letter)));

    [GeneratedRegex(@"[0-9]+(?:\.[0-9]+)?(?:[eE][-+]?[0-9]{1,3}\b)?")]
    private static partial Regex Number();

    [GeneratedRegex(@"influence-tables (table .*--format c)\b")]
    private static partial Regex CommandInComment();

    private bool IsOwnFile(IRequest request) => request.Url.StartsWith("data:", StringComparison.Ordinal)
        || (request.Method == "GET" && request.Url.StartsWith(site.Address, StringComparison.Ordinal) && File.Exists(site.FileOf(new Uri(request.Url)))
            && (new Uri(request.Url).Query is "" or "?view=data" || new Uri(request.Url).Query.StartsWith("?build=", StringComparison.Ordinal)));

    private string Saved(string name, string text)
    {
        string path = Path.Combine(folder.FullName, name);
        File.WriteAllText(path, text);
        return path;
    }
}
