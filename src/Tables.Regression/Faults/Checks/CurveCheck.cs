using System.Runtime.CompilerServices;
using Tables.Regression.Faults.Models;
using Tables.Regression.Faults.Remedies;
using Tables.Regression.Fitting;
using static Tables.Regression.Numerics.Vectors;

namespace Tables.Regression.Faults.Checks;

/// <summary>F tests of the terms that a mean may lack: the next powers, the log or the reciprocal of each predictor, and each interaction of two.</summary>
internal sealed class CurveCheck(Explanation model, ResidualFit kept, ResidualFit all, double level)
{
    private const int MostInteracting = 30, MostInteractionColumns = 60, FurtherPowers = 3, FewRows = 3;
    private const double LeastNewShare = 1e-7, FullLeverage = 1 - 1e-8;

    public IEnumerable<Symptom> Symptoms()
    {
        // The remedies for one predictor look for much the same pattern, and count as one test.
        CurveRemedy[][] families = [.. Bends().Concat(Interactions()).Where(family => family.Length > 0)];
        return families.SelectMany(family => family)
            .Select(remedy => new Symptom(remedy, families.Length * PValue(remedy)));
    }

    /// <summary>Orthonormal columns for what is new in some columns.</summary>
    private static List<double[]> NewParts(ResidualFit rows, double[][] columns)
    {
        Factorisation parts = new();
        foreach (double[] column in columns)
        {
            double[] part = rows.Fit.Weigh(rows.Take(column));
            double size = Norm(part);
            rows.Fit.TakeOutFit(part);
            parts.Orthogonalise(part);
            if (Norm(part) > LeastNewShare * size)
            {
                parts.TryAdd(part);
            }
        }

        return parts.Q;
    }

    /// <summary>The share of the residual sum of squares that the parts leave, without the row that speaks most for them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double ShareLeft(Influence before, List<double[]> parts)
    {
        Fit fit = before.Fit;
        double[] after = [.. fit.Residuals], gained = new double[fit.N];
        foreach (double[] part in parts)
        {
            AddScaled(after, -Dot(part, fit.Residuals), part);
            AddProducts(gained, part, part);
        }

        static double Without(double sum, double residual, double leverage) =>
            leverage < FullLeverage ? sum - (residual * residual / (1 - leverage)) : sum;

        double left = Dot(after, after), most = 0;
        for (int row = 0; row < fit.N; row++)
        {
            double leverage = before.Leverage(row);
            double sumBefore = Without(fit.ResidualSquares, fit.Residuals[row], leverage);
            double sumAfter = Without(left, after[row], leverage + gained[row]);
            most = Math.Max(most, sumAfter / sumBefore);
        }

        return most;
    }

    /// <summary>A cube must not rest on a few rows. One after another, those that speak most for it are left out of its test.</summary>
    private static double PValueOfLastPower(ResidualFit rows, double[][] powers)
    {
        Problem problem = rows.Fit.Problem;
        Term[] added = [.. powers.Select(power => new Term("", problem.Effects.Length + 1, rows.Take(power)))];
        List<int> rest = [.. Enumerable.Range(0, rows.Fit.N)];
        Influence? With(Term[] terms) => Influence.TryOf((problem with { Terms = [.. problem.Terms, .. terms] }).OnRows([.. rest]));
        while (With(added[..^1]) is { } lower && With(added) is { } full)
        {
            if (rest.Count == rows.Fit.N - FewRows)
            {
                double shareLeft = full.Fit.ResidualSquares / lower.Fit.ResidualSquares;
                return Symptom.FTest(shareLeft, full.Fit.Rank - lower.Fit.Rank, full.Fit.N - full.Fit.Rank);
            }

            float ShareWithout(int place) => (float)(full.Parts(place).DeletedVariance / lower.Parts(place).DeletedVariance);
            rest.RemoveAt(Enumerable.Range(0, rest.Count).MaxBy(ShareWithout));
        }

        return 1;
    }

    private double PValue(CurveRemedy remedy)
    {
        ResidualFit rows = remedy.Predictors.Any(model.IsGrouping) ? all : kept;
        List<double[]> parts = NewParts(rows, remedy.Columns(model));
        double pValue = Symptom.FTest(ShareLeft(rows.Influence, parts), parts.Count, rows.Fit.N - rows.Fit.Rank - parts.Count - 1);
        return remedy is AddPowers { Exponents: [.., > 2] } && pValue <= level
            ? Math.Max(pValue, PValueOfLastPower(rows, remedy.Columns(model)))
            : pValue;
    }

    private IEnumerable<CurveRemedy[]> Bends()
    {
        yield return [.. new[] { new AddIntercept() }.Where(IsNew)];
        foreach (int predictor in model.Predictors.Where(predictor => !model.IsGrouping(predictor)))
        {
            int highest = model.Columns(predictor).Length + FurtherPowers;
            int[] next = [.. Enumerable.Range(2, highest - 1).Where(exponent => IsNew(new AddPowers(predictor, [exponent]))).Take(2)];
            IEnumerable<CurveRemedy> powers = Enumerable.Range(1, next.Length)
                .Select(count => new AddPowers(predictor, next[..count]));
            Transformation[] scales = model[predictor].AllowsLog ? [Transformation.Log, Transformation.Reciprocal] : [];
            yield return [.. powers, .. scales.Select(scale => new Rescale(predictor, scale))];
        }
    }

    private IEnumerable<CurveRemedy[]> Interactions()
    {
        int[] predictors = [.. model.Predictors];
        return
            from first in predictors
            from second in predictors
            where first < second && predictors.Length <= MostInteracting
            where model.Columns(first).Length * model.Columns(second).Length <= MostInteractionColumns
            select new CurveRemedy[] { new AddInteraction(first, second) };
    }

    private bool IsNew(CurveRemedy remedy) => NewParts(all, remedy.Columns(model)).Count > 0;
}
