using System.Runtime.CompilerServices;
using Tables.Catalogue.Cells;
using Tables.Catalogue.Statistics;
using Tables.Generator.Documents;
using Tables.Generator.Hosting;
using Tables.Regression;
using Tables.Regression.Fitting;
using Tables.Regression.Wording;

namespace Tables.Generator.Diagnosis;

/// <summary>The results for each row, in long form. A new column goes at the end, so that the others keep their places.</summary>
internal sealed class RowRecords
{
    private readonly Findings findings;
    private readonly int? digits;
    private readonly Func<int, Datum>[] fields;

    /// <param name="findings">The results.</param>
    /// <param name="digits">The digits, or null for all.</param>
    /// <param name="only">The columns to keep, or null for all.</param>
    public RowRecords(Findings findings, int? digits, string[]? only = null)
    {
        this.findings = findings;
        this.digits = digits;
        (string Name, Func<int, Datum> Of)[] all = [.. Fields().Where(field => only?.Contains(field.Name) != false)];
        Columns = [.. all.Select(field => field.Name)];
        fields = [.. all.Select(field => field.Of)];
    }

    public string[] Columns { get; }

    public Records Of(IEnumerable<int> rows)
    {
        IEnumerable<Datum[]> Compute()
        {
            Prepare();
            foreach (int row in rows)
            {
                yield return Record(row);
            }
        }

        return new Records(Columns, Compute()) { Workers = findings.Workers };
    }

    /// <summary>Computes all the p-values across the workers.</summary>
    public void Prepare() => findings.Workers.Map(findings.AllScreens, screen =>
    {
        Heap.Reclaim(findings.Fit.N);
        return screen.Probabilities;
    });

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Datum[] Record(int row)
    {
        var record = new Datum[fields.Length];
        for (int i = 0; i < fields.Length; i++)
        {
            record[i] = fields[i](row);
        }

        return record;
    }

    private static Func<int, Datum> Flag(Screen screen) =>
        row => screen.Flags(row) is { } isFlagged ? (isFlagged ? 1 : 0) : default(Datum);

    private IEnumerable<(string Name, Func<int, Datum> Of)> Fields()
    {
        Influence influence = findings.Influence;
        (string Name, Screen Screen)[] ofRows = [.. findings.Screens.Select(screen => (screen.Measure.Name, screen))];
        HashSet<string> seen = [];
        (string Name, Screen Screen)[] ofTerms =
            [.. findings.TermScreens.Select((screen, index) => (findings.Name(screen) is var name && seen.Add(name) ? name : $"{name}_{index + 1}", screen))];

        // A term may be named x_p, beside one named x.
        string Unused(string name) => seen.Add(name) ? name : Unused(name + "_");
        IEnumerable<(string, Func<int, Datum>)> Judgements((string Name, Screen Screen)[] screens) =>
        [
            .. screens.Select(each => (Unused(each.Name + "_p"), Number(row => each.Screen.Probabilities?[row] ?? double.NaN))),
            .. screens.Select(each => (Unused(each.Name + "_flag"), Flag(each.Screen))),
        ];

        (string, Func<int, Datum>)[] parts = [("hadi_potential", Number(influence.Potential)), ("hadi_residual", Number(influence.ResidualPart))];
        string method = findings.Method.Name(), scope = Names.Scope(findings.Criteria.Familywise);
        return
        [
            ("row", row => findings.Model.RowNumbers[row]),
            .. ofRows.Select(each => (each.Name, Number(each.Screen.Value))),
            .. findings.Shows(Measure.Hadi) ? parts : [],
            .. Judgements(ofRows),
            .. ofTerms.Select(each => (each.Name, Number(each.Screen.Value))),
            ("label", row => findings.Model.Labels?[row] ?? ""),
            ("method", _ => method),
            ("scope", _ => scope),
            ("note", row => Note(row)),
            ("outlier", row => findings.Verdict.Others.Lacks(row) ? 1 : 0),
            ("kind", row => findings.Verdict.KindOf(row).Name()),
            ("fitted", Number(findings.Fit.Fitted)),
            ("residual", Number(findings.Fit.PlainResidual)),
            .. Judgements(ofTerms),
        ];
    }

    private Func<int, Datum> Number(Func<int, double> of) => row => of(row) is var value && double.IsNaN(value) ? default : Datum.Rounded(value, digits);

    private string Note(int row)
    {
        if (findings.Fit.IsPerfect)
        {
            return "perfect fit";
        }

        if (findings.Influence.Leverage(row) == 1)
        {
            return "leverage 1";
        }

        return findings.Influence.IsSoleMisfit(row) ? "the other rows fit perfectly" : "";
    }
}
