using Tables.Catalogue.Cells;
using Tables.Catalogue.Statistics;
using Tables.Web.Computing;

namespace Tables.Web.Results;

/// <summary>A density, as the probabilities of equal steps. Every law has those, and they are finite where a density is not.</summary>
/// <param name="Left">Where the first step starts.</param>
/// <param name="Right">Where the last one ends.</param>
/// <param name="Masses">The probability of each step.</param>
/// <param name="Top">The probability that is drawn at full height.</param>
internal sealed record Curve(double Left, double Right, double[] Masses, double Top)
{
    // A peak is cut off at so many times the height of the tail that is shaded, which could not be seen otherwise.
    private const double TallestPeak = 22;

    public bool IsCut => Masses.Max() > Top;

    /// <summary>Where a value lies, from 0 at the left to 1 at the right.</summary>
    public double Place(double value) => Math.Clamp((value - Left) / (Right - Left), 0, 1);

    public bool Holds(double value) => value >= Left && value <= Right;

    /// <param name="cell">The law.</param>
    /// <param name="band">The cut-offs, which it always reaches.</param>
    /// <param name="marks">Further values, which it reaches if they are not far away.</param>
    /// <param name="run">Runs a job.</param>
    /// <param name="progress">Takes the share that is done.</param>
    public static async Task<Curve> Compute(Cell cell, Band band, double[] marks, Func<Job, Task<double>> run, Action<double> progress)
    {
        Cell row = cell with { Familywise = false, Alpha = 0.01, Tail = cell.Measure.IsTest ? cell.Tail : Tail.Upper };
        double far = await run(new Job(row));

        // A test's law has quantiles as far as its median only.
        double opposite = cell.Measure.IsTest
            ? double.Lerp(await run(new Job(row with { Alpha = TestLaw.MostAlpha })), far, -0.7)
            : await run(new Job(row with { Tail = Tail.Lower }));
        double[] needed = [opposite, far, .. new[] { band.Lower, band.Upper }.OfType<double>()];
        double span = needed.Max() - needed.Min();
        double[] shown = [.. needed, .. marks.Where(mark => mark > needed.Min() - span && mark < needed.Max() + span)];
        double margin = Math.Max(0.07 * (shown.Max() - shown.Min()), 1e-12 * shown.Max());
        double left = shown.Min() > 2 * margin || shown.Min() < 0 ? shown.Min() - margin : 0;
        double right = shown.Max() + margin;

        double[] tails = new double[cell.Measure.IsSlow ? 41 : 121];
        for (int i = 0; i < tails.Length; i++)
        {
            double tail = await run(new Job(row, double.Lerp(left, right, i / (tails.Length - 1.0))));
            tails[i] = row.Tail == Tail.Upper ? tail : 1 - tail;
            progress((i + 1.0) / tails.Length);
        }

        double[] masses = [.. tails.Zip(tails.Skip(1), (before, after) => Math.Max(0, before - after))];
        int edge = Array.FindIndex(tails, tail => tail < (cell.Tail == Tail.Lower ? 0.95 : 0.05));
        return new Curve(left, right, masses, Math.Min(masses.Max(), TallestPeak * masses[Math.Clamp(edge - 1, 0, masses.Length - 1)]));
    }

    /// <summary>A few round values along the axis.</summary>
    public IEnumerable<(double Value, string Text)> Ticks()
    {
        double rough = (Right - Left) / (Left > 100 * (Right - Left) ? 4 : 6);
        double power = Math.Pow(10, Math.Floor(Math.Log10(rough)));
        double step = power * ((double[])[1, 2, 5, 10]).First(multiple => multiple * power >= rough);
        int decimals = Math.Max(0, -(int)Math.Floor(Math.Log10(step) + 1e-9));
        for (double count = Math.Ceiling(Left / step); count * step <= Right; count++)
        {
            double value = (count * step) + 0;
            bool isLong = Math.Abs(value) >= 1e6 || (decimals > 5 && value < 1e-3);
            yield return (value, isLong ? Catalogue.Wording.Numbers.Significant(value, 2) : Catalogue.Wording.Numbers.Fixed(value, decimals));
        }
    }
}
