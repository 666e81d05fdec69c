using Tables.Catalogue.Wording;
using Tables.Input.Columns;
using Tables.Input.Layout;

namespace Tables.Input.Summaries;

/// <summary>Sets a row aside only if its label and its arithmetic agree, or if it is the exact total of every numeric column.</summary>
/// <remarks>A summary that is kept shows up as an outlier, and an outlier that is dropped shows up as nothing. So a doubt is only noted.</remarks>
internal sealed class SummaryRows(DataSet data, Lazy<DataColumn[]> unread)
{
    private const int FewestRows = 4;

    private readonly RowArithmetic arithmetic = new(data.Columns, unread);
    private readonly Dictionary<int, Label> labels = Labels(data);

    /// <summary>The last row before the labelled ones that end the table.</summary>
    private int LastPlain => Enumerable.Range(0, data.RowCount).LastOrDefault(row => !labels.ContainsKey(row));

    /// <param name="declared">The user's count of such rows at the end, which replaces the search.</param>
    public void SetAside(int? declared)
    {
        if (declared is { } count)
        {
            Remove(Enumerable.Range(0, data.RowCount).TakeLast(count).ToDictionary(row => row, _ => "by --summary-rows"));
        }
        else if (data.RowCount >= FewestRows && arithmetic.Columns.Length > 0)
        {
            Dictionary<int, Summary> found = Find();
            NoteDoubts(found);
            Remove(found.ToDictionary(each => each.Key, each => $"the {each.Value.Name}"));
        }
    }

    private static Dictionary<int, Label> Labels(DataSet data)
    {
        Dictionary<int, Label> labels = [];
        IEnumerable<(int, string)> words =
            data.Columns.SelectMany(column => column.WordRows, (column, row) => (row, column.Text(row) ?? ""));
        foreach ((int row, string text) in words.Concat(data.LeadingWords.Select(each => (each.Key, each.Value))))
        {
            if (Summary.NamedBy(text) is [_, ..] kinds)
            {
                Label? other = labels.GetValueOrDefault(row);
                labels[row] = other is null
                    ? new Label(text, kinds)
                    : new Label($"{other.Text} {text}", [.. other.Kinds.Union(kinds)]);
            }
        }

        return labels;
    }

    private Dictionary<int, Summary> Find()
    {
        int lastPlain = LastPlain;
        Summary? top = AtTop([.. Enumerable.Range(1, lastPlain)]);
        IEnumerable<int> rows = Enumerable.Range(0, data.RowCount).Skip(top is null ? 0 : 1);

        // In mid-table, Max or SD is a name, unless the table ends in such a row too.
        HashSet<Summary> closing = [Summary.Total, .. labels.Where(each => each.Key > lastPlain).SelectMany(each => each.Value.Kinds)];
        Dictionary<int, Label> trusted = labels.Where(each => closing.Overlaps(each.Value.Kinds)).ToDictionary();

        // Totals without a label must run to the end of the table. In 1, 2, 3, … the third row is none.
        bool EndsWell(SummaryScan scan) =>
            scan.Bare is not [.., var last] || rows.SkipWhile(row => row < last).All(scan.Found.ContainsKey);
        int[] firstBare = [0, lastPlain, data.RowCount];
        SummaryScan Scan() =>
            firstBare.Select(first => new SummaryScan(arithmetic, rows, trusted, first)).First(EndsWell);
        SummaryScan found = Scan();
        if (found.Missed.Count > 0)
        {
            // A label that is wrong in one row, as the level "average" of a factor is, vouches for none.
            trusted = trusted.Where(each => !found.Missed.Contains(each.Value.Text)).ToDictionary();
            found = Scan();
        }

        return top is null ? found.Found : new(found.Found) { [0] = top };
    }

    private Summary? AtTop(int[] others)
    {
        bool isOwnLabel = labels.TryGetValue(0, out Label? label)
            && labels.Values.Count(each => each.Text == label.Text) == 1;
        Summary[] named = isOwnLabel ? [.. labels[0].Kinds.Intersect([Summary.Total, Summary.Mean])] : [];
        bool IsBareTotal() => others.Length >= FewestRows - 1 && arithmetic.IsExactTotal(0, others);
        return Array.Find(named, kind => arithmetic.Shows(kind, 0, others)) ?? (IsBareTotal() ? Summary.Total : null);
    }

    private void NoteDoubts(Dictionary<int, Summary> found)
    {
        int lastPlain = LastPlain;
        Dictionary<string, int> bearers = labels.Values.CountBy(label => label.Text).ToDictionary();
        bool IsLevel(Label label) => bearers[label.Text] > Math.Max(1, data.RowCount / 10);
        bool IsOutOfPlace(int row, Label label) => !found.ContainsKey(row)
            && !IsLevel(label)
            && !Summary.MayBeInitials(label.Text)
            && (row > lastPlain || label.Kinds.Contains(Summary.Total));
        foreach ((int row, Label label) in labels.Where(each => IsOutOfPlace(each.Key, each.Value)).OrderBy(each => each.Key).TakeLast(3))
        {
            Doubt(row, $"is labelled like the {label.Kinds[0].Name} of other rows, but its numbers do not show that");
        }

        // One value is often near the mean, so that counts only in several columns.
        IEnumerable<int> earlier = Enumerable.Range(0, lastPlain);
        int[] above = [.. found.Count == 0 ? earlier : earlier.Where(row => !found.ContainsKey(row))];
        Summary[] likely = arithmetic.Columns.Length > 1
            ? [Summary.Total, Summary.Mean, Summary.Deviation]
            : [Summary.Total];
        if (!found.ContainsKey(lastPlain)
            && Array.Find(likely, kind => arithmetic.Shows(kind, lastPlain, above)) is { } resembled)
        {
            Doubt(lastPlain, $"resembles the {resembled.Name} of the rows above it");
        }
    }

    private void Doubt(int row, string resemblance)
    {
        string option = row >= LastPlain ? $"--summary-rows {data.RowCount - row}" : $"--exclude {row + 1}";
        data.Table.Warn($"row {row + 1}, at {Cite(row)}, {resemblance}. It was kept as data; {option} leaves it out.");
    }

    private string Cite(int row)
    {
        string words = string.Join(' ', data.Columns.Where(column => column.IsWord(row)).Select(column => column.Text(row)));
        return $"{data.Table.Place(data.Line(row))}{(words.Length > 0 ? " " + Plain.Quote(words) : "")}";
    }

    private void Remove(Dictionary<int, string> rows)
    {
        if (rows.Count > 0)
        {
            string list = Plain.List([.. rows.Keys.Order()], row => $"{Cite(row)} ({rows[row]})", 20);
            data.Table.Note($"Left out {Numbers.Count(rows.Count, "summary row")}: {list}. --summary-rows 0 fits every row as data.");
        }

        Array.ForEach([.. rows.Keys], data.SetAside);
    }
}
