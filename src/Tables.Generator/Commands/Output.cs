using Tables.Documents;
using Tables.Documents.Formats;
using Tables.Generator.Hosting;
using Tables.Publishing.Writing;

namespace Tables.Generator.Commands;

/// <summary>Where a command's document goes.</summary>
internal sealed record Output(Terminal Terminal, string? File, Format Format, int? Digits, string? Title, PageSetup Setup) : Style(Format, Digits)
{
    private readonly List<string> inputs = [];

    /// <summary>Refuses to write any result over a file that it is computed from. The main result is checked before the work starts.</summary>
    public void Spare(string? input)
    {
        inputs.AddRange(string.IsNullOrEmpty(input) ? [] : [input]);
        RequireSpared(File);
    }

    public void RequireSpared(string? output)
    {
        if (output is not null)
        {
            FileBatch.RequireOther(output, inputs);
        }
    }

    public FileBatch NewBatch() => new(inputs);

    public Document Titled(Document document) =>
        Title is null
            ? document
            : document with { Title = Title, Line = document.Line is null ? null : $"{Title}: {document.Line}" };

    /// <summary>Writes the document. Its summary also goes to the error stream if the reader would not otherwise see it.</summary>
    public void Write(Document document, IEnumerable<string>? summary = null)
    {
        document = Titled(document);
        foreach (string line in Format.Streams || File is not null ? summary ?? [] : [])
        {
            Terminal.Say(line);
        }

        Write(stream => Format.Write(document, Setup, stream));
    }

    /// <summary>Writes a result that is no document.</summary>
    public void Write(Action<Stream> write)
    {
        try
        {
            Send(write);
        }
        catch (IOException failure) when (Terminal.IsClosedPipe(failure))
        {
            // The reader has seen enough. The command's exit code still stands.
        }
    }

    private void Send(Action<Stream> write)
    {
        if (File is null)
        {
            write(Terminal.Output);
            return;
        }

        using FileBatch batch = NewBatch();
        batch.Write(File, write);
        batch.Commit();
    }
}
