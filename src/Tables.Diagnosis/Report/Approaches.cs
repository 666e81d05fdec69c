using MathNet.Numerics.Statistics;
using Tables.Catalogue.Cells;
using Tables.Catalogue.Statistics;
using Tables.Catalogue.Wording;
using Tables.Diagnosis.Modelling;
using Tables.Distributions;
using Tables.Documents;
using Tables.Regression;
using Tables.Regression.Fitting;

namespace Tables.Diagnosis.Report;

/// <summary>The papers' comparison: how many rows each way of choosing a cut-off flags.</summary>
internal static class Approaches
{
    private const string Legend = "The mean and sd are those of this fit's H² values. A control limit is the mean plus one sd of the law. "
        + "“printed” follows the recipes of Jayakumar and Sulthan, and has not the stated error rate.";

    // Those that the papers compare come first.
    private static readonly Measure[] Compared =
        [.. new[] { Measure.Hadi, Measure.Wk2, Measure.Dffits, Measure.R, Measure.T, Measure.V }.Union(Measure.All)];

    public static Table Table(Findings findings, Precision precision)
    {
        Entry[] Row((Screen Screen, string Name, Band? Band) approach)
        {
            int[] rows = approach.Screen.Outside(approach.Band.GetValueOrDefault());
            string flagged = approach.Band?.Describe(precision) ?? "";
            return [approach.Screen.Measure.Name, approach.Name, flagged, rows.Length, precision.Entry(findings.Fit.RSquaredWithout(rows))];
        }

        return new Table(
            "How many rows each approach flags",
            [Column.Text("statistic"), Column.Text("approach"), Column.Text("flags values"), new("rows"), new("R² without them")],
            findings.Workers.Map([.. Of(findings).Where(approach => approach.Band is not null)], ((Screen, string, Band?) approach) => Row(approach)))
        {
            Stubs = 2,
            Sheet = "approaches",
            Note = $"{Legend} R² is {precision.Text(findings.Fit.RSquared)} with all rows; "
                + "it tends to rise when badly fitted rows are left out, even from clean data.",
        };
    }

    /// <summary>The counts for the models on the first 1, 2, … predictors, all fitted to the same rows under the same method.</summary>
    public static Table Nested(Findings full, Precision precision)
    {
        Criteria criteria = full.Criteria with
        {
            Method = full.Method,
            NeedsVerdict = false,
            Statistics = [.. full.Screens.Select(screen => screen.Measure)],
        };
        List<Column> columns = [Column.Text("statistic"), Column.Text("approach")];
        List<Entry>[] rows = [.. Of(full).Select(approach => new List<Entry> { approach.Screen.Measure.Name, approach.Name })];
        foreach (int last in full.Fit.Terms.Select(term => term.Predictor).Where(predictor => predictor > 0).Distinct())
        {
            Model smaller = full.Model with { Terms = [.. full.Model.Terms.Where(term => term.Predictor <= last)] };
            Findings model = new(new Influence(smaller.Fit()), criteria, full.Workers);
            string group = $"first {last} (p = {model.Fit.Rank - 1})";
            columns.AddRange([new Column("flags values", group, IsText: true), new Column("rows", group)]);
            foreach ((List<Entry> row, (Screen screen, _, Band? band)) in rows.Zip(Of(model)))
            {
                row.AddRange(band is { } known ? [known.Describe(precision with { Usual = 4 }), screen.Outside(known).Length] : [Entry.Dash, Entry.Dash]);
            }
        }

        return new Table("How many rows each approach flags in the nested models", columns,
            [.. rows.Where(row => row.Skip(2).Any(entry => entry != Entry.Dash)).Select(row => row.ToArray())])
        {
            Stubs = 2,
            Sheet = "nested models",
            Note = $"Each model has the first so many predictors, and the same rows. {Legend}",
        };
    }

    /// <summary>The same list for every fit, with no band where an approach does not apply.</summary>
    private static IEnumerable<(Screen Screen, string Name, Band? Band)> Of(Findings findings)
    {
        (int n, int p) = (findings.Fit.N, findings.Fit.Rank - 1);
        static Band? Above(double? cutOff) =>
            cutOff is { } value && double.IsFinite(value) ? new Band(null, value) : null;
        Band? Usable(Func<Band?> band, bool needsPredictor = false) =>
            findings.Fit.IsPerfect || (needsPredictor && p == 0) ? null : band();
        Design? design = findings.Method == Method.Design ? findings.Influence.Design : null;
        foreach (Screen screen in Compared.Select(measure => findings[measure]).OfType<Screen>())
        {
            Measure measure = screen.Measure;
            Cell cell = screen.Cell with { Method = findings.Method };
            foreach (RuleOfThumb rule in measure.Rules)
            {
                yield return (screen, $"rule of thumb {rule.Formula}", Usable(() => rule.Effective(n, p)));
            }

            if (measure == Measure.Hadi)
            {
                (double mean, double deviation) = Enumerable.Range(0, n)
                    .Select(screen.Value)
                    .Where(double.IsFinite)
                    .MeanStandardDeviation();
                foreach (int c in Enumerable.Range(1, 4))
                {
                    yield return (screen, $"Hadi's mean + {c} sd", Usable(() => Above(mean + (c * deviation))));
                }
            }

            if (measure == Measure.T)
            {
                yield return (screen, "Weisberg's t test", Usable(() => Above(Recipe.StudentPoint(n - p - 2, cell.Alpha))));
            }

            if (measure.Recipe?.ControlLimit is not null)
            {
                Cell law = cell.Method == Method.PaperFormula ? cell with { Method = Method.Exact } : cell;
                yield return (screen, "control limit, printed",
                    Usable(() => Above(Calculator.Limit(cell with { Method = Method.PaperFormula }).Upper), needsPredictor: true));
                yield return (screen, $"control limit, {law.Method.Name()}",
                    Usable(() => Above(Calculator.Limit(law, design).Upper), needsPredictor: design is null));
            }

            if (measure.Recipe is not null)
            {
                yield return (screen, "printed recipe",
                    Usable(() => Calculator.CutOffs(cell with { Method = Method.PaperFormula }, null, out _), needsPredictor: true));
            }

            yield return (screen, screen.HasOwnBand ? "--cutoff" : screen.Cell.Method.Name(), screen.Band);
        }
    }
}
