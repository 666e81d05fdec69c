using Tables.Catalogue.Statistics;
using Tables.Catalogue.Wording;

namespace Tables.Catalogue.Cells;

/// <summary>A cell's law as a distribution: either tail, at any value or probability. What it cannot give is refused with the reason.</summary>
internal static class Distribution
{
    private const double LeastProbability = 1e-100;

    public static double Quantile(Cell cell, double probability)
    {
        if (probability is not (0 or (>= LeastProbability and <= 1)))
        {
            throw new InputException($"a probability must be 0, or from 1e-100 to 1, but is {Numbers.Plain(probability)}.");
        }

        Cell asked = IsOfOtherTail(cell)
            ? cell with { Tail = cell.Measure.UsualTail, Alpha = 1 - probability }
            : cell with { Alpha = probability };
        if (cell.Measure.Exact is TestLaw test && (asked.Alpha < test.LeastAlpha || asked.Alpha > TestLaw.MostAlpha))
        {
            throw new InputException($"{cell.Measure} has quantiles only where its {asked.Tail.Name()} tail is from {Numbers.Plain(test.LeastAlpha)} to {TestLaw.MostAlpha}.");
        }

        Answer answer = Calculator.CutOff(asked);
        bool isBelow = cell.Measure.IsSymmetric && (asked.Tail == Tail.Lower) == (asked.Alpha < 0.5);
        return answer.Note == Calculator.Unbounded ? (isBelow ? double.NegativeInfinity : double.PositiveInfinity) : answer.ValueFor(asked);
    }

    public static double Probability(Cell cell, double value) => IsOfOtherTail(cell)
        ? 1 - Probability(cell with { Tail = cell.Measure.UsualTail }, value)
        : Calculator.PValue(cell, value).ValueFor(cell);

    public static double Density(Cell cell, double value)
    {
        if ((cell.Unsupported() is { } obstacle && !cell.Measure.IsTest ? obstacle : cell.OutOfRange()) is { } reason)
        {
            return new Answer(null, reason).ValueFor(cell);
        }

        return cell.Measure.Under(cell.Method) switch
        {
            Law law when cell.N != Cell.Infinite => law.At(cell.On(null)).Density(value),
            SamplingLaw sampling when sampling.At(cell.On(null)) is { } law => law.Density(value),
            GrubbsLaw law when cell.N <= cell.Measure.Parameters[0].Most => law.At(cell.On(null)).Density(value),
            _ =>
                throw new InputException($"{cell.Subject()}: it has probabilities and quantiles here, but no density."),
        };
    }

    /// <summary>A test is computed in the tail where it rejects, and its other tail is one less that.</summary>
    private static bool IsOfOtherTail(Cell cell) => cell.Measure.IsTest && cell.Tail != cell.Measure.UsualTail;
}
