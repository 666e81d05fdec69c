using System.Text;
using Tables.Catalogue.Wording;

namespace Tables.Generator.Hosting;

/// <summary>Has a Windows console show UTF-8 while the program runs. The console outlives it, and gets its own code page back.</summary>
internal sealed class CodePage : IDisposable
{
    private readonly Action<Encoding> set;
    private readonly Encoding before;

    private CodePage(Encoding before, Action<Encoding> set)
    {
        this.before = before;
        this.set = set;
        set(Utf8.Encoding);
    }

    /// <summary>Null where there is nothing to change.</summary>
    public static CodePage? OfConsole()
    {
        if (!OperatingSystem.IsWindows())
        {
            return null;
        }

        CodePage? page = For(Console.IsOutputRedirected, Console.IsErrorRedirected, () => Console.OutputEncoding, each => Console.OutputEncoding = each);

        // Ctrl-C ends the process without unwinding it.
        Console.CancelKeyPress += (_, _) => page?.Dispose();
        return page;
    }

    /// <summary>Both streams share the console's code page, so it is set if either of them shows there.</summary>
    public static CodePage? For(bool isOutputRedirected, bool isErrorRedirected, Func<Encoding> get, Action<Encoding> set)
    {
        try
        {
            return isOutputRedirected && isErrorRedirected ? null : new CodePage(get(), set);
        }
        catch (IOException)
        {
            // The process has no console.
            return null;
        }
    }

    public void Dispose() => set(before);
}
