using Tables.Catalogue.Cells;
using Tables.Catalogue.Statistics;
using Tables.Catalogue.Wording;
using Tables.Generator.Documents;
using Tables.Generator.Documents.Formats;
using Tables.Generator.Modelling;
using Tables.Regression;
using Tables.Regression.Fitting;
using Tables.Regression.Numerics;

namespace Tables.Generator.Diagnosis;

/// <summary>The findings as a document: the fit, the cut-offs, the flagged rows, and the comparison of approaches.</summary>
internal sealed class DiagnosisReport(Findings findings, IReadOnlyList<string> readingNotes, Precision precision, int top, bool nested)
{
    public const int MostSheetCells = 500_000;

    private readonly Fit fit = findings.Fit;
    private Block[]? tables;

    /// <summary>The document for a format. A workbook cannot hold every row of a large fit, and says so.</summary>
    public Document Document(Format format)
    {
        int room = format == Format.Excel ? MostSheetCells / RowRecords.Columns(findings).Length : int.MaxValue;
        bool isCut = fit.N > room;
        IEnumerable<Block> Blocks() =>
        [
            .. Summary().Select((line, index) => new Paragraph(line, IsBullet: index > 1)),
            .. isCut ? [new Paragraph($"The sheet Data holds only the {Math.Min(room, findings.Ranking.Length):N0} most extreme flagged rows of the {fit.N:N0}; --out FILE.csv writes them all.")] : Array.Empty<Block>(),
            .. tables ??= [Coefficients(), CutOffs(), .. FlaggedRows(), .. fit.IsPerfect ? [] : new[] { Approaches.Table(findings, precision) }, .. nested ? [Approaches.Nested(findings, precision)] : Array.Empty<Block>()],
            .. format == Format.Pdf && !fit.IsPerfect ? Plots.Of(findings).Prepend(new Heading("Plots", StartsPage: true)) : [],
        ];

        IEnumerable<int> rows = isCut ? findings.Ranking.Take(room).Select(row => row.Row).Order() : Enumerable.Range(0, fit.N);
        return new Document($"Influence diagnostics for {findings.Model.ResponseName}", findings.Method.Name(), RowRecords.Of(findings, rows, precision.Asked), format.Streams ? [] : Blocks())
        {
            Extras = [("fit", FitRecord()), ("coefficients", CoefficientRecords()), ("cutoffs", CutOffRecords())],
        };
    }

    /// <summary>The fit in brief, the method and what it assumes, and all that was dropped or does not exist.</summary>
    public IEnumerable<string> Summary()
    {
        Model model = findings.Model;
        yield return $"{(model.Weights is null ? "Least" : "Weighted least")} squares {(model.HasIntercept ? "with" : "without")} an intercept: n = {fit.N}, p = {fit.Rank - 1} (the rank less one), "
            + $"R² = {precision.Text(fit.RSquared)}{(model.HasIntercept ? "" : " (about 0)")}, s = {precision.Text(fit.Deviation)}.";
        yield return $"The method is {findings.Method.Name()}, which assumes {findings.Method.Assumption()}."
            + (findings.Method == Method.Exact && !findings.SuitsExact ? " This model does not meet that, so only r and t keep their stated rate; --method design suits it."
                : findings.Method == Method.Exact ? " If the predictors are far from Gaussian, use --method design." : "");

        int[] Rows(Func<int, bool> test) => [.. Enumerable.Range(0, fit.N).Where(test).Select(row => model.RowNumbers[row])];
        string?[] remarks =
        [
            .. readingNotes,
            fit.Aliased.Count > 0 ? $"Aliased, and left out because the columns before them determine them: {Plain.List([.. fit.Aliased.Select(term => term.Name)], 50)}." : null,
            fit.IsPerfect ? "The fit is perfect: the residuals are zero up to rounding, so only the leverages exist." : null,
            Rows(row => findings.Influence.Leverage(row) == 1) is { Length: > 0 } pinned
                ? $"Rows of leverage 1: {Plain.List(pinned)}. The fit passes through such a row whatever its response is, so it has no residual statistics." : null,
            Rows(findings.Influence.IsSoleMisfit) is { Length: > 0 } sole ? $"Without row {Plain.List(sole)} the fit is perfect, so its t is infinite." : null,
            .. findings.Screens.Where(screen => screen.Band is null && !fit.IsPerfect).Select(screen => $"No cut-off or p-value for {screen.Measure.Name}: {screen.Reason}."),
            findings.Method == Method.PaperFormula ? "The papers' recipes give cut-offs only, so there are no p-values." : null,
            fit.N > Screen.MostDirect ? $"At this size p-values are interpolated, within {Numbers.Percent(PValues.Bound, 1)} of their value. The flags are exact." : null,
            fit.N > Screen.MostDirectSlow && findings[Measure.Cdr].Band is not null ? "CDR has p-values for its flagged rows only." : null,
        ];
        foreach (string remark in remarks.OfType<string>())
        {
            yield return remark;
        }
    }

