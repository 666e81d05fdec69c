using MathNet.Numerics.Distributions;
using OxyPlot;
using Tables.Documents;
using Tables.Documents.Charts;
using Tables.Regression;
using Tables.Regression.Fitting;
using Tables.Regression.Outliers;
using Tables.Regression.Series;

namespace Tables.Diagnosis.Figures;

/// <summary>The pictures behind the verdict.</summary>
internal static class VerdictPlots
{
    public const double Height = 185;
    public const string CleanFitName = "verdict";

    /// <summary>The pictures for the first page: those that make a fault visible, or else the rows. A plain sample has only its shape to show.</summary>
    public static Block[] First(Findings findings)
    {
        if (findings.Verdict.Fault == ModelFault.Dependence)
        {
            return [TestPlots.InOrder(findings)];
        }

        if (findings.Verdict.Judgement.Better is not { } better)
        {
            return findings.Verdict.Fault == ModelFault.Tails ? [Quantiles(findings)] : Leverage(findings);
        }

        // The picture of the fault leaves out the named rows, and they must not be pushed to the next page.
        FaultPlots plots = new(findings, better);
        Figure fault = ShowsShape(findings) ? Quantiles(findings) : plots.Fault();
        return findings.Verdict.Rows.Count > 0 ? [plots.Mended(), fault] : [fault, plots.Mended()];
    }

    /// <summary>The pictures of the rows under the user's model that <see cref="First"/> has not shown.</summary>
    public static IEnumerable<Block> Others(Findings findings)
    {
        Block[] leverage = findings.Verdict.Fault == ModelFault.None ? [] : Leverage(findings);
        bool hasSeries = findings.Model.Times is not null || findings.Criteria.Tests.Contains(DurbinWatson.Name);
        Block[] series = hasSeries && findings.Verdict.Fault != ModelFault.Dependence ? [TestPlots.InOrder(findings)] : [];
        return ShowsShape(findings) ? [.. leverage, .. series] : [.. leverage, Quantiles(findings), .. series];
    }

    private static Block[] Leverage(Findings findings) => findings.Verdict.Others.Fit is null ? [] : [CleanFit(findings)];

    private static bool ShowsShape(Findings findings) =>
        findings.Verdict.Fault == ModelFault.Tails
            || (findings.Verdict.Fault == ModelFault.Scale && findings.Model.Effects.Length == 0);

    private static Figure CleanFit(Findings findings)
    {
        OutlierVerdict verdict = findings.Verdict;
        Refit clean = verdict.Others;
        string caption = verdict.Rows.Count > 0
            ? "Residuals against leverage, from the fit without the named rows. A named row has the values that it would have if it alone were put back."
            : "Residuals against leverage. No row is named.";
        return new Figure(CleanFitName, caption, Height, () =>
        {
            DataPoint Place(int row) => new(1 - (1 / (1 + clean.Potential(row))), clean.Studentized(row));
            double bound = Bonferroni.CutOff(findings.Fit.N, findings.Fit.Rank, findings.Criteria.Alpha);
            PlotModel model = findings.VerdictPoints("leverage h", "studentized residual t", Place).Plot([0], [-bound, bound]);
            model.Level($"Bonferroni's cut-off for one row, ±{RowChart.Brief(bound)}", bound, LineStyle.Dash);
            model.Level(null, -bound, LineStyle.Dash);
            return model;
        });
    }

    private static Figure Quantiles(Findings findings)
    {
        const string Caption = "Normal Q-Q plot of the fit to all the rows. "
            + "With clean errors on this design, each point is inside the envelope in 95% of samples.";
        return new Figure("normal-quantiles", Caption, Height, () =>
        {
            Influence influence = findings.Influence;
            int[] order = [.. Enumerable.Range(0, findings.Fit.N).Where(row => influence.Leverage(row) < 1).OrderBy(influence.Studentized)];
            double Score(int rank) => Normal.InvCDF(0, 1, (rank + 0.625) / (order.Length + 0.25));
            double[] scores = [.. Enumerable.Repeat(double.NaN, findings.Fit.N)];
            foreach ((int rank, int row) in order.Index())
            {
                scores[row] = Score(rank);
            }

            (int Rank, double Low, double High)[] envelope = Envelope.Simulate(influence, findings.Workers.Threads);
            Scatter points = findings.VerdictPoints("normal quantile", "studentized residual t", row => new(scores[row], influence.Studentized(row)));
            PlotModel model = points.Plot([], [envelope[0].Low, envelope[^1].High]);
            model.Line("95% envelope", envelope.Select(each => new DataPoint(Score(each.Rank), each.Low)), LineStyle.Dash, OxyColors.Black);
            model.Line(null, envelope.Select(each => new DataPoint(Score(each.Rank), each.High)), LineStyle.Dash, OxyColors.Black);
            return model;
        });
    }
}
