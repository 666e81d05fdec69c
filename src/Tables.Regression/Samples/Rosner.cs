using MathNet.Numerics.Distributions;
using MathNet.Numerics.Random;
using MathNet.Numerics.Statistics;
using Tables.Catalogue.Cells;
using Tables.Catalogue.Statistics;
using Tables.Catalogue.Wording;

namespace Tables.Regression.Samples;

/// <summary>Rosner's generalized ESD (1983): take out the furthest value, step by step. All are outliers up to the last step that is significant.</summary>
internal sealed class Rosner
{
    public const string Name = "esd";
    public const int MostSteps = 100;

    private const int MostValues = 10_000, UsualSteps = 10, MostSamples = 40_000;
    private const double MostWork = 2e8;

    private readonly int stepCount, samples;
    private readonly Lazy<double> rate;

    /// <param name="values">The sample.</param>
    /// <param name="alpha">The nominal level.</param>
    /// <param name="asked">The number of steps, or null for ten, or half of the values if that is fewer.</param>
    public Rosner(double[] values, double alpha, int? asked)
    {
        int n = Domain.Whole(values.Length, 3, MostValues, $"the number of values for {Name}");
        int steps = Domain.Whole(asked ?? Math.Min(UsualSteps, n / 2), 1, n - 2, $"--esd-steps, for {n} values,");
        Cell Step(int step) => Cell.Usual(Measure.U, Method.Exact, n - step, 0, alpha) with { Familywise = true };
        double[] cutOffs = [.. Enumerable.Range(0, steps).Select(step => Calculator.CutOff(Step(step)).Checked.GetValueOrDefault())];

        OrderedSample sample = OrderedSample.BothEnds(values)[0];
        (int Place, double Deviation)[] taken =
            [.. Peel(sample.Values).Take(steps).TakeWhile(each => double.IsFinite(each.Deviation))];
        int outliers = Enumerable.Range(1, taken.Length)
            .LastOrDefault(count => taken[count - 1].Deviation > cutOffs[count - 1]);
        Outcomes =
        [
            .. taken.Select((each, step) => new Outcome(
                Name, SampleTests.BothEnds, [sample.Rows[each.Place]], each.Deviation, cutOffs[step],
                Calculator.PValue(Step(step), each.Deviation).Checked, step < outliers)),
        ];

        (stepCount, samples) = (steps, (int)Math.Min(MostSamples, MostWork / n / (steps + 10)));
        rate = new(() => Simulate(n, cutOffs, samples));
    }

    /// <summary>One for each step, until the values that are left are all equal.</summary>
    public Outcome[] Outcomes { get; }

    /// <summary>It is simulated when it is first asked for, and takes far longer than the test.</summary>
    public double FalseAlarmRate => rate.Value;

    public string Note =>
        $"{Name} takes {Numbers.Count(stepCount, "step")}, with the cut-offs of Rosner (1983, Technometrics 25, 165–172) "
        + "and Bonferroni's p-value for each. Its true false-alarm rate is "
        + $"{Numbers.Percent(FalseAlarmRate)}, with a standard error of {Numbers.Percent(RateError, 1)}, in {samples:N0} simulated samples.";

    private double RateError => Math.Sqrt(FalseAlarmRate * (1 - FalseAlarmRate) / samples);

    /// <summary>The place of each value in turn that is furthest from the mean of those left, and how far in their standard deviations.</summary>
    private static IEnumerable<(int Place, double Deviation)> Peel(double[] ordered)
    {
        int first = 0, last = ordered.Length - 1;
        while (last - first >= 2)
        {
            (double mean, double deviation) = ArrayStatistics.MeanStandardDeviation(ordered[first..(last + 1)]);
            int place = Math.Abs(ordered[first] - mean) >= Math.Abs(ordered[last] - mean) ? first++ : last--;
            yield return (place, Math.Abs(ordered[place] - mean) / deviation);
        }
    }

    private static double Simulate(int n, double[] cutOffs, int samples)
    {
        Random random = new Xoshiro256StarStar(n, threadSafe: false);
        double[] values = new double[n];
        int alarms = 0;
        for (int sample = 0; sample < samples; sample++)
        {
            Normal.Samples(random, values, 0, 1);
            Array.Sort(values);
            alarms += cutOffs.Zip(Peel(values)).Any(step => step.Second.Deviation > step.First) ? 1 : 0;
        }

        return (double)alarms / samples;
    }
}
