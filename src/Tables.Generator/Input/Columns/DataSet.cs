using Tables.Catalogue.Wording;
using Tables.Generator.Hosting;
using Tables.Generator.Input.Layout;
using Tables.Generator.Input.Rows;
using Tables.Generator.Input.Syntax;

namespace Tables.Generator.Input.Columns;

/// <summary>What a user can say about a table of data.</summary>
internal sealed record DataHints
{
    public DateOrder? Dates { get; init; }

    /// <summary>How many rows at the end sum up the others, in place of finding them by their arithmetic.</summary>
    public int? SummaryRows { get; init; }

    public string[] FillDown { get; init; } = [];

    public bool IsCaseSensitive { get; init; }

    public Workers Workers { get; init; } = new(1);
}

/// <summary>Some columns of a data file, each with all of its data rows.</summary>
internal sealed class DataSet
{
    public const long MostValues = 200_000_000;

    private readonly List<int> lines = [];
    private readonly HashSet<int> afterGaps = [];

    public DataSet(IEnumerable<Record> records, InputTable table, NumberReader reader, DataColumn[] columns)
    {
        Table = table;
        Columns = columns;
        foreach ((Row row, bool followsGap) in records)
        {
            if (followsGap)
            {
                afterGaps.Add(RowCount);
            }

            lines.Add(row.Number);
            if ((long)RowCount * columns.Length > MostValues)
            {
                throw new InputException($"the data hold more than the limit of {MostValues:N0} values.");
            }

            foreach (DataColumn column in columns)
            {
                column.Add(row, reader);
            }
        }
    }

    public InputTable Table { get; }

    public DataColumn[] Columns { get; }

    public int RowCount => lines.Count;

    /// <summary>The rows that sum up others. Their cells have been cleared.</summary>
    public HashSet<int> SummaryRows { get; } = [];

    /// <summary>The number of rows that are observations, complete or not.</summary>
    public int ObservationCount => RowCount - SummaryRows.Count;

    public int Line(int row) => lines[row];

    public bool FollowsGap(int row) => afterGaps.Contains(row);

    /// <summary>An error that starts with a cell's place and content.</summary>
    public InputException Fault(DataColumn column, int row, string complaint) =>
        new($"{Table.Place(lines[row], column.Index)}: {Plain.Quote(column.Text(row) ?? "")} in {column.Title} {complaint}");

    public void Note(DataColumn column, string remark) => Table.Note($"{Plain.Capitalise(column.Title)} {remark}.");

    public void SetAside(int row)
    {
        SummaryRows.Add(row);
        Array.ForEach(Columns, column => column.Clear(row));
    }
}
