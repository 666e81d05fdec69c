using MathNet.Numerics.Statistics;
using Tables.Catalogue.Cells;
using Tables.Catalogue.Statistics;
using Tables.Catalogue.Wording;

namespace Tables.Regression.Samples;

/// <summary>The values of one laboratory, or of another group.</summary>
internal sealed record Group(string Name, int[] Rows, double[] Values)
{
    // Distances from the first value keep the variance of equal values at 0.
    public double Variance => Values.Select(value => value - Values[0]).Variance();
}

/// <summary>Cochran's C and Mandel's h and k, as ISO 5725-2 applies them.</summary>
internal sealed class GroupTests
{
    public const string MandelH = "mandel-h";

    private readonly Group[] groups, replicated;
    private readonly int usualSize;

    public GroupTests(Group[] groups)
    {
        this.groups = groups;
        replicated = [.. groups.Where(group => group.Values.Length > 1)];

        // Of two sizes that are as common, the smaller gives the higher cut-offs.
        usualSize = replicated.CountBy(group => group.Values.Length).OrderBy(size => (-size.Value, size.Key)).FirstOrDefault().Key;
    }

    public static string[] Names { get; } = [Measure.Cochran.Name, MandelH, Measure.MandelK.Name];

    /// <summary>The number of variances that C and k compare, and the degrees of freedom that each is taken to have.</summary>
    public (int Groups, int Freedom) Shape => (replicated.Length, usualSize - 1);

    /// <summary>Null if the groups are all of one size.</summary>
    public string? Note => Array.TrueForAll(groups, group => group.Values.Length == groups[0].Values.Length)
        ? null
        : $"The groups differ in size. As in ISO 5725-2, C and k take the commonest size, {usualSize}, so the cut-offs and p-values are approximate."
            + (replicated.Length < groups.Length ? $" They leave out {Numbers.Count(groups.Length - replicated.Length, "group")} of one value." : "");

    public Outcome[] Run(string name, double alpha)
    {
        if (name == MandelH)
        {
            Require(groups.Length >= 3, $"{name} needs at least three groups.");
            double[] means = [.. groups.Select(group => group.Values.Mean())];
            (double mean, double deviation) = means.MeanStandardDeviation();
            Require(deviation > 1e-14 * Math.Abs(mean), $"{name} has no value, since the groups' means are all equal.");
            Cell ofMeans = Cell.Usual(Measure.U, Method.Exact, groups.Length, 0, alpha);
            return Judge(name, SampleTests.BothEnds, ofMeans, groups.Zip(means, (group, own) => (group, (own - mean) / deviation)));
        }

        Require(replicated.Length >= 2, $"{name} needs at least two groups with two or more values each.");
        double total = replicated.Sum(group => group.Variance);
        Require(total > 0, $"{name} has no value, since the values within each group are all equal.");
        Cell cell = Cell.Usual(Domain.Statistic(name), Method.Exact, Shape.Groups, 0, alpha).With("df", Shape.Freedom);
        IEnumerable<(Group, double)> statistics = cell.Measure == Measure.Cochran
            ? replicated.OrderByDescending(group => group.Variance).Take(1).Select(group => (group, group.Variance / total))
            : replicated.Select(group => (group, Math.Sqrt(replicated.Length * group.Variance / total)));
        return Judge(name, "upper", cell, statistics);
    }

    private static void Require(bool holds, string complaint)
    {
        if (!holds)
        {
            throw new InputException(complaint);
        }
    }

    private static Outcome[] Judge(string name, string end, Cell cell, IEnumerable<(Group Group, double Statistic)> statistics)
    {
        double cutOff = Calculator.CutOff(cell).ValueFor(cell);
        return
        [
            .. from each in statistics
               let pValue = Calculator.PValue(cell, Math.Abs(each.Statistic)).ValueFor(cell)
               select new Outcome(name, end, each.Group.Rows, each.Statistic, cutOff, pValue, pValue < cell.Alpha) { Level = each.Group.Name },
        ];
    }
}
