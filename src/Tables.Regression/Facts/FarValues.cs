using System.Runtime.CompilerServices;
using Tables.Regression.Fitting;
using Tables.Regression.Numerics;

namespace Tables.Regression.Facts;

/// <summary>A predictor's value is far if the gap to the next value is wider than the range of all the others.</summary>
internal static class FarValues
{
    private const int FewestValues = 6;

    // A value that more of the rows share, such as a zero, is a group of its own.
    private const double MostShare = 0.25;

    public static IEnumerable<NotableRow> Of(Fit fit) =>
        Predictors(fit.Problem).SelectMany(term => In(term, fit.Problem)).DistinctBy(fact => fact.Row);

    /// <summary>The design's columns, with a polynomial's first standing for its variable. Products and powers come last.</summary>
    private static IEnumerable<Term> Predictors(Problem problem) => problem.Terms
        .Where((term, index) => !term.IsIntercept && !term.IsCode && !IsHigherPower(problem, index))
        .OrderBy(term => problem.EffectOf(term).Kind == EffectKind.Derived);

    private static bool IsHigherPower(Problem problem, int index) =>
        index > 0
            && problem.EffectOf(problem.Terms[index]).Kind == EffectKind.Number
            && problem.Terms[index - 1].Predictor == problem.Terms[index].Predictor;

    private static IEnumerable<NotableRow> In(Term term, Problem problem)
    {
        (double least, double second) = FirstTwo(term.Values, sign: 1);
        (double most, double lastButOne) = FirstTwo(term.Values, sign: -1);
        (double value, double next, double otherEnd) = most - lastButOne > second - least
            ? (most, lastButOne, least)
            : (least, second, most);

        // Rounding must not decide for steps that double, where the gap and the range may be equal.
        double excess = Math.Abs((value - next) / (next - otherEnd));
        if (!(excess > 1 + 1e-9) || term.Values.Distinct().Take(FewestValues).Count() < FewestValues)
        {
            return [];
        }

        Effect effect = problem.EffectOf(term);
        string name = effect.Variable == effect.Label ? term.Name : effect.Variable;
        string Show(double inColumn) => Figures.Datum(effect.ValueAt(inColumn));
        string Describe() =>
            $"{name} is {Show(value)}, and the others run from {Show(Math.Min(next, otherEnd))} to {Show(Math.Max(next, otherEnd))}.";
        int[] rows = Places.Of(term.Values, value);
        return rows.Length <= MostShare * term.Values.Length
            ? rows.Select(row => new NotableRow(row, NotableReason.FarValue, excess, Describe) { Term = name })
            : [];
    }

    /// <summary>The two least distinct values, or with a sign of −1 the two greatest.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static (double First, double Second) FirstTwo(double[] values, int sign)
    {
        double first = double.PositiveInfinity, second = double.PositiveInfinity;
        foreach (double value in values)
        {
            double signed = sign * value;
            if (signed < second && signed != first)
            {
                (first, second) = signed < first ? (signed, first) : (first, signed);
            }
        }

        return (sign * first, sign * second);
    }
}
