using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;
using Tables.Regression.Fitting;
using Tables.Regression.Numerics;

namespace Tables.Regression.Outliers;

/// <summary>The forward search as a test of exact size, by simulation on the design in hand.</summary>
/// <remarks>
/// Each step of the path is scaled by its own null mean and spread, and the largest is the signal. Half of α goes to Bonferroni's t.
/// The other half is the chance of a stronger signal in a sample that Bonferroni's t passes, so the halves do not overlap.
/// </remarks>
internal sealed class SearchTest
{
    private const int Pilots = 200, Wave = 100, EnoughStronger = 60, EnoughToPass = 5, HalvesPerStart = 25;

    private readonly Influence influence;
    private readonly TestSettings settings;
    private readonly double[][] columns;
    private readonly TrimmedStart start;
    private readonly int seed;
    private readonly (double Mean, double Spread)[] steps;

    public SearchTest(Influence influence, bool[] isFar, TestSettings settings)
    {
        this.influence = influence;
        this.settings = settings;
        columns = [.. Fit.Q];

        // A small problem can afford more starts, and needs them. A tiny one has few halves to find.
        double wanted = Math.Min(30_000 / (Fit.N * (Fit.Rank + 2)), MathNet.Numerics.SpecialFunctions.Binomial(Fit.N, Fit.N / 2) / HalvesPerStart);
        start = new TrimmedStart(Fit.Rank, isFar, starts: (int)Math.Clamp(wanted, 10, 50));
        seed = influence.Shuffle.Seed;
        double[][] paths = [.. Simulate(seed: 0, first: 1, Pilots).Select(sample => sample.Path)];
        steps = [.. paths[0].Select((_, step) => paths.Select(path => Log(path[step])).MeanStandardDeviation())];
    }

    private Fit Fit => influence.Fit;

    private int MostSamples =>
        (int)Math.Min(Math.Ceiling(settings.NeedsPValue ? Math.Max(1000, 10 / settings.Alpha) : 4 / settings.Alpha), 20_000) - 1;

    public Finding Run()
    {
        ForwardSearch search = new(columns, start);
        double step = Resolution.Step(influence);
        double floor = Resolution.LeastVariance(Fit, step);
        double[] residuals = Resolution.Untied(influence, [.. Enumerable.Range(0, Fit.N)]);
        double[] path = search.Path(residuals, floor);
        (double signal, int strongest) = Signal(path);
        double single = Bonferroni.PValue(influence, step);
        int[] extreme = [influence.MostExtremeRow.GetValueOrDefault()];

        // Rows that join just before a group may only be the tail of the clean ones, so each has to stand out from those before it.
        bool StandsOut(int outside) =>
            path[outside - 1] > Bonferroni.CutOff(Fit.N - outside + 1, Fit.Rank, settings.Alpha);
        int[] Group()
        {
            int named = Enumerable.Range(1, strongest).LastOrDefault(StandsOut, strongest);
            search.Path(residuals, floor, stopAt: named);
            return search.Outside(named);
        }

        // No simulated p-value could be as small as Bonferroni's, and both halves name the same row. So simulating would change nothing.
        if (single < 1.0 / (MostSamples + 1) && 2 * single <= settings.Alpha && Group().SequenceEqual(extreme))
        {
            return new Finding(2 * single, extreme);
        }

        (double halfOfP, bool isBound) = HalfOfPValue(signal);
        double pValue = Math.Min(1, 2 * Math.Min(halfOfP, single));
        if (pValue > settings.Alpha)
        {
            return new Finding(pValue, []);
        }

        return 2 * halfOfP > settings.Alpha ? new Finding(pValue, extreme) : new Finding(pValue, Group()) { IsBound = isBound && halfOfP <= single };
    }

    private static double Log(double t) => Math.Log(Math.Max(t, 1e-3));

    /// <summary>The largest scaled step, and the number of rows outside there.</summary>
    private (double Size, int Outside) Signal(double[] path) =>
        path.Select((t, step) => (Size: (Log(t) - steps[step].Mean) / Math.Max(steps[step].Spread, 1e-3), Outside: step + 1)).MaxBy(each => each.Size);

    /// <summary>The least a for which the share of samples with a stronger signal and a Bonferroni p-value above a is at most a.</summary>
    private (double Half, bool IsBound) HalfOfPValue(double signal)
    {
        // Clean data soon meet enough stronger samples, and the simulation stops there (Besag and Clifford, 1991).
        int most = MostSamples;
        int enough = settings.NeedsPValue ? EnoughStronger : EnoughToPass;
        List<double> stronger = [];
        int done = 0;
        while (done < most && stronger.Count < enough)
        {
            int count = Math.Min(Wave, most - done);
            stronger.AddRange(Simulate(seed, Pilots + 1 + done, count)
                .Where(sample => Signal(sample.Path).Size >= signal)
                .Select(sample => sample.Single));
            done += count;
            settings.Progress?.Invoke((double)done / most);
        }

        double Share(double level) => (1.0 + stronger.Count(single => single > level)) / (done + 1);
        return (stronger.Append(0).Min(level => Math.Max(level, Share(level))), stronger.Count == 0);
    }

    /// <summary>Samples of clean errors, each from a stream of its own, so that the threads cannot change them.</summary>
    private (double[] Path, double Single)[] Simulate(int seed, int first, int count)
    {
        var samples = new (double[], double)[count];
        Loop.For(count, settings.Threads, () => new ForwardSearch(columns, start), (index, search) =>
        {
            double[] errors = new double[Fit.N];
            Normal.Samples(Shuffle.Stream(seed, first + index), errors, 0, 1);
            Fit.TakeOutFit(errors);
            samples[index] = (search.Path(errors, leastVariance: 1e-24), Bonferroni.PValue(influence.LargestStudentized(errors), Fit.N, Fit.Rank));
        });
        return samples;
    }
}
