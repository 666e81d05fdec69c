using Tables.Catalogue.Cells;
using Tables.Catalogue.Statistics;
using Tables.Catalogue.Wording;
using Tables.Documents;
using Tables.Regression;
using Tables.Regression.Wording;

namespace Tables.Diagnosis.Report;

/// <summary>The single statistics: their method, their cut-offs, and the rows that they flag.</summary>
internal sealed class StatisticsSection(Findings findings, Precision precision)
{
    private static readonly Measure[] Preferred = [Measure.Leverage, Measure.T, Measure.Cook, Measure.Hadi];

    private readonly Criteria criteria = findings.Criteria;

    public IEnumerable<Paragraph> Lines()
    {
        string[] remarks =
        [
            .. Remarks.OnLaws(findings.Diagnosis, findings.Screens),
            .. findings.AllScreens.Where(screen => screen.HasOwnBand).Take(30).Select(OwnCutOff).OfType<string>(),
            .. Remarks.OnPValues(findings.Diagnosis, findings.Screens),
        ];
        return [new Paragraph(Remarks.OnMethod(findings.Diagnosis)), .. remarks.Select(line => new Paragraph(line, IsBullet: true))];
    }

    public Table CutOffs()
    {
        Entry Chance(double? count) =>
            count is { } mean ? new Entry(mean < 10 && !double.IsInteger(mean) ? Numbers.Significant(mean, 2) : Numbers.Fixed(mean, 0), mean) : Entry.Dash;
        Entry[] Row(Screen screen) => screen.Band is { } band
            ? [Plain.Shorten(findings.Name(screen), 60), precision.Entry(band.Lower),
                precision.Entry(band.Upper), screen.Flagged.Length, Chance(screen.ByChance), Source(screen)]
            : [Plain.Shorten(findings.Name(screen), 60), Entry.Dash, Entry.Dash, Entry.Dash, Entry.Dash, ""];
        return new Table(
            $"Cut-offs at α = {Numbers.Plain(criteria.Alpha)} {(criteria.Familywise ? "for the whole sample (Bonferroni bound)" : "for each row")}",
            [Column.Text("statistic"), new("flag below"), new("flag above"), new("rows flagged"), new("by chance alone"), Column.Text("from")],
            [.. findings.AllScreens.Select(Row)])
        {
            Sheet = "cut-offs",
            Note = "“By chance alone” is the mean number of flags on this design when nothing is wrong. "
                + "α holds for each statistic alone; together they flag more. "
                + "Signed statistics are judged by their size.",
        };
    }

    public Records CutOffRecords()
    {
        Datum[] Row(Screen screen)
        {
            double? chance = screen.ByChance;
            double? flagged = screen.Band is null ? null : screen.Flagged.Length;
            double? rate = screen.Measure.IsOfPredictors ? null : chance / findings.Influence.RowsWithResiduals;
            return [findings.Name(screen), screen.Band?.Lower, screen.Band?.Upper, flagged,
                screen.Reason, screen.Band is null ? "" : Source(screen), chance, rate];
        }

        return new(["statistic", "lower", "upper", "flagged", "note", "source", "by_chance", "true_rate"], findings.AllScreens.Select(Row));
    }

    public Block FlaggedRows(int top)
    {
        Ranking ranking = new(findings);
        int count = ranking.Count();
        if (count == 0)
        {
            return new Paragraph("No row is flagged.");
        }

        bool isChoice = criteria.Statistics != FitDiagnosis.Usual;
        Screen[] shown = isChoice
            ? [.. findings.Screens.Take(Preferred.Length + 2)]
            : [.. Preferred.Select(measure => findings[measure]).OfType<Screen>()];
        string[]? labels = findings.Model.Labels;
        Entry Number(double value, int digits) =>
            (precision with { Usual = digits }).Entry(double.IsNaN(value) ? null : value);
        Entry[] Row((int Row, double PValue) item) =>
        [
            findings.Model.RowNumbers[item.Row],
            .. labels is null ? Array.Empty<Entry>() : [Plain.Shorten(labels[item.Row], 40)],
            Number(item.PValue, 2),
            .. shown.Select(screen => Number(screen.Value(item.Row), 4)),
            string.Join(' ',
                findings.AllScreens.Where(screen => screen.Band?.Flags(screen.Value(item.Row)) == true).Select(screen => screen.Measure.Name).Distinct()),
        ];
        Column[] columns =
            [new("row"), .. labels is null ? [] : new[] { Column.Text("label") }, new("least p"),
                .. shown.Select(screen => new Column(screen.Measure.Name)), Column.Text("flagged by")];
        return new Table("Flagged rows, from the most to the least extreme", columns, [.. ranking.Top(top).Select(Row)])
        {
            Sheet = "flagged rows",
            Note = "“least p” is the smallest p-value among the statistics that flag the row. "
                + "A flag is a reason to look at the row and at the model, and no more than that."
                + (count > top ? $" {count - top:N0} more rows are flagged; see --top, or --format csv." : ""),
        };
    }

    private string Source(Screen screen)
    {
        if (screen.HasOwnBand)
        {
            return "--cutoff " + criteria.CutOffs[screen.Measure].Formula;
        }

        return findings.IsComparison(screen) ? "Gaussian comparison" : screen.Cell.Method.Name();
    }

    private string OwnCutOff(Screen screen)
    {
        string start = $"The cut-off {criteria.CutOffs[screen.Measure].Formula} flags {findings.Name(screen)} {screen.Band?.Describe(precision)}.";
        if (screen.Measure.IsOfPredictors)
        {
            double? gaussian = Calculator.FalseAlarmRate(screen.Cell with { Method = Method.Exact }, screen.Band.GetValueOrDefault());
            return $"{start} The design alone fixes these flags{(gaussian is { } share ? $"; of Gaussian rows it would flag {Numbers.Percent(share)}" : "")}.";
        }

        return screen.ByChance / findings.Influence.RowsWithResiduals is { } rate
            ? $"{start} Its true false-alarm rate on this design is {Numbers.Percent(rate)} of rows."
            : start;
    }
}
