using System.Text.RegularExpressions;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Tables.Web.Tests;

/// <summary>The page on a host that caches, loses a file, or has rules of its own.</summary>
public sealed class HostingTests(Site site) : IClassFixture<Site>
{
    // Its cut-off comes from the worker.
    private const string Grubbs = "?statistic=grubbs&n=10&alpha=0.05";

    [BrowserFact]
    public async Task AReturningVisitorGetsTheNewCalculatorInThePageAndItsWorker()
    {
        (site.Deployed, site.Lost) = (Site.OtherBuild, null);
        IPage page = await site.Open(Grubbs);
        await Expect(page.Locator("#methods")).ToContainTextAsync("Influence Tables 0.0.1");
        await page.GotoAsync("about:blank");

        site.Deployed = Site.Folder;
        await page.GotoAsync(site.Address + Grubbs);
        await Expect(page.Locator("#methods")).ToContainTextAsync(new Regex(@"Influence Tables [1-9]"));
        string[] loaded = await page.Workers[^1].EvaluateAsync<string[]>("performance.getEntriesByType('resource').map(entry => entry.name)");
        Assert.Contains(loaded, address => address.Contains("Tables.Catalogue", StringComparison.Ordinal));
        Assert.All(loaded, address => Assert.True(File.Exists(site.FileOf(new Uri(address))), $"{address} is of the old build"));
    }

    [BrowserFact]
    public async Task AFileThatFailsToLoadLeavesOneMessage()
    {
        foreach (string lost in (string[])["Tables.Catalogue", "dotnet.native", "dotnet.js", "blazor.webassembly", "page.js"])
        {
            (site.Deployed, site.Lost) = (Site.Folder, lost);
            IPage page = await site.Open(Grubbs);
            await Expect(page.Locator("#loading")).ToContainTextAsync("could not be loaded");
            await Expect(page.Locator("#blazor-error-ui")).ToBeHiddenAsync();
        }
    }

    [BrowserFact]
    public async Task NoWordOfTheCommandIsBrokenOnAPhone()
    {
        (site.Deployed, site.Lost) = (Site.Folder, null);
        IPage page = await site.Open("?statistic=cook&n=30&p=5&alpha=0.05&scope=sample");
        await Expect(page.Locator("#command")).ToHaveTextAsync("influence-tables table cook --n 30 --p 5 --alpha 0.05 --familywise");
        for (int width = 300; width <= 430; width += 5)
        {
            await page.SetViewportSizeAsync(width, 800);
            Assert.Equal(1, await page.EvaluateAsync<int>("Math.max(...[...document.querySelectorAll('#command span')].map(word => word.getClientRects().length))"));
        }
    }

    [BrowserFact]
    public void TheSiteSuitsGitHubPagesAndHasTheRuntimesNotices()
    {
        Assert.True(File.Exists(Path.Combine(Site.Folder!, ".nojekyll")));
        Assert.Contains("License notice for", File.ReadAllText(Path.Combine(Site.Folder!, "DOTNET-NOTICES.txt")), StringComparison.Ordinal);
    }
}
