using System.Net;
using System.Net.Sockets;
using Microsoft.Playwright;

namespace Tables.Web.Tests;

/// <summary>A test that needs the published site and a browser.</summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class BrowserFactAttribute : FactAttribute
{
    public BrowserFactAttribute() => Skip = Site.IsAvailable ? null : "It needs chromium on the PATH, and the published wwwroot of two builds in TABLES_SITE and TABLES_OTHER_SITE. See .ci/check-page.";
}

/// <summary>The published site, in a subfolder of the plainest static host, and a browser to visit it.</summary>
public sealed class Site : IAsyncLifetime, IDisposable
{
    public static readonly string? Folder = Environment.GetEnvironmentVariable("TABLES_SITE");

    /// <summary>The same site, built as another version.</summary>
    public static readonly string? OtherBuild = Environment.GetEnvironmentVariable("TABLES_OTHER_SITE");

    private const int Patience = 180_000;
    private const string Subfolder = "/some/folder/";

    private static readonly string? Chromium =
        (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator).Select(folder => Path.Combine(folder, "chromium")).FirstOrDefault(File.Exists);

    private readonly HttpListener host = new();
    private IPlaywright? playwright;
    private IBrowser? browser;

    public static bool IsAvailable => Folder is not null && OtherBuild is not null && Chromium is not null;

    public string Address { get; private set; } = "";

    /// <summary>The folder that the host serves. It lets every file be cached for an hour.</summary>
    public string? Deployed { get; set; } = Folder;

    /// <summary>The start of the names of files that the host has lost.</summary>
    public string? Lost { get; set; }

    public async Task InitializeAsync()
    {
        if (!IsAvailable)
        {
            return;
        }

        using (TcpListener probe = new(IPAddress.Loopback, 0))
        {
            probe.Start();
            Address = $"http://{probe.LocalEndpoint}{Subfolder}";
        }

        host.Prefixes.Add(Address);
        host.Start();
        _ = Task.Run(Serve);
        playwright = await Playwright.CreateAsync();
        browser = await playwright.Chromium.LaunchAsync(new() { ExecutablePath = Chromium });
        Assertions.SetDefaultExpectTimeout(Patience);
    }

    public async Task<IPage> Open(string query, int width = 1100, Action<IPage>? watch = null)
    {
        foreach (IBrowserContext earlier in browser!.Contexts.ToArray())
        {
            await earlier.CloseAsync();
        }

        IPage page = await browser.NewPageAsync(new() { ViewportSize = new() { Width = width, Height = 900 }, Permissions = ["clipboard-read", "clipboard-write"] });
        page.SetDefaultTimeout(Patience);
        watch?.Invoke(page);
        await page.GotoAsync(Address + query);
        await page.Locator(Lost is null ? "nav" : "#loading").WaitForAsync();
        return page;
    }

    public string FileOf(Uri address) => Path.Combine(Deployed!, address.LocalPath[new Uri(Address).LocalPath.Length..] is { Length: > 0 } name ? name : "index.html");

    public async Task DisposeAsync() => await (browser?.CloseAsync() ?? Task.CompletedTask);

    public void Dispose()
    {
        playwright?.Dispose();
        host.Close();
    }

    private async Task Serve()
    {
        while (host.IsListening)
        {
            HttpListenerContext request = await host.GetContextAsync();
            string file = FileOf(request.Request.Url!);
            bool isFound = File.Exists(file) && (Lost is null || !Path.GetFileName(file).StartsWith(Lost, StringComparison.Ordinal));
            request.Response.StatusCode = isFound ? 200 : 404;
            request.Response.Headers["Cache-Control"] = "max-age=3600";
            request.Response.ContentType = Path.GetExtension(file) switch
            {
                ".html" => "text/html",
                ".js" => "text/javascript",
                ".css" => "text/css",
                ".svg" => "image/svg+xml",
                ".wasm" => "application/wasm",
                _ => "application/octet-stream",
            };
            request.Response.Close(isFound ? File.ReadAllBytes(file) : [], willBlock: false);
        }
    }
}
