using OxyPlot;
using Tables.Catalogue.Wording;
using Tables.Documents;
using Tables.Documents.Charts;
using Tables.Regression;
using Tables.Regression.Faults;
using Tables.Regression.Faults.Models;
using Tables.Regression.Fitting;

namespace Tables.Diagnosis.Figures;

/// <summary>The residuals drawn so that a model's fault shows, and the same rows under the better model.</summary>
internal sealed class FaultPlots(Findings findings, BetterModel better)
{
    private const int MostSmoothed = 5000;
    private const double Jitter = 0.3;

    private static readonly LineStyle[] Styles = [LineStyle.Solid, LineStyle.Dash, LineStyle.Dot, LineStyle.DashDot];

    private readonly Explanation model = new(findings.Model);
    private readonly Refit others = findings.Verdict.Others;

    // A measured predictor makes the better axis, and a grouping the better key.
    private int[] Predictors => [.. better.Chief.Remedy.Predictors.OrderBy(model.IsGrouping)];

    public Figure Fault()
    {
        string pattern = (better.Chief.Remedy.Fault, Predictors.Length) switch
        {
            (ModelFault.Spread, _) =>
                "The lines are two local standard deviations from 0, and would be level if the spread were equal.",
            (_, 2) => "The smooth lines would all stay at 0 if there were no interaction.",
            _ => "If the model were right, the smooth line would stay at 0, in an even band of points.",
        };
        string rows = findings.Verdict.Rows.Count > 0 ? ", without the named rows" : "";
        return new Figure("model-fault", $"The residuals of your model{rows}. {pattern}", VerdictPlots.Height, PlotFault);
    }

    public Figure Mended()
    {
        string spread = better.Weighting is { } weighting
            ? $", with a spread that changes with {Plain.And(weighting.Sources)}"
            : "";
        string caption = $"The residuals of the better model, {Plain.Shorten(better.Reading.Model.Formula, 160)}{spread}.";
        return new Figure("better-model", caption, VerdictPlots.Height, () =>
        {
            SettledFit fit = better.Reading.Settle();
            bool isSample = fit.Fit.Rank == 1 && fit.Fit.Problem.HasIntercept;
            double[] across = isSample
                ? Array.ConvertAll(findings.Model.RowNumbers, row => (double)row)
                : fit.FittedValues();
            string title = isSample ? "row" : $"fitted {fit.Fit.Problem.ResponseLabel}";
            DataPoint Place(int row) => new(across[row], fit.Standardised(row));
            PlotModel plot = findings.VerdictPoints(title, "standardised residual", Place).Plot([], [-3, 3]);
            plot.Level(null, 0, LineStyle.Dot);
            return plot;
        });
    }

    private PlotModel PlotFault()
    {
        int predictor = Predictors.FirstOrDefault();
        bool isGrouping = model.IsGrouping(predictor);
        bool hasLevels = predictor > 0 && model[predictor].Kind == EffectKind.Factor;
        double[] across = predictor == 0
            ? [.. Enumerable.Range(0, findings.Fit.N).Select(others.Fitted)]
            : Values(predictor);
        DataPoint Place(int row) => others.Lacks(row) ? DataPoint.Undefined : new(across[row], others.Studentized(row));

        // Steps of the golden ratio spread a level's points evenly.
        DataPoint Shown(int row) =>
            new(Place(row).X + (hasLevels ? Jitter * ((row * 0.618034 % 1) - 0.5) : 0), Place(row).Y);
        int[] sample = [.. findings.Influence.Shuffle.Sample(MostSmoothed).Where(row => double.IsFinite(Place(row).Y))];

        // An interaction shows in the lines' slopes, which a wide span makes plain.
        double span = Predictors.Length == 2 ? 1 : 0.5;
        DataPoint[] Smooth(IEnumerable<DataPoint> points) =>
            isGrouping ? Smoother.Means([.. points]) : Smoother.Through([.. points], span);

        (string? Title, DataPoint[] Points, LineStyle Style)[] lines = better.Chief.Remedy.Fault == ModelFault.Spread
            ? Band(Smooth(sample.Select(Place).Select(point => new DataPoint(point.X, Math.Abs(point.Y)))))
            : [.. Parts(sample).Zip(Styles, (part, style) => ((string?)part.Title, Smooth(part.Rows.Select(Place)), style))];
        string title = predictor == 0 ? $"fitted {findings.Model.ResponseName}" : model[predictor].Variable;
        double[] heights = [.. lines.SelectMany(line => line.Points).Select(point => point.Y)];
        PlotModel plot = findings.VerdictPoints(title, "studentized residual t", Shown).Plot([], heights);
        if (hasLevels)
        {
            plot.NameLevels(place => LevelName(predictor, place), model[predictor].Levels.Length);
        }

        plot.Line(null, [new(plot.Axes[0].Minimum, 0), new(plot.Axes[0].Maximum, 0)], LineStyle.Dot, Chart.Quiet);
        Array.ForEach(lines, line => plot.Line(line.Title, line.Points, line.Style, Chart.Accent));
        return plot;
    }

    /// <summary>The mean size of a normal error is √(2/π) of its standard deviation.</summary>
    private static (string?, DataPoint[], LineStyle)[] Band(DataPoint[] sizes)
    {
        DataPoint[] Edge(int side) =>
            [.. sizes.Select(size => new DataPoint(size.X, side * Math.Sqrt(2 * Math.PI) * Math.Max(0, size.Y)))];
        return [("±2 standard deviations", Edge(1), LineStyle.Solid), (null, Edge(-1), LineStyle.Solid)];
    }

    /// <summary>The rows that share a smooth line: all of them, or those alike in the second predictor of an interaction.</summary>
    private IEnumerable<(string Title, int[] Rows)> Parts(int[] rows)
    {
        if (Predictors is not [_, var second])
        {
            return [("local mean", rows)];
        }

        double[] values = Values(second);
        double median = rows.Select(row => values[row]).Order().ElementAt(rows.Length / 2);
        string name = Plain.Shorten(model[second].Variable, 20);
        string TitleOf(int row) => model.IsGrouping(second)
            ? $"{name} = {Plain.Shorten(LevelName(second, values[row]), 14)}"
            : $"{(values[row] < median ? "low" : "high")} {name}";
        return rows.GroupBy(TitleOf)
            .OrderByDescending(part => part.Count())
            .ThenBy(part => part.Key)
            .Select(part => (part.Key, part.ToArray()));
    }

    /// <summary>A factor's levels stand at 0, 1 and so on, in their order.</summary>
    private double[] Values(int predictor)
    {
        double[] groups = [.. model[predictor].Levels.Select(level => level.Group)];
        double[] values = model.Values(predictor);
        return groups.Length == 0 ? values : Array.ConvertAll(values, value => (double)Array.IndexOf(groups, value));
    }

    private string LevelName(int predictor, double place) => model[predictor].Levels is [_, ..] levels
        ? levels.ElementAtOrDefault((int)Math.Round(place))?.Name ?? ""
        : Numbers.Plain(place);
}
