using Tables.Catalogue.Wording;
using Tables.Input.Rows;
using Tables.Input.Syntax;

namespace Tables.Input.Layout;

/// <summary>Finds the header of a data table, under any titles.</summary>
/// <param name="table">The file.</param>
/// <param name="anchor">The name of a column that the header is known to hold, or null if none is known.</param>
internal sealed class HeaderFinder(InputTable table, string? anchor)
{
    private const int SampleSize = 50, MostSubheadings = 3;

    private readonly string? wanted = anchor is null ? null : Spelling.Fold(anchor);
    private readonly Row[] top =
        [.. table.Rows.Where(row => !row.IsBlank).Take(InputTable.HeaderReach + 1 + SampleSize)];

    /// <summary>A sentence to end a complaint with, if the header might lie beyond reach.</summary>
    public string Limit =>
        top.Length > InputTable.HeaderReach ? $" The limit is {InputTable.HeaderReach:N0} lines above the header." : "";

    /// <summary>Whether so many lines hold no table that it must lie beyond reach.</summary>
    public bool IsOutOfReach => Enumerable.Range(0, top.Length).Skip(InputTable.HeaderReach + 1).Any(NamesAnchor)
        || (top.Length > InputTable.HeaderReach && top.Take(InputTable.HeaderReach).All(row => row.FilledCount == 1 && !row.HasNumber));

    /// <summary>Whether the file is one column whose first row is a value.</summary>
    public bool IsBareList => top is [var first, ..] && HoldsValues(first) && top.All(row => row.Fields.Length == 1);

    public bool HasHeader => FindLine() is not null;

    public Headings? TryFind() => HasHeader ? Find() : null;

    public Headings Find()
    {
        int at = FindLine() ?? throw NotFound();
        Row[] below = [.. UpToNextTitle(at + 1).Where(row => row.HasNumber || !HeaderShapes.IsComment(row)).Take(SampleSize)];
        Row[] records = [.. below.Where(row => row.HasNumber)];
        int width = UsualWidth(records);
        Row header = HeaderShapes.Uncomment(top[at], width, table.IsSpaced);
        if (table.Separator is not null
            && HeaderShapes.HasRowNames(header, [.. records.Where(row => !HeaderShapes.IsComment(row))]))
        {
            header = header with { Fields = [Field.Empty, .. header.Fields] };
        }

        bool[] isNumeric = [.. Enumerable.Range(0, Math.Max(width, header.Fields.Length)).Select(column => IsMostlyNumeric(records, column))];
        Row[] subheadings = [.. below.Take(MostSubheadings).TakeWhile(row => HeaderShapes.IsSubheading(row, isNumeric, table))];
        foreach (Row row in subheadings)
        {
            table.Note($"Read {table.Cite(row)} as units or as part of the header.");
        }

        Row[] lines = [top[at], .. subheadings];
        if (UpperRow(at) is { } upper && NeedsUpperRow(header, upper))
        {
            return new Headings(HeaderShapes.Join(upper, header, upperLeads: false), [upper, .. lines], isNumeric) { Subheadings = subheadings };
        }

        bool hasLowerRow = subheadings.Length > 0 && !table.IsSpaced;
        ColumnName[] names = hasLowerRow
            ? HeaderShapes.Join(header, subheadings[0], upperLeads: true)
            : PlainNames(header);
        return new Headings(names, lines, isNumeric) { Subheadings = subheadings };
    }

    /// <summary>The names V1, V2 and so on, for a table whose first row is data.</summary>
    public Headings Invent()
    {
        Row[] records = [.. top.Where(row => row.HasNumber && !HeaderShapes.IsComment(row)).Take(SampleSize)];
        int width = Math.Max(1, UsualWidth(records));
        Row header = new(0, [.. Enumerable.Range(1, width).Select(number => new Field($"V{number}"))]);
        Row first = Array.Find(top, row => row.Fields.Length == width && !HeaderShapes.IsComment(row));
        bool[] isNumeric = [.. Enumerable.Range(0, width).Select(column => IsMostlyNumeric(records, column))];
        return new Headings(PlainNames(header), [header], isNumeric) { FirstRow = Math.Min(first.Number, records.FirstOrDefault().Number) };
    }

    private static int UsualWidth(Row[] records) =>
        records.CountBy(row => row.Fields.Length).OrderByDescending(count => count.Value).FirstOrDefault().Key;

    private static bool IsMostlyNumeric(Row[] records, int column) =>
        2 * records.Count(row => row[column].IsNumeric) > records.Count(row => !row[column].IsMissing);

    private static ColumnName[] PlainNames(Row header) =>
        [.. header.Fields.Select(field => new ColumnName(field.Text, field.Text.TrimStart('#')))];

    private static int NameCount(Row row) => row.Fields.Count(field => !field.IsMissing);

