using System.Text;
using Tables.Catalogue.Wording;
using Tables.Input.Syntax;

namespace Tables.Input.Rows;

/// <summary>What a user can say about quotation marks.</summary>
internal enum QuoteRule
{
    /// <summary>They enclose fields, unless that would swallow records.</summary>
    Careful,
    Strict,
    Text,
}

/// <summary>Splits text into rows of fields, by RFC 4180 with any line ends and any separator.</summary>
/// <remarks>The CSV libraries can neither part quoted fields by runs of spaces nor notice a stray quotation mark.</remarks>
internal sealed class LineSplitter(TextReader reader, char separator, QuoteRule rule = QuoteRule.Careful)
{
    private readonly LineReader lines = new(reader);
    private readonly FieldScanner scanner = new(separator);
    private int lastWidth;

    /// <summary>The fields of a list in an option, where a name that holds a comma goes in quotation marks.</summary>
    public static string[] SplitList(string text) =>
        [.. new FieldScanner(',').Split(text, Quoting.Doubled).Fields.Select(field => field.Text)];

    /// <summary>The next row, or null at the end.</summary>
    public Row? Next()
    {
        if (!lines.TryRead(out ReadOnlySpan<char> line))
        {
            return null;
        }

        int number = lines.Number;
        bool mayBeLong = line.Length > InputTable.LongestField || line.Contains('"');
        Field[] fields = rule == QuoteRule.Text || !line.Contains('"')
            ? Literal(line)
            : Quoted(line.ToString(), number);
        if (fields.Length > InputTable.MostColumns)
        {
            throw new InputException($"line {number} has more than the limit of {InputTable.MostColumns:N0} columns.");
        }

        if (mayBeLong && fields.Any(field => field.Text.Length > InputTable.LongestField))
        {
            throw new InputException($"line {number} has a field longer than the limit of {InputTable.LongestField:N0} characters.");
        }

        lastWidth = fields.Length > 1 ? fields.Length : lastWidth;
        return new Row(number, fields);
    }

    /// <summary>Whether two lines have as many fields, with numbers in the same places.</summary>
    private static bool AreAlike(Field[] one, Field[] other)
    {
        (Field First, Field Second)[] filled =
            [.. one.Zip(other).Where(pair => !pair.First.IsMissing && !pair.Second.IsMissing)];
        int shared = filled.Count(pair => pair.First.IsNumeric && pair.Second.IsNumeric);
        return one.Length == other.Length
            && shared > filled.Count(pair => pair.First.IsNumeric != pair.Second.IsNumeric);
    }

    private Field[] Literal(ReadOnlySpan<char> line) => scanner.Split(line, Quoting.None).Fields;

    private Field[] Quoted(string line, int number)
    {
        Scan usual = scanner.Split(line, Quoting.Doubled);
        if (usual.IsTidy && usual.Fields.Length == lastWidth)
        {
            return usual.Fields;
        }

        if (rule == QuoteRule.Careful && HasOnlyDittoMarks(line, usual))
        {
            return Literal(line);
        }

        bool mayBeEscaped = !usual.IsTidy && line.Contains("\\\"", StringComparison.Ordinal);
        if (mayBeEscaped && scanner.Split(line, Quoting.Backslashed) is { IsTidy: true } escaped)
        {
            return escaped.Fields;
        }

        return usual.IsOpen ? Continued(line, number) : usual.Fields;
    }

    private bool HasOnlyDittoMarks(string line, Scan usual)
    {
        bool standAlone = Literal(line)
            .All(field => field.Text == "\"" || !field.Text.Contains('"', StringComparison.Ordinal));
        if (!standAlone || !IsRecord(line, lastWidth))
        {
            return false;
        }

        // A quoted field may also begin with a line break, and then the next line is no record.
        return !usual.IsOpen
            || lines.Peek() is not { } next
            || !next.Contains('"', StringComparison.Ordinal)
            || IsRecord(next, lastWidth);
    }

    /// <summary>Reads a record whose quoted field runs over several lines.</summary>
    private Field[] Continued(string first, int number)
    {
        Field[] opening = Literal(first);
        bool mayBeStray = rule == QuoteRule.Careful && opening.Length >= Math.Max(2, lastWidth);
        StringBuilder record = new(first);
        string ending = lines.EndedInReturn ? "\r\n" : "\n";
        for (int sinceMark = 0; sinceMark <= InputTable.LongestField && record.Length <= LineReader.LongestLine && lines.Read() is { } next;)
        {
            if (mayBeStray && AreAlike(opening, Literal(next)))
            {
                throw new InputException(
                    $"line {number} opens a quotation mark that would swallow line {lines.Number}, which looks like a record. "
                    + "Remove the mark; or give --quotes text to read such marks as text, or --quotes strict if the field does span lines.");
            }

            record.Append(ending).Append(next);
            ending = lines.EndedInReturn ? "\r\n" : "\n";
            bool hasMark = next.Contains('"', StringComparison.Ordinal);
            sinceMark = hasMark ? 0 : sinceMark + next.Length + 1;

            // The line starts inside the field, as it would after an opening mark.
            if (hasMark && !scanner.Split('"' + next, Quoting.Doubled).IsOpen)
            {
                return scanner.Split(record.ToString(), Quoting.Doubled).Fields;
            }
        }

        throw new InputException(
            $"line {number} opens a quotation mark that is not closed within the limit of {InputTable.LongestField:N0} characters. "
            + "Remove the mark, or give --quotes text to read such marks as text.");
    }

    private bool IsRecord(string line, int width) =>
        Literal(line) is { Length: > 1 } fields && fields.Length == width && fields.Any(field => field.IsNumber);
}
