using System.Text.RegularExpressions;
using Tables.Catalogue.Wording;
using Tables.Generator.Input.Syntax;

namespace Tables.Generator.Input.Columns;

/// <summary>A column as a factor.</summary>
/// <param name="Names">The levels in character order, each under its commonest spelling.</param>
/// <param name="Codes">For each of the rows asked for, the place of its level.</param>
internal sealed partial record Levels(string[] Names, int[] Codes)
{
    /// <summary>Spellings that differ only in letter case, spacing or Unicode form are one level, and so are 1 and 1.0.</summary>
    public static Levels Of(DataSet data, DataColumn column, int[] rows, bool isCaseSensitive)
    {
        string Text(int row) => column.Text(row) ?? "";
        string Key(string text) => ZeroDecimals().Replace(isCaseSensitive ? Spelling.Form(text) : Spelling.Fold(text), "$1");
        string[][] spellings =
        [
            .. rows.Select(Text).CountBy(text => text)
                .OrderByDescending(count => count.Value)
                .GroupBy(count => Key(count.Key), count => count.Key)
                .Select(group => group.ToArray())
                .OrderBy(group => group[0], StringComparer.Ordinal),
        ];

        string[][] merged = [.. spellings.Where(group => group.Length > 1)];
        if (merged.Length > 0)
        {
            string examples = Plain.List(merged, group => string.Join(" = ", group.Take(4).Select(Plain.Quote)), 3);

            // In genotypes such as AA, Aa and aa, the case is the meaning.
            if (spellings.Length == 1 && !isCaseSensitive)
            {
                throw new InputException($"the levels of {column.Title} differ only in letter case: {examples}. Give --case-sensitive if they are distinct.");
            }

            data.Note(column,
                $"has spellings that differ only in letter case or form, and were taken as one level: {examples}; --case-sensitive keeps cases apart");
        }

        Dictionary<string, int> codes = spellings.SelectMany((group, code) => group.Select(text => (text, code))).ToDictionary();
        return new Levels([.. spellings.Select(group => group[0])], Array.ConvertAll(rows, row => codes[Text(row)]));
    }

    [GeneratedRegex(@"^(-?[0-9]+)[.,]0{1,2}$")]
    private static partial Regex ZeroDecimals();
}
