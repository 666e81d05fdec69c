using System.Globalization;
using System.IO.Compression;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Tables.Web.Tests;

public sealed class PageTests(Site site) : IClassFixture<Site>
{
    private const string Cook = "?statistic=cook&n=30&p=5&alpha=0.05";

    [BrowserFact]
    public async Task EveryStatisticHasTheToolsNumbersAndAPicture()
    {
        IPage page = await site.Open("?n=12&p=2&r2=0,8&value=0.9&ns=9&ps=2");
        string[] names = await page.EvaluateAsync<string[]>("[...document.querySelectorAll('option:not([disabled])')].map(option => option.value)");
        Assert.Contains($"Statistics: {string.Join(", ", names)}.", Tool("--help"), StringComparison.Ordinal);
        foreach (string name in names)
        {
            await page.SelectOptionAsync("#statistic", name);
            await Expect(page.Locator("#command")).ToContainTextAsync($"table {name} ");
            string command = (await page.InnerTextAsync("#command"))["influence-tables ".Length..];
            string printed = Tool(command);
            Assert.All((await page.InnerTextAsync("#cutoff")).Split(" and "), cutOff => Assert.Contains(cutOff, printed, StringComparison.Ordinal));
            string asked = command.Replace($"table {name}", $"pvalue {name} 0.9", StringComparison.Ordinal).Replace(" --alpha 0.05", "", StringComparison.Ordinal);
            Assert.EndsWith("p-value " + await page.InnerTextAsync("#pvalue"), Tool(asked).Trim(), StringComparison.Ordinal);
            await Expect(page.Locator(".rivals .exact .rate")).ToContainTextAsync("5.00%");
        }
    }

    [BrowserFact]
    public async Task RivalsShowTheirTrueRates()
    {
        IPage page = await site.Open("?statistic=hadi&n=30&p=5&alpha=5%");
        Assert.Equal(41, Math.Round(Number((await page.InnerTextAsync(".rival .rate strong")).TrimEnd('%'))));
        await page.SelectOptionAsync("#statistic", "cook");
        string rate = await page.Locator("li.rival", new() { HasText = "4/n" }).Locator("strong").InnerTextAsync();
        Assert.Equal(100 * Number(Tool("pvalue cook 0.133333333333 --n 30 --p 5").Split(' ')[^1]), Number(rate.TrimEnd('%')), 0.05);
    }

    [BrowserFact]
    public async Task BadInputHasItsReasonAndLeavesNoNumber()
    {
        IPage page = await site.Open(Cook);
        (string Field, string Text, string Reason)[] faults =
        [
            ("n", "6", "needs n ≥ p + 3"), ("n", "", "Type n"), ("n", "30.5", "whole number"), ("n", "1e99", "whole number"),
            ("p", "-1", "does not count the intercept"), ("alpha", "5", "must be from"), ("alpha", "NaN", "not a number"),
        ];
        foreach ((string field, string text, string reason) in faults)
        {
            string before = await page.InputValueAsync("#" + field);
            await page.FillAsync("#" + field, text);
            await Expect(page.Locator($"#{field}-fault")).ToContainTextAsync(reason);
            Assert.Equal(0, await page.Locator("#cutoff, #methods, .plot").CountAsync());
            await page.FillAsync("#" + field, before);
            await Expect(page.Locator("#cutoff")).ToHaveTextAsync("0.181717");
        }

        await page.FillAsync("#ns", "1..1e9");
        await Expect(page.Locator("#ns-fault")).ToContainTextAsync("2,000 cells");
    }

    [BrowserFact]
    public async Task TextFromTheAddressStaysText()
    {
        IPage page = await site.Open("?statistic=<img src=x>&n=%22><b id=planted>&alpha=%zz&scope=<i>&value=%00&other");
        await Expect(page.Locator("#statistic-fault")).ToContainTextAsync("<img src=x>");
        await Expect(page.Locator("#n")).ToHaveValueAsync("\"><b id=planted>");
        await Expect(page.Locator("#scope-fault")).ToContainTextAsync("<i>");
        Assert.Equal(0, await page.Locator("img, #planted, #cutoff, #blazor-error-ui:visible").CountAsync());
    }

