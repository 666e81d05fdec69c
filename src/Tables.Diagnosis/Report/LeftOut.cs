using Tables.Catalogue.Wording;
using Tables.Diagnosis.Modelling;
using Tables.Documents;
using Tables.Regression.Fitting;

namespace Tables.Diagnosis.Report;

/// <summary>Whatever changed which rows or columns were fitted, in the one line that stands above the verdict.</summary>
internal sealed class LeftOut
{
    private const int MostListed = 5;

    private readonly (string Kind, string Reason, string[] Items)[] groups;

    /// <param name="study">The file, or null for the terms alone.</param>
    /// <param name="fit">The fit, or null for the file alone.</param>
    public LeftOut(Study? study, Fit? fit)
    {
        (string, string, string[]) terms = ("term", "aliased", [.. fit?.Aliased.Select(term => Plain.Shorten(term.Name, 40)) ?? []]);
        groups = [.. (study is null ? [] : Groups(study)).Append(terms).Where(group => group.Item3.Length > 0)];
    }

    /// <summary>None if everything was fitted.</summary>
    public IEnumerable<Paragraph> Line()
    {
        IEnumerable<string> phrases = groups.Select(group =>
            $"{group.Kind}{(group.Items.Length > 1 ? "s" : "")} {Plain.List(group.Items, MostListed)} ({group.Reason})");
        return groups.Length > 0 ? [new Paragraph($"Left out of the fit: {string.Join("; ", phrases)}.")] : [];
    }

    public Records Records() => new(
        ["kind", "reason", "count", "which"],
        groups.Select(group => new Datum[] { group.Kind, group.Reason, group.Items.Length, Plain.List(group.Items, 1000) }));

    private static IEnumerable<(string Kind, string Reason, string[] Items)> Groups(Study study)
    {
        IEnumerable<(int Row, string Reason)> rows =
        [
            .. study.Dropped.Select(each => (each.Key + 1, CompleteRows.Brief(each.Value))),
            .. study.Excluded.Select(place => (study.Model.RowNumbers[place], CompleteRows.Brief(CompleteRows.Excluded))),
        ];
        string Title(int column) =>
            study.Body.Headings.Columns[column].Text is [_, ..] name ? Plain.Quote(name) : $"{column + 1}";
        return
        [
            .. rows.Order()
                .GroupBy(each => each.Reason, each => $"{each.Row}")
                .Select(same => ("row", same.Key, same.ToArray())),
            ("line", "not data", [.. study.Body.Asides.Select(line => $"{line.Number}")]),
            .. study.LeftOut.GroupBy(each => each.Exclusion.Brief, each => Title(each.Column))
                .Select(same => ("column", same.Key, same.ToArray())),
        ];
    }
}
