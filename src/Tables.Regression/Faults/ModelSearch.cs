using Tables.Regression.Faults.Models;
using Tables.Regression.Fitting;
using Tables.Regression.Outliers;

namespace Tables.Regression.Faults;

/// <summary>Finds a better model on a sample of the rows, so that outliers can neither make a fault nor hide one, and fits it to all.</summary>
internal sealed class ModelSearch
{
    // A fault that so many rows do not show is too slight to matter.
    private const int MostRows = 5000, FewestRowsPerTerm = 5;
    private const double MostWork = 5e7;
    private const int TrimmedStarts = 20;

    private readonly Explanation sampled;
    private readonly bool[] isKept;
    private readonly Levels levels;
    private readonly RemedySearch remedies;
    private readonly Pricing pricing;

    private ModelSearch(SettledFit own, int[] sample, Levels levels)
    {
        this.levels = levels;
        sampled = own.Model.OnRows(sample);
        isKept = Array.ConvertAll(sample, row => own.IsKept[row]);
        pricing = new Pricing(own);
        remedies = new RemedySearch(levels, pricing);
    }

    private int[] Rows => [.. Enumerable.Range(0, isKept.Length)];

    /// <summary>How many rows the remedies are tried on, or 0 if there are too many coefficients.</summary>
    public static int SampleSize(Fit fit)
    {
        int size = (int)Math.Min(Math.Min(fit.N, MostRows), MostWork / fit.Rank / fit.Rank);
        return size == fit.N || size >= FewestRowsPerTerm * fit.Rank ? size : 0;
    }

    /// <summary>Null if no remedy helps.</summary>
    public static BetterModel? Run(SettledFit own, Shuffle shuffle, Levels levels)
    {
        int[] sample = shuffle.Sample(SampleSize(own.Fit));
        if (sample.Length == 0 || new ModelSearch(own, sample, levels).Best() is not { } better)
        {
            return null;
        }

        bool[] start = Scattered(better.Fit.IsKept, sample, own.N);
        return SettledFit.TryOf(better.Apply(own.Model), start, levels.Naming, sample) is { } fit ? better with { Fit = fit } : null;
    }

    private static bool[] Scattered(bool[] flags, int[] rows, int n)
    {
        bool[] all = new bool[n];
        foreach ((bool flag, int row) in flags.Zip(rows))
        {
            all[row] = flag;
        }

        return all;
    }

    private BetterModel? Best()
    {
        // A curve or a fan can be bent through any far-out group, so such a group is no evidence for one.
        bool[] isFar = isKept.Contains(false) ? Outskirts.Find(sampled.Problem.Terms, OutlierSearch.StartLevel) : new bool[isKept.Length];
        BetterModel? careful = Search([.. Rows.Where(row => isKept[row] || !isFar[row])], row => isKept[row]);

        // Once the bulk has shown a curve, the rows at its ends are evidence for its form. And with no clear bulk, all rows are.
        bool[] kept = careful?.Fit.IsKept ?? isKept;
        int outside = kept.AsSpan().Count(false);
        bool hasCurve = careful?.Mends(ModelFault.Curve) == true;
        if (outside <= (hasCurve ? 0 : Naming.Most(kept.Length)) || Search(Rows, _ => true) is not { } bold)
        {
            return careful;
        }

        return careful is null || pricing.IsCheaper(bold.Fit, careful.Fit) ? bold : careful;
    }

    /// <summary>Looks for remedies on some of the sample, and fits the outcome to all of it.</summary>
    private BetterModel? Search(int[] witnesses, Func<int, bool> startsIn)
    {
        SettledFit? start = SettledFit.TryOf(sampled.OnRows(witnesses), [.. witnesses.Select(startsIn)], levels.Row);
        if (start is null || remedies.Run(start) is not [.., var last] trials)
        {
            return null;
        }

        BetterModel better = new(trials, last.After);
        Explanation model = better.Apply(sampled);
        if (SettledFit.TryOf(model, Scattered(last.After.IsKept, witnesses, isKept.Length), levels.Naming) is not { } fit)
        {
            return null;
        }

        SettledFit? robust = FromTrimmedStart(model);
        bool findsGroup = robust?.KeptCount < fit.KeptCount && pricing.IsCheaper(robust, fit);
        return better with { Fit = findsGroup && robust is not null ? robust : fit };
    }

    /// <summary>The misfit of the user's model may have hidden a group, which a robust start finds under the better one.</summary>
    private SettledFit? FromTrimmedStart(Explanation model)
    {
        if (Influence.TryOf(model.Problem) is not { Fit: var fit } influence)
        {
            return null;
        }

        SubsetFit half = new([.. fit.Q]);
        TrimmedStart start = new(fit.Rank, Outskirts.Find(fit.Terms, OutlierSearch.StartLevel), TrimmedStarts);
        start.Find(half, Resolution.Untied(influence, Rows), new double[fit.N]);
        return SettledFit.TryOf(model, Array.ConvertAll(half.Members, member => member > 0), levels.Naming);
    }
}
