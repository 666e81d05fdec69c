using System.Runtime.CompilerServices;
using Tables.Generator.Input.Columns;

namespace Tables.Generator.Input.Summaries;

/// <summary>A row whose numbers are a statistic of other rows.</summary>
/// <param name="Row">The row.</param>
/// <param name="Kind">The statistic.</param>
/// <param name="Chance">Roughly how often an observation would agree so well.</param>
/// <param name="Cue">What else speaks for it.</param>
internal sealed record Agreement(int Row, Summary Kind, double Chance, Cue Cue)
{
    /// <summary>The chance, allowing for the cue.</summary>
    public double Doubt => Chance * Cue switch
    {
        Cue.Named => 2e-5,
        Cue.SetApart => 1e-3,
        _ => 1,
    };
}

/// <summary>Compares rows with the statistics of other rows.</summary>
internal sealed class SummaryFinder
{
    // A row of totals may hold a mean or a year in some column. Each such cell counts against it by this factor.
    private const double MisfitPenalty = 100;

    private readonly Cues cues;
    private readonly DataColumn[] columns;
    private readonly double[] units;

    public SummaryFinder(DataSet data, Cues cues)
    {
        this.cues = cues;
        columns = [.. data.Columns.Where(column => !column.IsText && column.NumberCount > 0 && !CountsEveryRow(column))];
        units = Array.ConvertAll(columns, UsualUnit);
    }

    public Tally[] Start() => Array.ConvertAll(units, unit => new Tally(unit));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(Tally[] tallies, int row)
    {
        for (int j = 0; j < columns.Length; j++)
        {
            tallies[j].Add(columns[j].Number(row));
        }
    }

    /// <summary>Lets the tallies compute quantiles of some rows.</summary>
    public void AllowSorting(Tally[] tallies, IEnumerable<int>? rows)
    {
        foreach ((Tally tally, DataColumn column) in tallies.Zip(columns))
        {
            tally.Cells = rows is null ? null : () => rows.Select(column.Number).Where(double.IsFinite);
        }
    }

    public Agreement? Best(int row, Tally[] tallies) => Summary.All.Select(kind => Compare(row, kind, tallies)).MinBy(found => found?.Chance);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Agreement? Compare(int row, Summary kind, Tally[] tallies)
    {
        double chance = 1;
        int fits = 0, misfits = 0;
        for (int j = 0; j < columns.Length; j++)
        {
            double cell = columns[j].Number(row);
            if (double.IsNaN(cell) || tallies[j].Count == 0)
            {
                continue;
            }

            double? coincidence = kind.Coincidence(cell, tallies[j]);
            if (coincidence is null && (!ReferenceEquals(kind, Summary.Total) || ++misfits > (columns.Length + 1) / 2))
            {
                return null;
            }

            chance *= coincidence ?? MisfitPenalty;
            fits += coincidence is null ? 0 : 1;
        }

        return fits > 0 && (misfits == 0 || chance < 0.1) ? new Agreement(row, kind, chance, cues.Of(row)) : null;
    }

    /// <summary>Whether a row is far above the others and near their total, as one is after the data were edited.</summary>
    public bool IsNearTotal(int row, Tally[] tallies) => columns.Zip(tallies).Any(pair =>
    {
        double cell = pair.First.Number(row);
        return cell > pair.Second.Most + pair.Second.Range && Math.Abs((cell / pair.Second.Sum) - 1) < 0.5;
    });

    // Spreadsheets and pandas number a summary row along with the others.
    private static bool CountsEveryRow(DataColumn column) =>
        Enumerable.Range(1, column.Count - 1).All(row => column.Number(row) == column.Number(row - 1) + 1);

    private static double UsualUnit(DataColumn column)
    {
        double[] sample = [.. Enumerable.Range(0, column.Count).Select(column.Number).Where(double.IsFinite).Take(200).Select(Summary.UnitOf).Order()];
        return sample[sample.Length / 3];
    }
}
