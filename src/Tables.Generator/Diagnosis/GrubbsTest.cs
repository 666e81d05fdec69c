using Tables.Catalogue.Cells;
using Tables.Catalogue.Statistics;
using Tables.Catalogue.Wording;
using Tables.Generator.Diagnosis.Samples;
using Tables.Regression;
using Tables.Regression.Fitting;

namespace Tables.Generator.Diagnosis;

/// <summary>Grubbs' two-sided test of the value furthest from the mean, with its exact p-value.</summary>
internal sealed record GrubbsTest(int Row, double Statistic, double PValue)
{
    /// <summary>Null unless the model is the mean of a plain sample.</summary>
    public static GrubbsTest? Of(Findings findings)
    {
        Fit fit = findings.Fit;
        if (!SampleTests.IsPlain(fit) || findings.Influence.MostExtremeRow is not { } row)
        {
            return null;
        }

        double statistic = Diagnostic.U.Value(findings.Influence, row);
        Cell cell = Cell.Usual(Measure.Grubbs, Method.Exact, fit.N, 0, findings.Criteria.Alpha);
        return Calculator.PValue(cell, statistic).Checked is { } pValue ? new GrubbsTest(row, statistic, pValue) : null;
    }

    public string Describe(Findings findings, Precision precision)
    {
        Precision brief = precision with { Usual = 4 };
        return $"Grubbs' two-sided test of row {findings.Model.Cite(Row)} alone: G = {brief.Text(Statistic)}, exact p = {brief.Text(PValue)}.";
    }
}