    /// <summary>The rows from a place on. Another table under a blank line and a title must not decide what the columns hold.</summary>
    private IEnumerable<Row> UpToNextTitle(int start)
    {
        bool IsTitle(int at) => !top[at].HasNumber
            && top[at].Number > top[at - 1].Number + 1
            && top[at - 1].HasNumber
            && at > start + 1;
        return Enumerable.Range(start, top.Length - start).TakeWhile(at => !IsTitle(at)).Select(at => top[at]);
    }

    /// <summary>Whether a row holds a number, or ends in what stands for one.</summary>
    private bool HoldsValues(Row row) =>
        row.HasNumber || row.Fields[^1].IsDash || table.StandsForNumber(row.Fields[^1]);

    /// <summary>The row that names the anchor and stands nearest above the records, since a title may name it too.</summary>
    private int? FindLine()
    {
        int? best = null, first = null;
        int widestRecord = 0;
        for (int i = 0; i < top.Length; i++)
        {
            if (best is { } found && IsRecordUnder(top[found], top[i]))
            {
                widestRecord = Math.Max(widestRecord, top[i].Fields.Length);
            }
            else if (i <= InputTable.HeaderReach && NamesAnchor(i) && (best is null || Outranks(top[i], top[best.Value], widestRecord)))
            {
                best = i;
                first ??= i;
                widestRecord = 0;
            }
        }

        // With no numbers anywhere, nothing shows that a later row is better than the first.
        return top.Any(row => row.HasNumber) ? best : first;
    }

    private bool IsRecordUnder(Row header, Row row)
    {
        int surplus = row.Fields.Length - header.Fields.Length;
        bool hasRecordWidth = table.IsSpaced ? Math.Abs(surplus) <= 1 : row.Fields.Length > 1 || surplus == 0;
        return hasRecordWidth && row.HasNumber && !(HeaderShapes.IsComment(row) && HeaderShapes.IsComment(header));
    }

    private bool Outranks(Row candidate, Row header, int widestRecord)
    {
        // NIST describes its data at length, with numbers, before the line that starts with "Data:".
        if (table.IsSpaced && HeaderShapes.IsIntroduced(candidate) && candidate[0].Text == "Data:")
        {
            return true;
        }

        // Lines such as "response,y" and "rows,12" may stand above a wider table.
        if (widestRecord > 0)
        {
            return !candidate.HasNumber && candidate.FilledCount > Math.Max(widestRecord, header.FilledCount);
        }

        // An incomplete record may hold the anchor too, as in a column of "y" and "n".
        return table.IsSpaced
            || NameCount(candidate) > NameCount(header)
            || (NameCount(candidate) == NameCount(header) && wanted is not null);
    }

    private bool NamesAnchor(int at)
    {
        if (wanted is null)
        {
            return !HoldsValues(top[at]) || (at == 0 && top[at] is { HasNumber: false, Fields.Length: > 1 });
        }

        bool isJoinedName = wanted.Contains(' ', StringComparison.Ordinal) && UpperRow(at) is { } upper
            && HasAnchor(HeaderShapes.Join(upper, top[at], upperLeads: false).Select(name => name.Aliases[0]));
        return isJoinedName || HasAnchor(top[at]);
    }

    private bool HasAnchor(Row row) =>
        HasAnchor(row.Fields.Select(field => field.Text).Append(row[0].Text.TrimStart('#')));

    private bool HasAnchor(IEnumerable<string> names) => names.Any(name => Spelling.Fold(name) == wanted);

    /// <summary>The row just above, if it could hold headings that span columns. A lone cell at the left is a title.</summary>
    private Row? UpperRow(int at)
    {
        if (at == 0 || table.IsSpaced || top[at - 1].Number != top[at].Number - 1)
        {
            return null;
        }

        Row upper = top[at - 1];
        bool isTitle = upper.FilledCount == 1 && !upper[0].IsEmpty;
        return isTitle || HeaderShapes.IsComment(upper) || upper.Fields.Length > top[at].Fields.Length ? null : upper;
    }

    private bool NeedsUpperRow(Row header, Row upper)
    {
        bool hasRepeats = header.Fields.Where(field => !field.IsEmpty).Distinct().Count() < header.FilledCount;
        bool hasGaps = upper.Fields.Length == header.Fields.Length
            && upper.Fields.Where((field, i) => !field.IsEmpty && header[i].IsEmpty).Any();
        return hasRepeats || hasGaps || (wanted is not null && !HasAnchor(header));
    }

    private InputException NotFound()
    {
        if (IsOutOfReach)
        {
            return new InputException($"no header was found within the limit of {InputTable.HeaderReach:N0} lines above it.");
        }

        Row? likely = top.Where(row => !row.HasNumber).Select(row => (Row?)row).MaxBy(row => row?.FilledCount);
        string hint = likely is { } found
            ? $"The columns seem to be {Plain.List(found.Fields, field => Plain.Shorten(field.Text, 30), 20)}."
            : "The file needs a header row that names its columns; or give --no-header, which names them V1, V2 and so on.";
        string fault = anchor is null ? "there is no header." : $"there is no column {Plain.Quote(anchor)}.";
        return new InputException(string.Join(' ', [fault, hint, .. table.Notes]) + Limit);
    }
}
