using System.Globalization;
using Microsoft.JSInterop;

namespace Tables.Web.Tasks;

/// <summary>One of the three jobs: its controls, and what the worker has said of them so far. The user's data stay in the browser's own fields.</summary>
internal sealed class Errand : IDisposable
{
    public const int LargestInput = 2 << 20;

    private readonly IJSInProcessRuntime browser;
    private readonly DotNetObjectReference<Errand> self;
    private readonly Dictionary<string, string> values = [];
    private readonly Dictionary<string, string[]> parts = [];

    public Errand(string job, IJSInProcessRuntime browser)
    {
        (Job, this.browser) = (job, browser);
        self = DotNetObjectReference.Create(this);
    }

    public event Action? Changed;

    public string Job { get; }

    /// <summary>Which of the controls count, if not all do.</summary>
    public Func<string, bool> Uses { get; set; } = _ => true;

    /// <summary>The work in hand, or "" if there is none.</summary>
    public string Stage => Part("stage");

    public double? Progress => Part("progress") is { Length: > 0 } share ? double.Parse(share, CultureInfo.InvariantCulture) : null;

    public string Fault => Part("fault");

    public string this[string control]
    {
        get => values.GetValueOrDefault(control, "");
        set => values[control] = value;
    }

    public string[] Parts(string name) => parts.GetValueOrDefault(name, []);

    public string Part(string name) => Parts(name).FirstOrDefault("");

    /// <summary>Starts to listen to the field for data, and to load the worker.</summary>
    public void Open() => browser.InvokeVoid("jobs.open", Job, self, LargestInput);

    public void Set(string control, string text)
    {
        values[control] = text;
        Run(isTyping: true);
    }

    /// <summary>Starts again from some text, with empty controls.</summary>
    public void Reset(string text, params (string Control, string Text)[] controls)
    {
        values.Clear();
        Array.ForEach(controls, each => values[each.Control] = each.Text);
        parts.Clear();
        browser.InvokeVoid("jobs.fill", Job, text);
        Run(isTyping: false);
    }

    /// <summary>Nothing of an earlier answer is left to be mistaken for the new one.</summary>
    [JSInvokable]
    public void Run(bool isTyping)
    {
        foreach (string part in parts.Keys.Except(["file", "columns", "responses", "read"]).ToArray())
        {
            parts.Remove(part);
        }

        Start("", isTyping);
    }

    public void Download(string wanted)
    {
        parts.Remove("fault");
        Start(wanted, isTyping: false);
    }

    public void Stop() => browser.InvokeVoid("jobs.stop");

    [JSInvokable]
    public void Receive(string part, string[] texts)
    {
        parts[part] = texts;
        if (part == "stage")
        {
            parts.Remove("progress");
        }

        Changed?.Invoke();
    }

    public void Dispose() => self.Dispose();

    private void Start(string wanted, bool isTyping)
    {
        // A box that is ticked is an option with no value.
        string[] settings =
        [
            .. values.Where(each => each.Value.Trim().Length > 0 && Uses(each.Key))
                .SelectMany(each => new[] { "--" + each.Key, each.Value == bool.TrueString ? "" : each.Value.Trim() }),
        ];
        parts.Remove("stopped");
        browser.InvokeVoid("jobs.run", Job, self, new[] { wanted }.Concat(settings).ToArray(), isTyping);
        Changed?.Invoke();
    }
}
