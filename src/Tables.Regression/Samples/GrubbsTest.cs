using Tables.Catalogue.Cells;
using Tables.Catalogue.Statistics;
using Tables.Catalogue.Wording;
using Tables.Regression.Fitting;

namespace Tables.Regression.Samples;

/// <summary>Grubbs' two-sided test of the value furthest from the mean, with its exact p-value.</summary>
internal sealed record GrubbsTest(int Row, double Statistic, double PValue)
{
    /// <summary>Null unless the model is the mean of a plain sample.</summary>
    public static GrubbsTest? Of(Influence influence)
    {
        Fit fit = influence.Fit;
        if (!SampleTests.IsPlain(fit) || influence.MostExtremeRow is not { } row)
        {
            return null;
        }

        double statistic = Diagnostic.U.Value(influence, row);
        Cell cell = Cell.Usual(Measure.Grubbs, Method.Exact, fit.N, 0, alpha: 0);
        return Calculator.PValue(cell, statistic).Checked is { } pValue ? new GrubbsTest(row, statistic, pValue) : null;
    }

    public string Describe(Func<int, string> cite, Precision precision)
    {
        Precision brief = precision with { Usual = 4 };
        return $"Grubbs' two-sided test of row {cite(Row)} alone: G = {brief.Text(Statistic)}, exact p = {brief.Text(PValue)}.";
    }
}
