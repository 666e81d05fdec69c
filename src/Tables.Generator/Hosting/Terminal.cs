using System.Runtime.CompilerServices;
using Microsoft.Win32.SafeHandles;
using Spectre.Console;
using Tables.Catalogue.Wording;

namespace Tables.Generator.Hosting;

/// <summary>The three standard streams: results go to <see cref="Output"/>, progress and messages to the error stream.</summary>
internal sealed class Terminal(Func<Stream> input, Stream output, Stream error, bool showsProgress)
{
    public Stream Output { get; } = output;

    /// <summary>A path to the standard input, which may be a file that an output must not replace.</summary>
    public string? InputPath { get; init; }

    public static Terminal OfProcess()
    {
        return new Terminal(Console.OpenStandardInput, OpenOutput(), Console.OpenStandardError(), !Console.IsErrorRedirected)
        {
            InputPath = OperatingSystem.IsWindows() ? null : "/dev/stdin",
        };
    }

    /// <summary>Whether a write failed because the reader has gone, as after <c>| head</c>: EPIPE, or Windows' two codes for it.</summary>
    public static bool IsClosedPipe(IOException failure) =>
        OperatingSystem.IsWindows() ? (failure.HResult & 0xFFFF) is 109 or 232 : failure.HResult == 32;

    public Stream OpenInput() => input();

    public void Say(string line) => error.Write(Utf8.Bytes(Plain.OneLine(line) + "\n"));

    /// <summary>Runs some work under a progress bar, if there is a terminal to show one. The work reports the fraction done.</summary>
    public T Track<T>(string label, Func<Action<double>, T> work, bool needsBar = true) =>
        showsProgress && needsBar ? WithBar(label, work) : work(_ => { });

    // Kept apart so that Spectre.Console loads only when a bar is drawn.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static T WithBar<T>(string label, Func<Action<double>, T> work)
    {
        // Left to itself, it would print lines in place of a bar when another stream is a pipe.
        AnsiConsoleSettings screen = new() { Out = new AnsiConsoleOutput(Console.Error), Interactive = InteractionSupport.Yes };
        return AnsiConsole.Create(screen).Progress().AutoClear(true).Start(context =>
        {
            ProgressTask task = context.AddTask(label, maxValue: 1);
            return work(fraction => task.Value = fraction);
        });
    }

    // The console's own stream hides a closed pipe, and the program would go on computing for nobody.
    private static Stream OpenOutput()
    {
        if (!OperatingSystem.IsWindows() && Console.IsOutputRedirected)
        {
            FileStream stream = new(new SafeFileHandle(1, ownsHandle: false), FileAccess.Write, bufferSize: 0);
            if (!stream.CanSeek)
            {
                return stream;
            }
        }

        return Console.OpenStandardOutput();
    }
}