    private Records FitRecord() => new(["n", "p", "r2", "s", "alpha", "scope"], [[fit.N, fit.Rank - 1, fit.RSquared, fit.Deviation, findings.Criteria.Alpha, Names.Scope(findings.Criteria.Familywise)]]);

    private Records CoefficientRecords() => new(["term", "estimate", "se"], fit.Terms.Select((term, j) => new Datum[] { term.Name, fit.Coefficients[j], fit.StandardError(j) }));

    private Records CutOffRecords() => new(
        ["statistic", "lower", "upper", "flagged", "note"],
        findings.Screens.Select(screen => new Datum[] { screen.Measure.Name, screen.Band?.Lower, screen.Band?.Upper, screen.Band is null ? default(Datum) : screen.Flagged.Length, screen.Reason }));

    private Table Coefficients() => new(
        "Coefficients",
        [Column.Text("term"), new("estimate"), new("standard error")],
        [.. fit.Terms.Select((term, j) => (Entry[])[Plain.Shorten(term.Name, 60), precision.Entry(fit.Coefficients[j]), precision.Entry(fit.StandardError(j))])])
    { Sheet = "coefficients" };

    private Table CutOffs()
    {
        (double alpha, bool familywise) = (findings.Criteria.Alpha, findings.Criteria.Familywise);
        double chance = familywise ? alpha : alpha * fit.N;
        Entry[] Row(Screen screen) => screen.Band is { } band
            ? [screen.Measure.Name, precision.Entry(band.Lower), precision.Entry(band.Upper), screen.Flagged.Length, new Entry(chance < 100 ? Numbers.Significant(chance, 2) : Numbers.Fixed(chance, 0), chance)]
            : [screen.Measure.Name, Entry.Dash, Entry.Dash, Entry.Dash, Entry.Dash];
        return new Table(
            $"Cut-offs at α = {Numbers.Plain(alpha)} {(familywise ? "for the whole sample (Bonferroni bound)" : "for each row")}",
            [Column.Text("statistic"), new("flag below"), new("flag above"), new("rows flagged"), new("by chance alone")],
            [.. findings.Screens.Select(Row)])
        {
            Sheet = "cut-offs",
            Note = "“By chance alone” is the mean number of flags in data with nothing wrong, if the method's assumptions hold. r, t and dffits are judged by their size.",
        };
    }

    private IEnumerable<Block> FlaggedRows()
    {
        if (findings.Ranking.Length == 0)
        {
            return [new Paragraph("No row is flagged.")];
        }

        Measure[] shown = [Measure.Leverage, Measure.T, Measure.Cook, Measure.Hadi];
        Precision brief = precision with { Usual = 4 };
        Entry Number(double value) => brief.Entry(double.IsNaN(value) ? null : value);
        Entry[] Row((int Row, double PValue) item) =>
        [
            findings.Model.RowNumbers[item.Row], .. findings.Model.Labels is { } labels ? [Plain.Shorten(labels[item.Row], 40)] : Array.Empty<Entry>(),
            new Precision(precision.Asked ?? 2).Entry(double.IsNaN(item.PValue) ? null : item.PValue), .. shown.Select(measure => Number(findings[measure].Value(item.Row))),
            string.Join(' ', findings.Screens.Where(screen => screen.Band?.Flags(screen.Value(item.Row)) == true).Select(screen => screen.Measure.Name)),
        ];
        Column[] columns = [new("row"), .. findings.Model.Labels is null ? [] : new[] { Column.Text("label") }, new("least p"), .. shown.Select(measure => new Column(measure.Name)), Column.Text("flagged by")];
        return
        [
            new Table("Flagged rows, from the most to the least extreme", columns, [.. findings.Ranking.Take(top).Select(Row)])
            {
                Sheet = "flagged rows",
                Note = "“least p” is the smallest p-value among the statistics that flag the row. A flag is a reason to look at the row and at the model, and no more than that."
                    + (findings.Ranking.Length > top ? $" {findings.Ranking.Length - top:N0} more rows are flagged; see --top, or --format csv." : ""),
            },
        ];
    }
}
