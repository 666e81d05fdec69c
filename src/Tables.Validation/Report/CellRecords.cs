using Tables.Catalogue.Cells;
using Tables.Catalogue.Wording;
using Tables.Documents;
using Tables.Documents.Tabulation;
using Tables.Validation.Claims;
using Tables.Validation.Faults;
using Tables.Validation.Found;
using Tables.Validation.Headers;

namespace Tables.Validation.Report;

/// <summary>A record for every number of every table, for CSV and JSON.</summary>
internal static class CellRecords
{
    private static readonly string[] WitnessNames = ["", "labels", "values", "both"];

    public static Records Of(IReadOnlyList<(string Name, FileAssessment Found)> files, Precision precision)
    {
        string[] further = GridTables.FurtherFields([.. files.SelectMany(file => file.Found.Verdicts).Select(verdict => verdict.Claim.Cell.Measure).Distinct()]);
        IEnumerable<Datum[]> OfTable(string file, Assessment found, int index)
        {
            Datum[] whose = [file, index + 1, WitnessNames[(int)found.Table.RecognisedBy]];
            return Enumerable.Range(0, found.Verdicts.Length).Select(cell => Checked(found, cell, further, whose, precision))
                .Concat(found.Table.Unchecked.Select(number => Unchecked(found.Table, number, further, whose)));
        }

        return new Records(
            ["n", "p", "alpha", "given", "expected", "verdict", "place", "statistic", "method", "tail", "quantity", "false_alarm_rate", "cause", "note",
                "should_read", .. further, "gross", "file", "table", "recognised_by", "placed_by_own_value"],
            files.SelectMany(file => file.Found.Tables.SelectMany((found, index) => OfTable(file.Name, found, index))));
    }

    private static Datum[] Checked(Assessment found, int index, string[] further, Datum[] whose, Precision precision)
    {
        (Claim claim, Answer expected, bool holds, double? rate) = found.Verdicts[index];
        Cell cell = claim.Cell;
        Fault? fault = found.FaultAt(index);
        Datum alpha = claim.Quantity == Quantity.CutOff ? cell.Alpha : default(Datum);
        Datum given = double.IsNaN(claim.Given.Value) ? claim.Given.Text : (Datum)claim.Given.Value;
        return
        [
            cell["n"], cell["p"], alpha, given, Datum.Rounded(expected.Value, precision.Asked), holds ? "ok" : "mismatch",
            found.Table.Part.Place(claim), cell.Measure.Name, cell.Method.Name(), cell.Tail.Name(), Claim.QuantityNames[(int)claim.Quantity],
            rate, fault is null ? "" : found.CauseOf(fault.Value), expected.Note, found.ShouldRead(index)?.Text ?? "",
            .. further.Select(name => (Datum)cell[name]), fault?.Kind == FaultKind.Gross ? 1 : 0, .. whose, claim.IsPlacedByOwnValue ? 1 : 0,
        ];
    }

    private static Datum[] Unchecked(FoundTable table, UncheckedNumber number, string[] further, Datum[] whose) =>
    [
        default, default, default, double.IsNaN(number.Given.Value) ? number.Given.Text : (Datum)number.Given.Value, default, "unchecked",
        table.Part.Place(number), "", "", "", "", default, "", "", "", .. new Datum[further.Length], 0, .. whose, 0,
    ];
}
