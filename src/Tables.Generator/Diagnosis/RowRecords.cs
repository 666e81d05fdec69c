using System.Runtime.CompilerServices;
using Tables.Catalogue.Cells;
using Tables.Generator.Documents;
using Tables.Regression;

namespace Tables.Generator.Diagnosis;

/// <summary>The results for each row, in long form.</summary>
internal static class RowRecords
{
    public static string[] Columns(Findings findings) =>
    [
        "row", .. Findings.Order.Select(measure => measure.Name), "hadi_potential", "hadi_residual",
        .. Findings.Order.Select(measure => measure.Name + "_p"), .. Findings.Order.Select(measure => measure.Name + "_flag"),
        .. Distinct(findings.Fit.Terms.Select(term => "dfbetas_" + (term.Predictor == 0 ? "intercept" : term.Name))), "label", "method", "scope", "note",
    ];

    public static Records Of(Findings findings, IEnumerable<int> rows, int? digits)
    {
        IEnumerable<Datum[]> Compute()
        {
            (double[]?[] probabilities, int width) = (findings.Probabilities(), Columns(findings).Length);
            foreach (int row in rows)
            {
                yield return Record(findings, probabilities, row, width, digits);
            }
        }

        return new Records(Columns(findings), Compute()) { Workers = findings.Workers };
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Datum[] Record(Findings findings, double[]?[] probabilities, int row, int width, int? digits)
    {
        Datum Number(double value) => double.IsNaN(value) ? default : Datum.Rounded(value, digits);
        var record = new Datum[width];
        int count = findings.Screens.Length, next = 3 + (3 * count);
        (record[0], record[1 + count], record[2 + count]) = (findings.Model.RowNumbers[row], Number(findings.Influence.Potential(row)), Number(findings.Influence.ResidualPart(row)));
        for (int i = 0; i < count; i++)
        {
            Screen screen = findings.Screens[i];
            double value = screen.Value(row);
            record[1 + i] = Number(value);
            record[3 + count + i] = Number(probabilities[i]?[row] ?? double.NaN);
            record[3 + (2 * count) + i] = screen.Band is { } band && !double.IsNaN(value) ? (band.Flags(value) ? 1 : 0) : default(Datum);
        }

        foreach (double shift in findings.Fit.Terms.Select((_, j) => findings.Influence.Studentized(row) * findings.Influence.Multiplier(j, row)))
        {
            record[next++] = Number(shift);
        }

        string note = findings.Fit.IsPerfect ? "perfect fit" : record[1].Number == 1 ? "leverage 1" : findings.Influence.IsSoleMisfit(row) ? "the other rows fit perfectly" : "";
        (record[next], record[next + 1], record[next + 2], record[next + 3]) = (findings.Model.Labels?[row] ?? "", findings.Method.Name(), Names.Scope(findings.Criteria.Familywise), note);
        return record;
    }

    private static IEnumerable<string> Distinct(IEnumerable<string> names)
    {
        HashSet<string> seen = [];
        return [.. names.Select((name, index) => seen.Add(name) ? name : $"{name}_{index + 1}")];
    }
}
