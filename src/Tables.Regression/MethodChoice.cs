using Tables.Catalogue.Cells;
using Tables.Catalogue.Statistics;
using Tables.Catalogue.Wording;
using Tables.Regression.Fitting;

namespace Tables.Regression;

/// <summary>The method for a fit, and a line on why.</summary>
/// <param name="Method">The method.</param>
/// <param name="Reason">A sentence for the reader, or nothing.</param>
/// <param name="ComparesWithGaussian">Whether a statistic with no law on a design keeps its Gaussian one.</param>
internal sealed record MethodChoice(Method Method, string Reason = "", bool ComparesWithGaussian = false)
{
    private const double Slack = 1.25;

    public static MethodChoice For(Influence influence, Standard standard)
    {
        string? misfit = influence.Fit.Problem switch
        {
            { HasIntercept: false } => "has no intercept",
            { HasDummies: true } => "has dummy variables",
            { Weights: not null } => "has weights",
            _ => null,
        };
        if (standard.Method is { } asked)
        {
            bool isUnsuited = asked == Method.Exact && misfit is not null;
            return new(asked, isUnsuited ? "This model does not meet that, so only r and t keep their stated rate; the method design suits it." : "");
        }

        if (misfit is not null)
        {
            return new(Method.Design, $"The tables' cut-offs (exact) do not apply, because the model {misfit}.");
        }

        (Measure Measure, double Ratio) worst = Drifts(influence, standard)
            .DefaultIfEmpty((Measure.T, Ratio: 1)).MaxBy(drift => Math.Abs(Math.Log(drift.Ratio)));
        return Math.Abs(Math.Log(worst.Ratio)) <= Math.Log(Slack)
            ? new(Method.Exact, $"On this design its cut-offs keep their rate within a factor of {Slack}.", ComparesWithGaussian: true)
            : new(
                Method.Design,
                $"On this design the tables' cut-off (exact) for {worst.Measure} would fire {Numbers.Significant(worst.Ratio, 3)} times as often as it claims.",
                ComparesWithGaussian: true);
    }

    /// <summary>The method for one statistic.</summary>
    public Method Of(Diagnostic diagnostic, Standard standard, Fit fit)
    {
        if (diagnostic.Measure == Measure.Dfbetas)
        {
            return diagnostic.MethodNear(standard.Method ?? Method.Design, fit);
        }

        return ComparesWithGaussian && diagnostic.Measure.ForDesign is null ? Method.Exact : Method;
    }

    /// <summary>Whether a statistic is judged by Gaussian data where the others are judged by this design.</summary>
    public bool IsComparison(Screen screen) => ComparesWithGaussian && screen.Measure.ForDesign is null;

    /// <summary>The true rate of each Gaussian cut-off over its stated rate. All count, so that choosing statistics changes no number.</summary>
    private static IEnumerable<(Measure Measure, double Ratio)> Drifts(Influence influence, Standard standard)
    {
        Fit fit = influence.Fit;
        foreach (Measure measure in Diagnostic.All.Select(each => each.Measure).Where(each => each.ForDesign is not null && !fit.IsPerfect))
        {
            foreach (Cell side in new Cell(measure, Method.Exact, fit.N, fit.P, standard.Alpha, measure.UsualTail, standard.Familywise).Sides())
            {
                Cell onDesign = side with { Method = Method.Design, Familywise = false };
                if (Calculator.CutOff(side).Checked is { } cutOff
                    && Calculator.PValue(onDesign, cutOff, influence.Design).Checked is { } rate)
                {
                    yield return (measure, rate / side.LawAlpha);
                }
            }
        }
    }
}
