using System.Globalization;
using System.Text.RegularExpressions;
using Tables.Catalogue.Wording;
using Tables.Input.Syntax;

namespace Tables.Input.Columns;

/// <summary>What a user can say about levels that differ only in letter case.</summary>
internal enum CaseRule
{
    /// <summary>Words are one level. For codes, the user is asked.</summary>
    Careful,
    Sensitive,
    Ignored,
}

/// <summary>A column as a factor.</summary>
/// <param name="Names">The levels in character order, each under its commonest spelling.</param>
/// <param name="Codes">For each of the rows asked for, the place of its level.</param>
internal sealed partial record Levels(string[] Names, int[] Codes)
{
    /// <summary>All the spellings of each level, by its name. It is empty for levels that were computed.</summary>
    public IReadOnlyDictionary<string, string[]> Spellings { get; init; } = new Dictionary<string, string[]>();

    /// <summary>Spellings that differ only in letter case, spacing or Unicode form are one level, and so are 1 and 1.0.</summary>
    public static Levels Of(DataSet data, DataColumn column, int[] rows, CaseRule rule)
    {
        string Text(int row) => column.Text(row) ?? "";
        string Key(string text) =>
            ZeroDecimals().Replace(rule == CaseRule.Sensitive ? Spelling.Form(text) : Spelling.Fold(text), "$1");
        string[][] spellings =
        [
            .. rows.Select(Text).CountBy(text => text)
                .OrderByDescending(count => count.Value)
                .GroupBy(count => Key(count.Key), count => count.Key)
                .Select(group => group.ToArray())
                .OrderBy(group => group[0], StringComparer.Ordinal),
        ];

        string[][] merged = [.. spellings.Where(group => group.Length > 1)];
        bool IsDoubtful(string[] group) => DifferInCase(group) && (spellings.Length == 1 || AreCodes(group));
        if (rule == CaseRule.Careful && Array.Find(merged, IsDoubtful) is { } codes)
        {
            throw new InputException($"the levels {Plain.List(codes, Plain.Quote, 4)} of {column.Title} differ only in letter case. "
                + "Give --case-sensitive if they are distinct, or --ignore-case if they are one.");
        }

        if (merged.Length > 0)
        {
            string examples = Plain.List(merged, group => string.Join(" = ", group.Take(4).Select(Plain.Quote)), 3);
            data.Note(column,
                $"has spellings that differ only in letter case or form, and were taken as one level: {examples}; --case-sensitive keeps cases apart");
        }

        Dictionary<string, int> places = spellings.SelectMany((group, place) => group.Select(text => (text, place)))
            .ToDictionary();
        return new Levels([.. spellings.Select(group => group[0])], Array.ConvertAll(rows, row => places[Text(row)]))
        {
            Spellings = spellings.ToDictionary(group => group[0]),
        };
    }

    /// <summary>The same with the levels that are numbers first, by their size.</summary>
    public Levels InNumericOrder()
    {
        double Value(int code) => double.TryParse(Names[code], CultureInfo.InvariantCulture, out double value)
            ? value
            : double.PositiveInfinity;
        int[] order = [.. Enumerable.Range(0, Names.Length).OrderBy(Value)];
        int[] places = [.. Enumerable.Range(0, order.Length).OrderBy(place => order[place])];
        return this with
        {
            Names = Array.ConvertAll(order, code => Names[code]),
            Codes = Array.ConvertAll(Codes, code => places[code]),
        };
    }

    private static bool DifferInCase(string[] spellings) =>
        spellings.DistinctBy(text => string.Concat(Spelling.Form(text).Where(char.IsLetter))).Count() > 1;

    /// <summary>In RR, Rr and rr, or Co and CO, the case is the meaning. In a word, such as North, it is not.</summary>
    private static bool AreCodes(string[] spellings)
    {
        IEnumerable<string> words = spellings.SelectMany(text => Letters().Matches(Spelling.Form(text)))
            .Select(match => match.Value)
            .Distinct();
        IGrouping<string, string>[] varied = [.. words.GroupBy(Spelling.Fold).Where(same => same.Count() > 1)];
        return varied.All(same => same.Any(Code().IsMatch));
    }

    [GeneratedRegex(@"^(-?[0-9]+)[.,]0{1,2}$")]
    private static partial Regex ZeroDecimals();

    [GeneratedRegex(@"[\p{L}\p{M}]+")]
    private static partial Regex Letters();

    // One or two letters, other than "no"; letters in pairs, as in a genotype; or a capital after a small letter.
    [GeneratedRegex(@"^(?i:(?!no$).{1,2}|(?>(.)\1+)+)$|\p{Ll}\p{Lu}")]
    private static partial Regex Code();
}
