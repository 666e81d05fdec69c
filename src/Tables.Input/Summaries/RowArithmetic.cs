using System.Runtime.CompilerServices;
using Tables.Input.Columns;
using Tables.Input.Layout;

namespace Tables.Input.Summaries;

/// <summary>Compares a row's numbers with the statistics of other rows.</summary>
/// <param name="all">The columns that were read.</param>
/// <param name="unread">Reads the file's other numeric columns, which only a row that looks like a total makes worth while.</param>
internal sealed class RowArithmetic(DataColumn[] all, Lazy<DataColumn[]> unread)
{
    private const int FewestColumns = 2;

    // The cells of one column at a time.
    private double[] buffer = [];

    /// <summary>The columns of measurements.</summary>
    public DataColumn[] Columns { get; } = [.. all.Where(IsMeasured)];

    public static bool IsExactly(double cell, double sum) => Math.Abs(cell - sum) <= 1e-12 * Math.Abs(cell);

    /// <summary>Whether each number of a row is that statistic. A row of totals may hold a mean or a year in half of its cells.</summary>
    public bool Shows(Summary kind, int row, int[] others)
    {
        DataColumn[] filled = Filled(Columns, row);
        int mostMisfits = kind == Summary.Total ? filled.Length / 2 : 0;
        IEnumerable<DataColumn> misfits =
            filled.Where(column => !kind.IsShownBy(column.Number(row), Cells(column, others)));
        return filled.Length > 0 && !misfits.Skip(mostMisfits).Any();
    }

    /// <summary>Whether a row is the exact total of every numeric column, and there are at least two. A row of zeros shows nothing.</summary>
    public bool IsExactTotal(int row, int[] others)
    {
        bool IsTotal(DataColumn column) => IsExactly(column.Number(row), Cells(column, others).Sum());
        DataColumn[] filled = Filled(Columns, row);
        if (!filled.Any(column => column.Number(row) != 0) || !filled.All(IsTotal))
        {
            return false;
        }

        DataColumn[] further = Filled([.. unread.Value.Where(IsMeasured)], row);
        return filled.Length + further.Length >= FewestColumns && further.All(IsTotal);
    }

    private static DataColumn[] Filled(DataColumn[] columns, int row) =>
        Array.FindAll(columns, column => double.IsFinite(column.Number(row)));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double[] Cells(DataColumn column, int[] rows)
    {
        ReadOnlySpan<double> values = column.Values;
        double[] cells = buffer = buffer.Length == rows.Length ? buffer : new double[rows.Length];
        int count = 0;
        foreach (int row in rows)
        {
            cells[count] = values[row];
            count += double.IsNaN(values[row]) ? 0 : 1;
        }

        return count == cells.Length ? cells : cells[..count];
    }

    // Spreadsheets and pandas number a summary row along with the others.
    private static bool IsMeasured(DataColumn column) => !column.IsText && column.NumberCount > 0
        && Enumerable.Range(1, column.Count - 1).Any(row => column.Number(row) != column.Number(row - 1) + 1);
}
