using System.Diagnostics;
using Microsoft.JSInterop;

namespace Tables.Web.Computing;

/// <summary>Runs jobs without freezing the page, and remembers their results.</summary>
internal sealed class Engine(IJSInProcessRuntime browser)
{
    private const int MostRemembered = 20_000;

    private static readonly TimeSpan LongestTurn = TimeSpan.FromMilliseconds(25);

    private readonly Dictionary<Job, double?> known = [];
    private readonly Stopwatch turn = new();

    /// <summary>Raised when the browser is about to get a turn, so that there is something new to draw.</summary>
    public event Action? Pausing;

    public async Task<double?> Run(Job job, CancellationToken abandoned)
    {
        if (!known.TryGetValue(job, out double? result))
        {
            if (job.Cell.Measure.IsSlow || turn.Elapsed > LongestTurn)
            {
                await Pause(abandoned);
            }

            result = job.Cell.Measure.IsSlow
                ? await browser.InvokeAsync<double?>("page.compute", abandoned, job.Packed)
                : job.Run();
            if (known.Count == MostRemembered)
            {
                known.Clear();
            }

            known[job] = result;
        }

        abandoned.ThrowIfCancellationRequested();
        return result;
    }

    /// <summary>Lets the browser draw, and take any keys.</summary>
    public async Task Pause(CancellationToken abandoned)
    {
        Pausing?.Invoke();
        await browser.InvokeVoidAsync("page.pause", abandoned);
        abandoned.ThrowIfCancellationRequested();
        turn.Restart();
    }

    /// <summary>Stops whatever is left of the last question.</summary>
    public void Restart()
    {
        browser.InvokeVoid("page.abandon");
        turn.Reset();
    }
}
