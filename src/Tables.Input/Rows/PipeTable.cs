using System.Net;
using System.Text.RegularExpressions;
using Tables.Input.Syntax;

namespace Tables.Input.Rows;

/// <summary>Tables drawn with bars: Markdown's, and those that databases and terminals print. Any other line is a row of one field.</summary>
/// <remarks>Markdig reads only the first kind, and holds the whole document in memory.</remarks>
internal sealed partial class PipeTable(Func<TextReader> open) : InputTable
{
    public override IEnumerable<Row> Rows
    {
        get
        {
            using TextReader reader = open();
            LineReader lines = new(reader);
            while (lines.Read()?.Trim() is { } line)
            {
                if (!Rule().IsMatch(line))
                {
                    yield return new Row(lines.Number, Split(line, lines.Number));
                }
            }
        }
    }

    /// <summary>Whether some line rules off a header, or two in a row are framed by as many bars.</summary>
    public static bool Recognises(IReadOnlyList<string> lines)
    {
        bool HasBar(string line) => Bar().IsMatch(line);
        bool isRuled = lines.Zip(lines.Skip(1)).Any(pair => HasBar(pair.First) && Rule().IsMatch(pair.Second.Trim()));
        int[] frames = [.. lines.Select(line => line.Trim() is ['|', _, .., '|'] ? Bar().Count(line) : 0)];
        bool isFramed = frames.Zip(frames.Skip(1)).Any(pair => pair.First > 2 && pair.First == pair.Second);
        return isRuled || isFramed || frames.Count(bars => bars > 0) > Math.Max(1, lines.Count / 2);
    }

    private static Field[] Split(string line, int number)
    {
        string[] cells = Bar().Split(line, MostColumns + 3);
        if (cells is ["", _, ..])
        {
            cells = cells[^1].Length == 0 ? cells[1..^1] : cells[1..];
        }

        if (cells.Length > MostColumns)
        {
            throw PastLimit($"line {number}", MostColumns, "columns");
        }

        return Array.ConvertAll(cells, cell => cell.Trim() is { Length: <= LongestField } text
            ? new Field(Unmark(text))
            : throw PastLimit($"a field of line {number}", LongestField, "characters"));
    }

    private static string Unmark(string text) =>
        WebUtility.HtmlDecode(Escape().Replace(Emphasis().Replace(text, "$2"), "$1")).Trim();

    [GeneratedRegex(@"(?<!\\)[|│┃║┆]")]
    private static partial Regex Bar();

    // A row of lone dashes is data; a rule has longer runs, colons, or no spaces.
    [GeneratedRegex(@"^(?=.*(?:--|==|:-|-:|[─━═╌]{2}|\|-\|))[-=:+| \u2500-\u257F]+$")]
    private static partial Regex Rule();

    [GeneratedRegex(@"^(\*\*|__|[*`$])([^*].*?)\1$")]
    private static partial Regex Emphasis();

    [GeneratedRegex(@"\\([\\`*_\[\]#|~$<>&%-])")]
    private static partial Regex Escape();
}
