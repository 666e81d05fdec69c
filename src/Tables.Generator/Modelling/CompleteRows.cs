using Tables.Catalogue.Wording;
using Tables.Generator.Input.Columns;

namespace Tables.Generator.Modelling;

/// <summary>The rows that can be fitted. The others are counted in the file's notes.</summary>
internal sealed class CompleteRows
{
    private readonly DataSet data;
    private readonly DataColumn[] needed;

    public CompleteRows(DataSet data, DataColumn[] variables, DataColumn? weights)
    {
        this.data = data;
        needed = weights is null ? variables : [.. variables, weights];
        DataColumn[] holed = [.. needed.Where(column => column.FilledCount < data.RowCount)];
        List<int> kept = new(data.RowCount), incomplete = [], weightless = [];
        foreach (int row in Enumerable.Range(0, data.RowCount).Where(row => !data.SummaryRows.Contains(row)))
        {
            if (weights?.Number(row) < 0)
            {
                throw new InputException($"row {row + 1} has the weight {weights.Text(row)}; weights cannot be negative.");
            }

            List<int> fate = weights?.Number(row) == 0 ? weightless : kept;
            (holed.Length > 0 && holed.Any(column => column.IsMissing(row)) ? incomplete : fate).Add(row);
        }

        Note(incomplete, "with missing values", Blame);
        Note(weightless, "of weight 0", "");
        string lack = weightless.Count > 0 ? "complete with a weight above 0" : "complete";
        Rows = kept.Count > 0
            ? [.. kept]
            : throw new InputException($"too few rows: the file has {Numbers.Count(data.ObservationCount, "data row")}, and none is {lack}.{Blame}");
    }

    public int[] Rows { get; }

    /// <summary>A sentence that names the columns with missing values, the worst first; or nothing.</summary>
    public string Blame
    {
        get
        {
            DataColumn[] holed = [.. needed.Where(column => column.FilledCount < data.ObservationCount).OrderBy(column => column.FilledCount)];
            string Lack(DataColumn column) => $"{Plain.Quote(column.Name)} lacks {data.ObservationCount - column.FilledCount:N0}";
            return holed.Length == 0 ? "" : $" The column {Plain.List(holed, Lack, 3)}.";
        }
    }

    private void Note(List<int> dropped, string why, string blame)
    {
        if (dropped.Count > 0)
        {
            data.Table.Note($"Dropped {Numbers.Count(dropped.Count, "row")} {why}: {Plain.List(dropped, row => $"{row + 1}")}. The others keep their numbers.{blame}");
        }
    }
}
