using System.Text;
using Tables.Catalogue.Wording;
using Tables.Generator.Hosting;

namespace Tables.Generator.Input;

/// <summary>What a user can say about a file that does not speak for itself.</summary>
internal sealed record ReadingHints(string? Sheet = null, char? Separator = null, char? DecimalMark = null);

/// <summary>The one reader of users' files. The format is told from the content, never from the name.</summary>
internal static class InputFile
{
    public const long LargestFile = 4L << 30, LargestStream = 1L << 30;

    static InputFile() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    /// <summary>Opens a path, or standard input for "-".</summary>
    public static InputTable Open(string path, Terminal terminal, ReadingHints hints)
    {
        if (path != "-" && !File.Exists(path))
        {
            throw new InputException(Directory.Exists(path) ? $"{path} is a folder, not a file." : $"there is no file {path}.");
        }

        using Stream stream = path == "-" ? terminal.OpenInput() : OpenFile(path);
        if (path == "-" || !stream.CanSeek)
        {
            return Open(Swallow(stream), hints);
        }

        return stream.Length > LargestFile ? throw new InputException($"{path} is larger than the limit of {LargestFile >> 30} GB.") : Open(() => OpenFile(path), hints);
    }

    public static InputTable Open(Func<Stream> open, ReadingHints hints)
    {
        byte[] head = new byte[4096];
        using (Stream stream = open())
        {
            head = head[..stream.ReadAtLeast(head, head.Length, throwOnEndOfStream: false)];
        }

        if (head is [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..])
        {
            return new WorkbookTable(open, isZipped: head[0] == 'P', hints.Sheet);
        }

        if (hints.Sheet is not null)
        {
            throw new InputException("--sheet applies to Excel workbooks only, and this file is not one.");
        }

        Encoding encoding = TextEncoding.Detect(head, open);
        string start = encoding.GetString(head).TrimStart('\uFEFF').TrimStart();
        if (start.Length == 0 && head.Length < 4096)
        {
            throw new InputException("the file is empty.");
        }

        // A title in brackets is not JSON.
        bool isJson = start is ['{' or '[', .. var rest] && rest.TrimStart() is "" or ['{' or '[' or '"' or ']' or '}', ..];
        InputTable table = isJson ? new JsonTable(open, encoding) : new DelimitedTable(() => new StreamReader(open(), encoding, true, 1 << 16), hints.Separator);
        table.Notes.AddRange(encoding.CodePage == TextEncoding.Fallback ? ["The file is not UTF-8, and was read as Windows-1252."] : []);
        return table;
    }

    // Sharing lets a file be read while a spreadsheet program has it open.
    private static FileStream OpenFile(string path) => new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);

    private static Func<Stream> Swallow(Stream stream)
    {
        MemoryStream copy = new();
        byte[] buffer = new byte[1 << 16];
        while (stream.Read(buffer) is > 0 and int count)
        {
            if (copy.Length + count > LargestStream)
            {
                throw new InputException($"the input is larger than the limit of {LargestStream >> 30} GB for a pipe; give it as a file.");
            }

            copy.Write(buffer, 0, count);
        }

        return () => new MemoryStream(copy.GetBuffer(), 0, (int)copy.Length, writable: false);
    }
}
