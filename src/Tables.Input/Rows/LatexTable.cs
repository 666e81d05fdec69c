using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Tables.Input.Syntax;

namespace Tables.Input.Rows;

/// <summary>The tables in LaTeX source. A caption or any other text is a row of one field, and a table's caption comes before its rows.</summary>
internal sealed partial class LatexTable(Func<TextReader> open) : InputTable
{
    private const string Group = @"\{(?:[^{}]|(?<depth>\{)|(?<-depth>\}))*(?(depth)(?!))\}";

    private static readonly (string Command, string Text)[] Symbols =
    [
        ("alpha", "α"), ("nu", "ν"), ("chi", "χ"), ("tau", "τ"), ("infty", "∞"),
        ("pm", "±"), ("times", "×"), ("surd", "√"), ("sqrt", "√"), ("ge", "≥"), ("le", "≤"),
        ("textbar", "|"), ("backslash", "\\"), ("textbackslash", "\\"), ("dag", "†"), ("dagger", "†"), ("dots", "…"), ("ldots", "…"), ("cdots", "…"),
        ("textless", "<"), ("textgreater", ">"), ("textendash", "–"), ("textemdash", "—"),
    ];

    public override IEnumerable<Row> Rows
    {
        get
        {
            // A float is held back until it ends, since its caption may stand under it.
            List<Row>? held = null;
            foreach ((int number, string source, bool isRow) in Pieces())
            {
                held = FloatStart().IsMatch(source) ? held ?? [] : held;
                Row row = new(number, isRow ? Cells(source, number) : [new Field(Unmark(source))]);
                if (held is not null && isRow)
                {
                    held.Add(row);
                }
                else
                {
                    yield return row;
                }

                if (held is not null && (source.Length == 0 || FloatEnd().IsMatch(source)))
                {
                    foreach (Row earlier in held)
                    {
                        yield return earlier;
                    }

                    held = null;
                }
            }
        }
    }

    /// <summary>Whether a table starts among these lines, or several of them are its rows.</summary>
    public static bool Recognises(IReadOnlyList<string> lines) =>
        lines.Any(line => line.Contains(@"\begin", StringComparison.Ordinal) && TableStart().IsMatch(line))
        || lines.Count(line => line.Contains('&', StringComparison.Ordinal)
        && line.TrimEnd().EndsWith(@"\\", StringComparison.Ordinal)) > Math.Max(1, lines.Count / 2);

    private static Field[] Cells(string source, int number)
    {
        List<Field> fields = [];
        foreach (string cell in Ampersand().Split(Layout().Replace(source, "")))
        {
            Match span = Span().Match(cell);
            fields.Add(new Field(Unmark(cell)));
            fields.AddRange(Enumerable.Repeat(Field.Empty, span.Success ? Math.Max(0, int.Parse(span.Groups[1].Value, CultureInfo.InvariantCulture) - 1) : 0));
            if (fields.Count > MostColumns)
            {
                throw PastLimit($"line {number}", MostColumns, "columns");
            }
        }

        return [.. fields];
    }

