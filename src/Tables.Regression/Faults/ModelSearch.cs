using Tables.Regression.Facts;
using Tables.Regression.Faults.Models;
using Tables.Regression.Fitting;
using Tables.Regression.Numerics;

namespace Tables.Regression.Faults;

/// <summary>Looks for remedies on the rows that may have a say. A row must not choose the model that clears it.</summary>
internal static class ModelSearch
{
    // A fault that so many rows do not show is too slight to matter.
    private const int MostRows = 5000, FewestRowsPerTerm = 5;
    private const double MostWork = 5e7;

    /// <summary>How many rows the remedies are tried on, or 0 if there are too many coefficients.</summary>
    public static int SampleSize(Fit fit)
    {
        int size = (int)Math.Min(Math.Min(fit.N, MostRows), MostWork / fit.Rank / fit.Rank);
        return size == fit.N || size >= FewestRowsPerTerm * fit.Rank ? size : 0;
    }

    /// <summary>The remedies that help, in the order in which to apply them.</summary>
    public static Trial[] Run(Reading reading, Levels levels)
    {
        Fit fit = reading.Influence.Fit;
        int[] sample = reading.Influence.Shuffle.Sample(SampleSize(fit));
        ILookup<int, int> replicates = sample.ToLookup(row => row, new SameValues([.. fit.Terms.Select(term => term.Values)]));

        // A row with replicates is not alone: they show whether it is wrong.
        int[] Lone(IEnumerable<NotableRow> facts) => [.. facts.Select(fact => fact.Row).Where(row => replicates[row].Count() == 1)];

        // A row with a far value has no say at all.
        int[] witnesses = [.. sample.Except(Lone(FarValues.Of(fit)))];
        Trial[] found = Search(reading, witnesses, levels);

        // Any other notable row that is off the fit may speak for a fault, but the others must show it too.
        IEnumerable<NotableRow> accused = InfluentialRows.Of(reading.Influence)
            .Concat(LargeResiduals.Of(reading.Influence, levels.Row))
            .Where(fact => !reading.IsKept[fact.Row]);
        int[] others = [.. witnesses.Except(Lone(accused))];
        bool restsOnThem = found.Length > 0 && others.Length < witnesses.Length && Search(reading, others, levels.Confirming).Length == 0;
        return restsOnThem ? [] : found;
    }

    private static Trial[] Search(Reading own, int[] rows, Levels levels)
    {
        // Where over a third of the rows are outside, the rest are no bulk to start from.
        bool hasBulk = own.IsKept.AsSpan().Count(false) <= Naming.Most(own.IsKept.Length);
        bool[] isKept = Array.ConvertAll(rows, row => own.IsKept[row] || !hasBulk);
        SettledFit? start = rows.Length > 0 ? SettledFit.TryOf(own.Model.OnRows(rows), isKept, levels.Row) : null;
        return start is null ? [] : [.. new RemedySearch(start, levels).Run()];
    }
}
