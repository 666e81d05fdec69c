using Tables.Catalogue.Wording;
using Tables.Documents;
using Tables.Regression;
using Tables.Regression.Fitting;

namespace Tables.Diagnosis.Report;

/// <summary>The coefficients of a fit, alone or beside those of a fit without some rows.</summary>
internal static class CoefficientTables
{
    /// <summary>With those without any named rows, and with robust standard errors if the verdict calls for them.</summary>
    public static Table Of(Fit fit, OutlierVerdict verdict, Precision precision)
    {
        Table table = verdict.Rows.Count == 0 ? Alone(fit, precision) : Beside(fit, verdict.Others, "the named rows", precision);
        if (verdict.RobustErrors is null)
        {
            return table;
        }

        const int Place = 3;
        Entry Robust(int term) => term < fit.Rank ? precision.Entry(RobustError(fit, verdict, term)) : "";
        return table with
        {
            Columns = [.. table.Columns.Take(Place), table.Columns[Place - 1] with { Header = "robust (HC3)" }, .. table.Columns.Skip(Place)],
            Rows = [.. table.Rows.Select((row, term) => (Entry[])[.. row.Take(Place), Robust(term), .. row.Skip(Place)])],
        };
    }

    public static Table Beside(Fit fit, Refit others, string which, Precision precision)
    {
        Entry[] Row(string name, params double?[] values) =>
            [Plain.Shorten(name, 60), .. values.Select(value => precision.Entry(value))];
        Entry[] Overall(string name, Func<Fit, double> of) =>
            [name, precision.Entry(of(fit)), "", precision.Entry(others.Fit is { } rest ? of(rest) : null), ""];
        Column[] Pair(string group) => [new("estimate", group), new("standard error", group)];
        Entry[][] terms = [.. fit.Terms.Select((term, j) => Row(term.Name, [.. Estimate(fit, j), .. Estimate(others.Fit, others.PlaceOf(j))]))];
        return new Table(
            $"Coefficients with and without {which}",
            [Column.Text("term"), .. Pair("with"), .. Pair("without")],
            [.. terms, Overall("R²", each => each.RSquared), Overall("s", each => each.Deviation)])
        {
            Note = terms.Any(row => row.Contains(Entry.Dash))
                ? "A dash marks a coefficient that the other rows do not determine."
                : "",
        };
    }

    public static Records Records(Fit fit, Refit others) => new(
        ["term", "estimate", "se", "estimate_without", "se_without"],
        fit.Terms.Select((term, j) => (Datum[])[term.Name, .. Estimate(fit, j), .. Estimate(others.Fit, others.PlaceOf(j))]));

    public static Records Records(Fit fit, OutlierVerdict verdict)
    {
        Records usual = Records(fit, verdict.Others);
        return new([.. usual.Columns, "se_robust"], usual.Rows.Select((row, term) => (Datum[])[.. row, RobustError(fit, verdict, term)]));
    }

    private static Table Alone(Fit fit, Precision precision) => new(
        "Coefficients",
        [Column.Text("term"), new("estimate"), new("standard error")],
        [.. fit.Terms.Select((term, j) => (Entry[])[Plain.Shorten(term.Name, 60), .. Estimate(fit, j).Select(value => precision.Entry(value))])]);

    private static double? RobustError(Fit fit, OutlierVerdict verdict, int term) => verdict.RobustErrors?.Ratios[term] * fit.StandardError(term);

    private static double?[] Estimate(Fit? fit, int term) =>
        fit is null || term < 0 ? [null, null] : [fit.Coefficients[term], fit.StandardError(term)];
}
