using Tables.Catalogue.Running;
using Tables.Catalogue.Wording;
using Tables.Input.Rows;
using Tables.Input.Syntax;

namespace Tables.Input.Columns;

/// <summary>What a user can say about a table of data.</summary>
internal sealed record DataHints
{
    public DateOrder? Dates { get; init; }

    /// <summary>How many rows at the end sum up the others, in place of finding them.</summary>
    public int? SummaryRows { get; init; }

    /// <summary>The line of the file at which the data end, in place of finding it.</summary>
    public int? LastLine { get; init; }

    public string[] FillDown { get; init; } = [];

    public CaseRule Cases { get; init; }

    /// <summary>False if the first row is data, and the columns are to be named V1, V2 and so on.</summary>
    public bool HasHeader { get; init; } = true;

    public Workers Workers { get; init; } = new(1);

    /// <summary>Is told what share of the file has been read.</summary>
    public Action<double>? Progress { get; init; }
}

/// <summary>Some columns of a data file, each with all of its data rows.</summary>
internal sealed class DataSet
{
    public const long MostValues = 200_000_000;

    private readonly List<int> lines;

    /// <summary>Columns that are filled already, from these lines.</summary>
    public DataSet(InputTable table, DataColumn[] columns, IEnumerable<int> lines)
    {
        Table = table;
        Columns = columns;
        this.lines = [.. lines];
    }

    public DataSet(IEnumerable<Row> records, InputTable table, NumberReader reader, DataColumn[] columns)
        : this(table, columns, [])
    {
        bool skipsFirst = Array.TrueForAll(columns, column => column.Index > 0);
        foreach (Row row in records)
        {
            if (skipsFirst && row[0].Text is [var letter, ..] word && char.IsLetter(letter))
            {
                LeadingWords[RowCount] = word;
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

    /// <summary>The words in the file's first column, if that is not among the columns. A summary's label may stand there.</summary>
    public Dictionary<int, string> LeadingWords { get; } = [];

    /// <summary>The rows that sum up others. Their cells have been cleared.</summary>
    public HashSet<int> SummaryRows { get; } = [];

    /// <summary>The number of rows that are observations, complete or not.</summary>
    public int ObservationCount => RowCount - SummaryRows.Count;

    public int Line(int row) => lines[row];

    /// <summary>A cell's place and content.</summary>
    public string Cite(DataColumn column, int row) =>
        $"{Table.Place(lines[row], column.Index)}: {Plain.Quote(column.Text(row) ?? "")} in {column.Title}";

    public InputException Fault(DataColumn column, int row, string complaint) =>
        new($"{Cite(column, row)} {complaint}");

    public void Note(DataColumn column, string remark) => Table.Note($"{Plain.Capitalise(column.Title)} {remark}.");

    public void SetAside(int row)
    {
        SummaryRows.Add(row);
        Array.ForEach(Columns, column => column.Clear(row));
    }
}