    /// <summary>The text that some source prints, as far as a table needs it.</summary>
    private static string Unmark(string source)
    {
        string text = Layout().Replace(Square().Replace(source.Replace('~', ' '), "²"), "");
        text = Exponent().Replace(Span().Replace(text, ""), "^$1");
        text = Command().Replace(text, command => command.Groups["word"].Success
            ? Array.Find(Symbols, symbol => symbol.Command == command.Groups["word"].Value).Text ?? ""
            : command.Groups["sign"].Value);
        return string.Join(' ', text.Replace("--", "–", StringComparison.Ordinal).Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
    }

    /// <summary>Each row of a table and each other line, with the line that it starts on. An empty piece marks the end.</summary>
    private IEnumerable<(int Number, string Source, bool IsRow)> Pieces()
    {
        using TextReader reader = open();
        LineReader lines = new(reader);
        StringBuilder row = new();
        bool isInside = false;
        int start = 0;
        while (lines.Read() is { } line)
        {
            foreach (string part in Boundary().Split(Comment().Replace(line, "$1")).Where(part => part.Trim().Length > 0))
            {
                if (FloatStart().Match(part) is { Success: true } opening)
                {
                    yield return (lines.Number, opening.Value, false);
                }

                bool endsRow = RowEnd().IsMatch(part) || TableEnd().IsMatch(part);
                isInside = (isInside || TableStart().IsMatch(part) || Ampersand().IsMatch(part))
                    && !TableEnd().IsMatch(part);
                if (endsRow && row.Length > 0)
                {
                    yield return (start, row.ToString(), true);
                    row.Clear();
                }
                else if (isInside && !endsRow && Layout().Replace(part, "").Trim().Length > 0)
                {
                    start = row.Length == 0 ? lines.Number : start;
                    row = row.Length <= LineReader.LongestLine
                        ? row.Append(part).Append(' ')
                        : throw PastLimit($"the row at line {start}", LineReader.LongestLine, "characters");
                }
                else if (!isInside && !endsRow)
                {
                    yield return (lines.Number, part, false);
                }
            }
        }

        yield return (start, row.ToString(), row.Length > 0);
        yield return (lines.Number, "", false);
    }

    [GeneratedRegex(@"(^|[^\\])%.*")]
    private static partial Regex Comment();

    [GeneratedRegex(@"(\\\\\*?(?:\[[^\]]{1,20}\])?|\\tabularnewline|\\end\{(?:tabular[x*]?|longtable|array)\})")]
    private static partial Regex Boundary();

    [GeneratedRegex(@"^(?:\\\\|\\tabularnewline)")]
    private static partial Regex RowEnd();

    [GeneratedRegex(@"\\begin\{(?:tabular[x*]?|longtable|array)\}")]
    private static partial Regex TableStart();

    [GeneratedRegex(@"^\\end\{(?:tabular[x*]?|longtable|array)\}")]
    private static partial Regex TableEnd();

    [GeneratedRegex(@"\\begin\{table\*?\}")]
    private static partial Regex FloatStart();

    [GeneratedRegex(@"\\end\{table\*?\}")]
    private static partial Regex FloatEnd();

    [GeneratedRegex(@"(?<!\\)&")]
    private static partial Regex Ampersand();

    [GeneratedRegex(@"\\multicolumn\s*\{\s*([0-9]{1,5})\s*\}\s*" + Group)]
    private static partial Regex Span();

    // Commands whose arguments print nothing.
    [GeneratedRegex(
        @"\\begin\{tabular[x*]\}(?:" + Group + @"){2}|\\begin\{(?:tabular|longtable|array)\}(?:\[\w\])?\s*" + Group + @"|\\(?:begin|end)\{\w+\*?\}(?:\[[!\w]*\])?"
        + @"|\\(?:[hv]?phantom|label|cline|cmidrule(?:\(\w*\))?|[hv]space\*?|rowcolor|cellcolor|usepackage(?:\[[^\]]*\])?|documentclass(?:\[[^\]]*\])?)" + Group
        + @"|\\(?:multirow|setlength|addtocounter|renewcommand)(?:" + Group + @"){2}|\\(?:hline|(?:top|mid|bottom)rule|end(?:firsthead|head|foot)|addlinespace)|(?<=\\caption)\[[^\]]*\]")]
    private static partial Regex Layout();

    [GeneratedRegex(@"\\textsuperscript\{2\}|(?<!10)\^\{?2\}?(?![0-9])")]
    private static partial Regex Square();

    [GeneratedRegex(@"\^\{([-+]?[0-9]+)\}")]
    private static partial Regex Exponent();

    [GeneratedRegex(@"\\(?<word>[a-zA-Z]+)\*?|\\(?<sign>[%&_#$ {}])|\\[,;!()\[\]]|[{}$]")]
    private static partial Regex Command();
}
