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
        return SettledFit.TryOf(better.Apply(own.Model), start, levels.Naming, sample) is { } fit
            ? better with { Fit = fit }
            : null;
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

    /// <summary>A careful search starts from the bulk of the rows. A bold one starts from them all, and is heard only with cause.</summary>
    private BetterModel? Best()
    {
        // A curve or a fan can be bent through any far-out group, so such a group is no evidence for one.
        bool[] isFar = isKept.Contains(false)
            ? Outskirts.Find(sampled.Problem.Terms, OutlierSearch.StartLevel)
            : new bool[isKept.Length];
        BetterModel? careful = Search([.. Rows.Where(row => isKept[row] || !isFar[row])], row => isKept[row]);
        int outside = (careful?.Fit.IsKept ?? isKept).AsSpan().Count(false);
        bool hasBulk = outside <= Naming.Most(isKept.Length);
        if ((hasBulk && (careful is null || outside == 0)) || Search(Rows, _ => true) is not { } bold)
        {
            return careful;
        }

        if (careful is null)
        {
            return bold;
        }

        // Once the bulk has shown a curve, the rows at its ends are evidence for its form. Otherwise they may only choose a scale.
        bool onlyRescales = !bold.Mends(ModelFault.Curve) && !bold.Mends(ModelFault.Spread);
        bool isSupported = !hasBulk || careful.Mends(ModelFault.Curve) || onlyRescales;
        return isSupported && pricing.IsCheaper(bold.Fit, careful.Fit) ? bold : careful;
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

        return better with { Fit = HiddenGroup.Expose(fit, pricing, levels) };
    }
}
