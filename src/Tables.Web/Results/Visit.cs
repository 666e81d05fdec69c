using Microsoft.JSInterop;
using Tables.Web.Computing;
using Tables.Web.Questions;

namespace Tables.Web.Results;

/// <summary>The state of the page: the fields, the address that mirrors them, and the work on their question.</summary>
internal sealed class Visit : IDisposable
{
    private readonly Engine engine;
    private readonly DotNetObjectReference<Visit> self;
    private CancellationTokenSource current = new();

    public Visit(IJSInProcessRuntime browser)
    {
        Browser = browser;
        engine = new Engine(browser);
        engine.Pausing += () => Changed?.Invoke();
        self = DotNetObjectReference.Create(this);
        Entries = new Entries(browser.Invoke<string>("page.follow", self));
        Workings = Start(asksForTable: false);
    }

    public event Action? Changed;

    public IJSInProcessRuntime Browser { get; }

    public Entries Entries { get; private set; }

    public Workings Workings { get; private set; }

    public bool MakesTable { get; private set; }

    public void Type(string field, string text)
    {
        Entries[field] = text;
        Browser.InvokeVoid("page.record", Entries.Query, field);
        Ask(asksForTable: false);
    }

    /// <summary>Back or forward was pressed.</summary>
    [JSInvokable]
    public void Follow(string query)
    {
        Entries = new Entries(query);
        Ask(asksForTable: false);
    }

    public void Ask(bool asksForTable)
    {
        current.Cancel();
        current.Dispose();
        current = new();
        Workings = Start(asksForTable);
        Changed?.Invoke();
    }

    public void Dispose()
    {
        current.Dispose();
        self.Dispose();
    }

    private Workings Start(bool asksForTable)
    {
        engine.Restart();
        Question question = new(Entries);
        MakesTable = asksForTable || question.Measure is { IsSlow: false };
        Workings = new Workings(question, engine, current.Token);
        _ = Finish(Workings);
        return Workings;
    }

    private async Task Finish(Workings workings)
    {
        try
        {
            await workings.Compute(MakesTable);
        }
        catch (OperationCanceledException)
        {
            return;
        }
        catch (Exception failure) when (failure is JSException or ArgumentException or InvalidOperationException)
        {
            workings.Fail($"The work stopped, and nothing more can be shown: {failure.Message.Split('\n')[0]}");
        }

        Changed?.Invoke();
    }
}
