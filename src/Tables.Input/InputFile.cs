using System.Text;
using Tables.Catalogue.Wording;
using Tables.Input.Bytes;
using Tables.Input.Columns;
using Tables.Input.Rows;

namespace Tables.Input;

/// <summary>What a user can say about a file that does not speak for itself.</summary>
internal sealed record ReadingHints
{
    public string? Sheet { get; init; }

    public Encoding? Encoding { get; init; }

    public char? Separator { get; init; }

    public QuoteRule Quotes { get; init; }

    public char? DecimalMark { get; init; }

    public string[] Missing { get; init; } = [];

    /// <summary>Codes such as NA that are levels, in a column of text.</summary>
    public string[] NotMissing { get; init; } = [];

    /// <summary>Whether one line of numbers is a column of them.</summary>
    public bool MayBeSample { get; init; }

    /// <summary>Whether it is a printed table, which may have been pasted with one cell to a line.</summary>
    public bool MayBeStacked { get; init; }

    /// <summary>How many columns the user says that it has.</summary>
    public int? Width { get; init; }

    /// <summary>What a line is called, where the text was drawn from something else, such as the pages of a PDF.</summary>
    public Func<int, string> LineName { get; init; } = line => $"line {line}";
}

/// <summary>A user's file, ready to be read as rows. The format is told from the content, never from the name.</summary>
/// <param name="source">Its bytes, which it takes over.</param>
/// <param name="hints">What the user says of it.</param>
internal sealed class InputFile(ByteSource source, ReadingHints hints) : IDisposable
{
    public ByteSource Source => source;

    public InputTable Table => field ??= OpenTable();

    public NumberReader Numbers =>
        field ??= new NumberReader(Table, hints.DecimalMark, hints.Missing, hints.NotMissing);

    public Encoding Encoding => field ??= TextEncoding.Detect(source, hints.Encoding);

    public bool IsWorkbook => WorkbookTable.Recognises(source.Head);

    /// <summary>The decimal mark, if the user gave it.</summary>
    public char? DecimalMark => hints.DecimalMark;

    public string LineName(int line) => hints.LineName(line);

    /// <summary>Each sheet that holds anything, unless the user chose one or the workbook is our own. They share this file's bytes.</summary>
    public IEnumerable<InputFile> Sheets() => IsWorkbook && hints.Sheet is null && Table is WorkbookTable { IsOurs: false } workbook
        ? workbook.FilledSheets.Select(name => new InputFile(source, hints with { Sheet = name }))
        : [this];

    /// <summary>The first few thousand characters, without a byte-order mark.</summary>
    public string ReadStart()
    {
        ForeignFormats.Refuse(source, allowsMarkup: true);
        return Encoding.GetString(source.Head).TrimStart('\uFEFF');
    }

    /// <summary>Every character, with any byte-order mark; null if there are more bytes than a limit.</summary>
    public string? ReadWhole(int most)
    {
        using Stream stream = source.Open();
        byte[]? bytes = stream.Length <= most ? new byte[stream.Length] : null;
        stream.ReadExactly(bytes);
        return bytes is null ? null : Encoding.GetString(bytes);
    }

    /// <summary>Other bytes, read in the same way.</summary>
    public InputFile With(byte[] bytes) => new(ByteSource.InMemory(bytes), hints);

    /// <summary>The start of the file as text, up to a number of characters; null if it is a workbook.</summary>
    public string? ReadText(int most)
    {
        ForeignFormats.Refuse(source);
        if (WorkbookTable.Recognises(source.Head) || hints.Sheet is not null)
        {
            return null;
        }

        using TextReader reader = source.OpenText(Encoding);
        using Stream bytes = source.Open();
        char[] text = new char[Math.Min(most, bytes.Length)];
        return new string(text, 0, reader.ReadBlock(text));
    }

    public void Dispose() => source.Dispose();

    private InputTable OpenTable()
    {
        InputTable table = OpenRows();
        table.MissingCodes = hints.Missing;
        table.LineName = hints.LineName;
        return hints.MayBeSample ? LineOfValues.Of(table) ?? table : table;
    }

    private InputTable OpenRows()
    {
        ForeignFormats.Refuse(source);
        if (WorkbookTable.Recognises(source.Head))
        {
            return new WorkbookTable(source, hints.Sheet);
        }

        if (hints.Sheet is not null)
        {
            throw new InputException("--sheet applies to Excel workbooks only, and this file is not one.");
        }

        if (hints.Encoding is not null || Encoding.CodePage != TextEncoding.Fallback)
        {
            return OpenText(Encoding);
        }

        const string Guess = "The file is not UTF-8, and was read as Windows-1252; --encoding names another code page.";
        try
        {
            InputTable table = OpenText(Encoding);
            table.Note(Guess);
            return table;
        }
        catch (InputException failure)
        {
            throw new InputException($"{failure.Message} {Guess}");
        }
    }

    private InputTable OpenText(Encoding encoding)
    {
        string start = encoding.GetString(source.Head).TrimStart('\uFEFF').TrimStart();
        if (start.Length == 0 && source.IsAllInHead)
        {
            throw new InputException("the file is empty.");
        }

        if (JsonTable.Recognises(start))
        {
            return new JsonTable(source, encoding, start);
        }

        int lineCount = LineReader.CountLines(source, encoding);
        TextReader Text() => source.OpenText(encoding);
        List<string> lines = hints.Separator is null or '|' ? FirstLines(Text) : [];
        if (LatexTable.Recognises(lines))
        {
            return new LatexTable(Text);
        }

        if (PipeTable.Recognises(lines))
        {
            return new PipeTable(Text);
        }

        using TextReader page = Text();
        if (hints is { MayBeStacked: true, Separator: null } && !source.IsLarge && StackedTable.Of(page, hints.Width) is { } stacked)
        {
            return stacked;
        }

        return new DelimitedTable(Text, start, hints.Separator, hints.Quotes) { LineCount = lineCount };
    }

    /// <summary>Enough lines to reach the header and pass it.</summary>
    private static List<string> FirstLines(Func<TextReader> open)
    {
        using TextReader reader = open();
        LineReader lines = new(reader);
        List<string> first = [];
        while (first.Count < InputTable.HeaderReach + 5 && lines.TryRead(out ReadOnlySpan<char> line))
        {
            if (!line.IsWhiteSpace())
            {
                first.Add(line[..Math.Min(line.Length, InputTable.LongestField)].ToString());
            }
        }

        return first;
    }
}
