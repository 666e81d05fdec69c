using System.Runtime.CompilerServices;
using Tables.Input.Columns;
using Tables.Input.Layout;

namespace Tables.Input.Summaries;

/// <summary>A row with a word such as "total" or "SD" in it.</summary>
internal sealed record Label(string Text, Summary[] Kinds);

/// <summary>One walk down the rows, which tries each as a summary of its group and of all the rows above it.</summary>
internal sealed class SummaryScan
{
    // Each miss costs a pass over the rows, and so many show that the words are only names.
    private const int FewestSummed = 2, MostMisses = 50;

    private readonly RowArithmetic arithmetic;
    private readonly List<int> above = [];
    private int groupStart, bareMisses;

    /// <param name="arithmetic">The numbers.</param>
    /// <param name="rows">The rows to walk.</param>
    /// <param name="labels">The labels that count.</param>
    /// <param name="firstBare">The first row that may be a total without a label.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public SummaryScan(RowArithmetic arithmetic, IEnumerable<int> rows, Dictionary<int, Label> labels, int firstBare)
    {
        this.arithmetic = arithmetic;

        // Running sums of one column spare nearly every row the full test.
        DataColumn lead = arithmetic.Columns.OrderByDescending(column => column.NumberCount).First();
        double groupSum = 0, wholeSum = 0;
        bool followsSummary = false;
        foreach (int row in rows)
        {
            double cell = lead.Number(row);
            bool mayBeTotal = row >= firstBare
                && (RowArithmetic.IsExactly(cell, groupSum) || RowArithmetic.IsExactly(cell, wholeSum));
            if ((ByLabel(row, labels.GetValueOrDefault(row)) ?? (mayBeTotal ? AsBareTotal(row) : null)) is { } kind)
            {
                Found[row] = kind;
                followsSummary = true;
                continue;
            }

            if (followsSummary)
            {
                groupStart = above.Count;
                groupSum = 0;
                followsSummary = false;
            }

            above.Add(row);
            groupSum += double.IsNaN(cell) ? 0 : cell;
            wholeSum += double.IsNaN(cell) ? 0 : cell;
        }
    }

    public Dictionary<int, Summary> Found { get; } = [];

    /// <summary>The rows among those that no label vouches for.</summary>
    public List<int> Bare { get; } = [];

    /// <summary>The labels of rows whose arithmetic does not agree with them.</summary>
    public HashSet<string> Missed { get; } = [];

    /// <summary>The rows of the group, and then all those above.</summary>
    private IEnumerable<int[]> Scopes =>
        ((int[])[groupStart, 0]).Distinct().Select(start => above.Skip(start).ToArray());

    private Summary? ByLabel(int row, Label? label)
    {
        if (label is null || Missed.Contains(label.Text) || Missed.Count >= MostMisses)
        {
            return null;
        }

        Summary? kind = Array.Find(label.Kinds, kind => Scopes.Any(scope => arithmetic.Shows(kind, row, scope)));
        if (kind is null)
        {
            Missed.Add(label.Text);
        }

        return kind;
    }

    private Summary? AsBareTotal(int row)
    {
        if (bareMisses < MostMisses
            && Scopes.Any(scope => scope.Length >= FewestSummed && arithmetic.IsExactTotal(row, scope)))
        {
            Bare.Add(row);
            return Summary.Total;
        }

        bareMisses++;
        return null;
    }
}
