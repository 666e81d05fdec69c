using System.Diagnostics;
using Tables.Catalogue.Running;
using Tables.Catalogue.Wording;
using Tables.Documents;
using Tables.Documents.Formats;
using Tables.Input.Bytes;
using Tables.Publishing.Writing;

namespace Tables.Web.Jobs;

/// <summary>A job's way back to the page. Each part is sent as soon as it is known.</summary>
/// <param name="say">Sends a part, by its name.</param>
/// <param name="save">Hands the user a file.</param>
/// <param name="respell">Puts the page's controls in place of the tool's options in a sentence.</param>
internal sealed class Reply(Action<string, string[]> say, Action<string, byte[]> save, Func<string, string> respell)
{
    private const int MillisecondsBetweenReports = 100;

    private readonly Stopwatch sinceReport = Stopwatch.StartNew();

    /// <summary>A browser's worker has one thread.</summary>
    public static Workers OneThread { get; } = new(1);

    public Html Html { get; } = new(respell);

    public static ByteSource Source(byte[] bytes, int largest)
    {
        if (bytes.Length > largest)
        {
            throw TooLarge($"The page takes up to {largest >> 20} MB");
        }

        using MemoryStream stream = new(bytes);
        return ByteSource.OfStream(stream, largest);
    }

    public static InputException TooLarge(string limit) => new($"{limit}. For more, use the tool influence-tables, or its packages for R and Python.");

    public void Say(string part, params string[] texts) => say(part, texts);

    public void Stage(string work) => Say("stage", work);

    public void Refuse(string reason) => Say("fault", Plain.Capitalise(respell(reason)));

    public void Show(string html) => Say("result", html);

    public void Progress(double share)
    {
        if (sinceReport.ElapsedMilliseconds > MillisecondsBetweenReports)
        {
            Say("progress", Numbers.Plain(share));
            sinceReport.Restart();
        }
    }

    public void Save(string name, Action<Stream> write)
    {
        using MemoryStream stream = new();
        write(stream);
        save(name, stream.ToArray());
    }

    public void Save(string stem, Format format, Document document)
    {
        PageSetup setup = new() { Warn = warning => Say("warning", respell(warning)) };
        Save($"{stem}.{format.Name}", stream => format.Write(document, setup, stream));
    }
}