    [BrowserFact]
    public async Task TheKeyboardAloneAsksAQuestionAndBackAndReloadKeepIt()
    {
        IPage page = await site.Open(Cook);
        foreach (string _ in (string[])["look up", "check", "data", "tables", "statistic", "n"])
        {
            await page.Keyboard.PressAsync("Tab");
        }

        await page.Keyboard.TypeAsync("1,000");
        string expected = Tool("table cook --n 1000 --p 5").Trim().Split(' ')[^1];
        await Expect(page.Locator("#cutoff")).ToHaveTextAsync(expected);
        await page.ReloadAsync();
        await Expect(page.Locator("#cutoff")).ToHaveTextAsync(expected);
        await page.GetByLabel("the whole sample").PressAsync("Space");
        await Expect(page.Locator("#command")).ToContainTextAsync("--familywise");
        await page.GoBackAsync();
        await Expect(page.Locator("#cutoff")).ToHaveTextAsync(expected);
        await Expect(page.GetByLabel("each row")).ToBeCheckedAsync();
    }

    [BrowserFact]
    public async Task ATableIsCopiedOrDownloadedAndValidates()
    {
        IPage page = await site.Open("?statistic=covratio&scope=sample&ns=6,20,1e6,inf&ps=1,5");
        await page.GetByText("Copy for Excel").ClickAsync();
        await Expect(page.GetByText("Copied.")).ToBeVisibleAsync();
        Assert.Equal("n\tp = 1 lower\tp = 1 upper\tp = 5 lower\tp = 5 upper", (await page.EvaluateAsync<string>("navigator.clipboard.readText()")).Split('\n')[1]);
        IDownload download = await page.RunAndWaitForDownloadAsync(() => page.GetByText("Download as CSV").ClickAsync());
        Assert.Contains("PASS: 14 cells", Tool($"validate {await download.PathAsync()}"), StringComparison.Ordinal);
    }

    [BrowserFact]
    public async Task SlowWorkShowsProgressAndIsAbandoned()
    {
        IPage page = await site.Open("?statistic=grubbs&n=1000000");
        await Expect(page.Locator(".answer progress")).ToBeVisibleAsync();
        await page.FillAsync("#n", "7");
        await Expect(page.Locator("#cutoff")).ToHaveTextAsync(Tool("table grubbs --n 7").Trim().Split(' ')[^1]);
        await page.GetByText("Make the table").ClickAsync();
        await Expect(page.Locator("#table tbody tr")).ToHaveCountAsync(7);
    }

    [BrowserFact]
    public async Task TheFirstLoadIsSmallStaysAtHomeAndFitsAPhone()
    {
        List<string> requests = [], errors = [];
        IPage page = await site.Open(Cook, width: 320, opened =>
        {
            opened.Request += (_, request) => requests.Add(request.Url);
            opened.Console += (_, message) => errors.AddRange(message.Type == "error" ? [message.Text] : []);
        });
        await page.GetByText("Errata to the tables").ClickAsync();
        await Expect(page.Locator("#errata")).ToContainTextAsync("5% points of |r|");
        await page.Locator("#table").WaitForAsync();
        Assert.Empty(errors);
        Assert.All(requests, address => Assert.StartsWith(site.Address, address, StringComparison.Ordinal));
        Assert.InRange(requests.Select(address => site.FileOf(new Uri(address))).Distinct().Sum(Packed), 1e6, 2.5e6);
        Assert.Equal(320, await page.EvaluateAsync<int>("document.documentElement.scrollWidth"));
        Assert.Equal(0, await page.EvaluateAsync<int>("[...document.querySelectorAll('input, select')].filter(field => field.labels.length == 0).length"));
        Assert.All(await page.EvaluateAsync<string[]>("[...document.links].map(link => link.href)"), link => Assert.True(File.Exists(site.FileOf(new Uri(link))), link));
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private static long Packed(string file)
    {
        using MemoryStream packed = new();
        using (BrotliStream brotli = new(packed, CompressionLevel.SmallestSize, leaveOpen: true))
        {
            brotli.Write(File.ReadAllBytes(file));
        }

        return packed.Length;
    }

    private static string Tool(string command) => Tests.Tool.Text(command.Split(' '));
}
