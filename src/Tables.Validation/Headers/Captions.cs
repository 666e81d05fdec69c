using System.Text.RegularExpressions;
using Tables.Catalogue.Statistics;
using Tables.Input.Rows;

namespace Tables.Validation.Headers;

/// <summary>What the text above a table says about it. Within a table, a statement holds until a later one replaces it.</summary>
internal sealed partial class Captions(InputTable table)
{
    private const int MostKept = 50, NearLines = 6;

    private static readonly Facts PlainCutOffs =
        new() { Familywise = false, Quantity = Quantity.CutOff, Sides = Sides.AsNamed };

    private readonly List<Statement> statements = [];

    /// <summary>The latest first.</summary>
    public IReadOnlyList<Statement> Statements => statements;

    /// <summary>The rows that a fact was taken from.</summary>
    public HashSet<int> Lines { get; } = [];

    /// <summary>Whether the lines between two runs of data start another table. A repeated header, a panel's heading or a page number does not.</summary>
    /// <param name="rows">The lines.</param>
    /// <param name="header">Those of them that are headings.</param>
    public static bool StartTable(IReadOnlyList<Row> rows, IReadOnlyCollection<int> header)
    {
        static bool IsCaption(string line) => Phrases.InHeading(line) is { } facts ? facts.Measure is not null : Words().IsMatch(line);
        string[] lines = [.. rows.Where(row => !header.Contains(row.Number)).Select(row => row.Text)];
        return lines.Any(IsCaption) && !lines.Any(Continued().IsMatch);
    }

    /// <summary>Whether some lines speak of one side and of two, as those over a table of t often do.</summary>
    public static bool NameBothSides(IEnumerable<Row> rows) => Phrases.SidesIn(string.Join('\n', rows.Select(row => row.Text))).Distinct().Count() > 1;

    /// <summary>Whether some lines hold one of our own captions, which say all.</summary>
    public static bool AreOwn(IEnumerable<Row> rows) => OwnCaption().IsMatch(string.Join('\n', rows.Select(row => row.Text)));

    /// <summary>Forgets all but the method, which our own documents state once.</summary>
    public void Forget()
    {
        Statement? method = statements.Find(statement => statement.Facts.Method is not null);
        statements.Clear();
        statements.AddRange(method is null ? [] : [method with { Facts = new Facts { Method = method.Facts.Method } }]);
    }

    /// <summary>Reads the lines between two runs of data.</summary>
    /// <param name="rows">The lines.</param>
    /// <param name="header">Those of them that are headings.</param>
    public void Read(IReadOnlyList<Row> rows, IReadOnlyCollection<int> header)
    {
        string whole = string.Join('\n', rows.Select(row => row.Text));
        if (OwnCaption().Matches(whole) is not [.., Match own] || ReadOwn(own) is not { } facts)
        {
            ReadEach(rows.Where(row => !header.Contains(row.Number)), facts => facts);
            return;
        }

        // Our own caption is complete, so nothing of a title or of an earlier table carries over but the method.
        int first = whole.AsSpan(0, own.Index).Count('\n');
        int last = first + own.ValueSpan.Count('\n');
        ReadEach(rows.Take(first), found => new Facts { Method = found.Method });
        Forget();
        Add(facts, rows[Math.Min(first, rows.Count - 1)]);
        ReadEach(rows.Skip(last + 1).Where(row => !header.Contains(row.Number)), found => new Facts { P = found.P });
    }

    private static string Letters(string text) => string.Concat(text.Where(char.IsAsciiLetterOrDigit));

    private static Facts? ReadOwn(Match caption)
    {
        string title = Letters(caption.Groups["title"].Value);
        Measure? measure = Measure.All.FirstOrDefault(each => Letters(each.Title) == title);
        return measure is null
            ? null
            : (Phrases.InCaption(caption.Groups["rest"].Value) with { Measure = measure, Sides = Sides.AsNamed }).Over(PlainCutOffs);
    }

    private void ReadEach(IEnumerable<Row> rows, Func<Facts, Facts> keep)
    {
        bool hasStatistic = false;
        Row[] lines = [.. rows];
        foreach ((int place, Row row) in lines.Index())
        {
            // A second line such as "based on Student's t" does not change what the table is of.
            Facts facts = keep(Phrases.InCaption(row.Text));
            facts = hasStatistic && facts.Measure is { IsEveryday: true } ? facts with { Measure = null } : facts;
            hasStatistic |= facts.Measure is { IsEveryday: false };

            // Another statistic starts another table.
            bool isNewTable = facts.Measure is not null && statements.Find(each => each.Facts.Measure is not null) is { } before
                && before.Facts.Measure != facts.Measure;
            if (isNewTable)
            {
                statements.Insert(0, new Statement(PlainCutOffs, ""));
            }

            Add(facts, row, isFar: lines.Length - place > NearLines);
        }
    }

    private void Add(Facts facts, Row row, bool isFar = false)
    {
        if (facts == Facts.None)
        {
            return;
        }

        statements.Insert(0, new Statement(facts, $"the caption at {table.Place(row.Number)}") { IsFar = isFar });
        Lines.Add(row.Number);
        if (statements.Count > MostKept)
        {
            // The oldest are folded together, which keeps their facts in force.
            statements[^2] = statements[^2] with { Facts = statements[^2].Facts.Over(statements[^1].Facts), Source = "an earlier caption" };
            statements.RemoveAt(statements.Count - 1);
        }
    }

    [GeneratedRegex(@"\p{L}{3}.*[ \t].*[\p{L}0-9]|^\W*\p{L}{4,}\W*$")]
    private static partial Regex Words();

    [GeneratedRegex(@"\bcont(?:inued|d|'d|\.)", RegexOptions.IgnoreCase)]
    private static partial Regex Continued();

    // It may be wrapped at any space.
    [GeneratedRegex(
        @"Critical\svalues\sof\s(?<title>[^:]{1,80}?)(?<rest>:\s+(?:α\s*=\s*\S+\s+)?(?:upper\stail|lower\stail|half\sin\seach\stail|\S+\s?%\sconfidence),?\s+(?:one|two)-\s?sided"
        + @"|:\s+α\s*=\s*\S+\s(?:upper\stail|lower\stail|half\sin\seach\stail)"
        + @"(?:,?\sgiven\sR\s?[²2]\s*=\s*[-0-9.e]+)?(?:,?\sfor\sthe\swhole\ssample(?:\s\(Bonferroni\sbound\))?)?|,\sfor\sthe\swhole\ssample)")]
    private static partial Regex OwnCaption();
}
