using Tables.Catalogue.Cells;
using Tables.Catalogue.Wording;
using Tables.Documents;
using Tables.Documents.Tabulation;
using Tables.Validation.Claims;
using Tables.Validation.Faults;
using Tables.Validation.Headers;
using Tables.Validation.Judging;

namespace Tables.Validation.Report;

/// <summary>An assessment as a document.</summary>
/// <param name="found">The assessment.</param>
/// <param name="precision">The digits to show.</param>
/// <param name="isCorrected">Whether a corrected table goes with it.</param>
internal sealed class ValidationReport(Assessment found, Precision precision, bool isCorrected = false)
{
    private const int Few = 10, Many = 100, MostMisprints = 5000;

    private readonly string[] further = GridTables.FurtherFields([.. found.Verdicts.Select(verdict => verdict.Claim.Cell.Measure).Distinct()]);

    /// <summary>The findings and the reader's notes.</summary>
    public IEnumerable<string> Summary() =>
        [.. isCorrected && found.Caution() is { } caution ? [caution] : Array.Empty<string>(), .. found.Summary(), .. found.Table.Notes];

    public Document Document() => new(
        "Validation report",
        string.Join(", ", found.Verdicts.Select(verdict => verdict.Claim.Cell.Method).Distinct().Select(method => method.Name())),
        new Records(
            ["n", "p", "alpha", "given", "expected", "verdict", "place", "statistic", "method", "tail", "quantity", "false_alarm_rate", "cause", "note",
                "should_read", .. further, "gross"],
            Enumerable.Range(0, found.Verdicts.Length).Select(Record)),
        Summary().Select(line => (Block)new Paragraph(line)).Concat(Lists()));

    /// <summary>All the cells, right or wrong, in the order in which they stand.</summary>
    public Table EveryCell() => List("Every cell", found.Verdicts);

    private Datum[] Record(int index)
    {
        (Claim claim, Answer expected, bool holds, double? rate) = found.Verdicts[index];
        Cell cell = claim.Cell;
        Fault? fault = found.FaultAt(index);
        Datum alpha = claim.Quantity == Quantity.CutOff ? cell.Alpha : default(Datum);
        Datum given = double.IsNaN(claim.Given.Value) ? claim.Given.Text : (Datum)claim.Given.Value;
        return
        [
            cell["n"], cell["p"], alpha, given, Datum.Rounded(expected.Value, precision.Asked), holds ? "ok" : "mismatch",
            found.Table.Place(claim.Row, claim.Column), cell.Measure.Name, cell.Method.Name(), cell.Tail.Name(), Claim.QuantityNames[(int)claim.Quantity],
            rate, fault is null ? "" : found.CauseOf(fault.Value), expected.Note, found.Right.For(found.Verdicts[index])?.Text ?? "",
            .. further.Select(name => (Datum)cell[name]), fault?.Kind == FaultKind.Gross ? 1 : 0,
        ];
    }

    /// <summary>The wrong cells, by kind.</summary>
    public IEnumerable<Block> Lists()
    {
        string misprints = found.Explanation is null ? "Lone misprints" : "Lone misprints: cells that the cause does not give either";
        (FaultKind Kind, string Caption, string Sheet, int Most)[] lists =
        [
            found.HasLoneMisprints ? (FaultKind.Gross, misprints, "misprints", MostMisprints) : (FaultKind.Gross, "The worst cells", "worst cells", Many),
            (FaultKind.Explained, "The worst of the cells that the cause gives", "worst cells", Few),
            (FaultKind.Filler, "Not tabulated", "not tabulated", Few),
            (FaultKind.Slight, "Slightly off", "slightly off", Few),
            (FaultKind.LastDigit, "Off by one unit in the last digit", "last digit", Few),
            (FaultKind.NoSuchCell, "No such value exists", "no such value", Few),
        ];
        foreach ((FaultKind kind, string caption, string sheet, int most) in lists.Where(list => found.Of(list.Kind).Length > 0))
        {
            Fault[] faults = found.Of(kind);
            yield return List(caption, [.. faults.Take(most).Select(fault => found.Verdicts[fault.Index])]) with
            {
                Sheet = sheet,
                Note = faults.Length > most ? $"{faults.Length - most:N0} more matter less, and are not shown; --format csv lists every cell." : "",
            };
        }

        if (found.Verdicts.Any(verdict => verdict.Rate is not null))
        {
            yield return new Paragraph(
                "The true rate is the share of clean rows or samples that the given value flags; for a Bonferroni table, a bound on it."
                + (found.Of(FaultKind.Gross).Length > 0 ? " An error is gross if it moves that rate by more than a tenth." : ""));
        }
    }

    private Table List(string caption, Verdict[] shown)
    {
        string[] parameters = [.. shown.SelectMany(verdict => verdict.Claim.Cell.Measure.Layout.Take(2)).Select(each => each.Name).Distinct()];
        Column[] columns =
        [
            Column.Text("place"), Column.Text("statistic"), .. parameters.Select(name => new Column(name)), new("α"),
            new("given"), new("expected"), new("true rate"), new("should read"),
        ];
        Entry[][] rows = [.. shown.Select(verdict => Row(verdict, parameters))];

        // A constant has no α and no rate.
        int[] filled = [.. Enumerable.Range(0, columns.Length).Where(column => rows.Any(row => row[column] != Entry.Dash))];
        return new Table(caption, Array.ConvertAll(filled, column => columns[column]), [.. rows.Select(row => Array.ConvertAll(filled, column => row[column]))]);
    }

    private Entry[] Row(Verdict verdict, string[] parameters)
    {
        (Claim claim, Cell cell) = (verdict.Claim, verdict.Claim.Cell);

        // Enough digits are shown to see the difference.
        Precision enough = verdict.Holds ? precision : precision with { Usual = (int)Math.Clamp(2 - Math.Log10(verdict.Error), precision.Usual, 17) };
        return
        [
            found.Table.Place(claim.Row, claim.Column),
            cell.Measure.Name + (claim.Quantity is Quantity.CutOff or Quantity.Constant ? "" : " " + Claim.QuantityNames[(int)claim.Quantity]),
            .. parameters.Select(name => Entry.Exactly(cell[name])), Entry.Exactly(claim.Quantity == Quantity.CutOff ? cell.Alpha : null),
            new Entry(Plain.Shorten(claim.Given.Text, 24), double.IsNaN(claim.Given.Value) ? null : claim.Given.Value),
            enough.Entry(verdict.Expected.Value), Entry.Percent(verdict.Rate), found.Right.For(verdict)?.Text ?? "",
        ];
    }
}
