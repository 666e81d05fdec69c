using Tables.Catalogue.Wording;

namespace Tables.Documents;

/// <summary>A column's header, and the heading that it shares with its neighbours, if any.</summary>
internal sealed record Column(string Header, string Group = "", bool IsText = false)
{
    public string FullHeader => Group.Length > 0 ? $"{Group} {Header}" : Header;

    public static Column Text(string header) => new(header, IsText: true);
}

/// <summary>One cell of a table: what is shown, the number behind it, and whether it is marked.</summary>
internal readonly record struct Entry(string Text, double? Number = null, bool Marked = false)
{
    public const string Mark = "†";

    public static readonly Entry Dash = new("–");

    /// <summary>Where the number splits for alignment: at its decimal point, or after its whole digits.</summary>
    public int Point =>
        Number is not null && Text.AsSpan().IndexOfAny(".e%") is >= 0 and int index ? index : Text.Length;

    public static implicit operator Entry(string text) => new(text);

    public static implicit operator Entry(long count) =>
        new(count.ToString(System.Globalization.CultureInfo.InvariantCulture), count);

    public static Entry Exactly(double? value) =>
        value is { } number ? new Entry(double.IsInfinity(number) ? "∞" : Numbers.Plain(number), number) : Dash;

    public static Entry Fixed(double? value, int decimals) =>
        value is { } number ? new Entry(Numbers.Fixed(number, decimals), number) : Dash;

    /// <summary>A per cent to two decimals, for a column of rates.</summary>
    public static Entry Rate(double? share) =>
        share is { } number ? new Entry(Numbers.Fixed(100 * number, 2) + "%", number) : Dash;

    public static Entry Percent(double? share, int digits = 3) =>
        share is { } number ? new Entry(Numbers.Percent(number, digits), number) : Dash;
}

internal static class Entries
{
    public static Entry Entry(this Precision precision, double? value) =>
        value is { } number ? new Entry(precision.Text(number), number) : Documents.Entry.Dash;
}

internal sealed record Table(string Caption, IReadOnlyList<Column> Columns, IReadOnlyList<Entry[]> Rows) : Block
{
    /// <summary>How many leading columns name the rows. They are repeated when a wide table is split.</summary>
    public int Stubs { get; init; } = 1;

    /// <summary>The legend under the table.</summary>
    public string Note { get; init; } = "";

    /// <summary>A short name for its sheet in a workbook.</summary>
    public string Sheet { get; init; } = "";

    /// <summary>The statistic, for the running head of its page.</summary>
    public string Topic { get; init; } = "";

    /// <summary>Whether a workbook puts it under the table before it, on the same sheet.</summary>
    public bool SharesSheet { get; init; }

    public bool HasGroups => Columns.Any(column => column.Group.Length > 0);

    /// <summary>The runs of neighbouring columns that share a group; a column with no group is a run of its own.</summary>
    public List<(int Start, int Count)> Runs()
    {
        List<(int Start, int Count)> runs = [];
        for (int i = 0; i < Columns.Count; i++)
        {
            if (i > 0 && Columns[i].Group.Length > 0 && Columns[i].Group == Columns[i - 1].Group)
            {
                runs[^1] = (runs[^1].Start, runs[^1].Count + 1);
            }
            else
            {
                runs.Add((i, 1));
            }
        }

        return runs;
    }

    /// <summary>The greatest number of characters before and after the decimal point in a column, marks included.</summary>
    public (int Before, int After) Extent(int column) => Rows.Count == 0 ? (0, 0) : (
        Rows.Max(row => row[column].Point),
        Rows.Max(row => row[column].Text.Length - row[column].Point + (row[column].Marked ? 1 : 0)));

    /// <summary>Splits a wide table into the fewest panels that fit, of about equal width, keeping groups whole.</summary>
    public List<Table> Panels(IReadOnlyList<double> widths, double limit)
    {
        double room = limit - widths.Take(Stubs).Sum();
        List<List<int>> Fill(double most)
        {
            List<List<int>> panels = [[]];
            double used = 0;
            foreach ((int start, int count) in Runs().Where(run => run.Start >= Stubs))
            {
                double width = widths.Skip(start).Take(count).Sum();
                if (used + width > most && used > 0)
                {
                    panels.Add([]);
                    used = 0;
                }

                panels[^1].AddRange(Enumerable.Range(start, count));
                used += width;
            }

            return panels;
        }

        List<List<int>> best = Fill(room);
        for (double share = 0.95; best.Count > 1 && share > 0.5 && Fill(room * share) is var narrower && narrower.Count == best.Count; share -= 0.05)
        {
            best = narrower;
        }

        return best.Count == 1
            ? [this]
            : [.. best.Select(columns => Select([.. Enumerable.Range(0, Stubs), .. columns]))];
    }

    // In a triangular table the later panels start with rows of dashes alone, which are left out.
    private Table Select(int[] columns)
    {
        Entry[][] rows = [.. Rows.Select(row => Array.ConvertAll(columns, column => row[column]))];
        Entry[][] filled = [.. rows.SkipWhile(row => row.Skip(Stubs).All(entry => entry == Entry.Dash))];
        return this with { Columns = Array.ConvertAll(columns, column => Columns[column]), Rows = filled.Length > 0 ? filled : rows };
    }
}
