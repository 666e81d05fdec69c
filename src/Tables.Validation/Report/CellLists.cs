using Tables.Catalogue.Cells;
using Tables.Catalogue.Wording;
using Tables.Documents;
using Tables.Validation.Claims;
using Tables.Validation.Faults;
using Tables.Validation.Headers;
using Tables.Validation.Judging;

namespace Tables.Validation.Report;

/// <summary>The cells of one table, listed for reading.</summary>
/// <param name="found">The table's assessment.</param>
/// <param name="precision">The digits to show.</param>
/// <param name="number">Its number, if the file has several tables.</param>
internal sealed class CellLists(Assessment found, Precision precision, int? number)
{
    private const int Few = 10, Many = 100, MostMisprints = 5000;

    public bool HasCells => found.Verdicts.Length > 0;

    public Table EveryCell() => List("Every cell", [.. Enumerable.Range(0, found.Verdicts.Length)]);

    /// <summary>The wrong cells, by kind.</summary>
    public IEnumerable<Block> ByKind()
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
            yield return List(caption, [.. faults.Take(most).Select(fault => fault.Index)]) with
            {
                Sheet = $"{number} {sheet}".TrimStart(),
                Note = faults.Length > most ? $"{faults.Length - most:N0} more matter less, and are not shown; --format csv lists every cell." : "",
            };
        }
    }

    private Table List(string caption, int[] shown)
    {
        string[] parameters = [.. shown.SelectMany(index => found.Verdicts[index].Claim.Cell.Measure.Layout.Take(2)).Select(each => each.Name).Distinct()];
        Column[] columns =
        [
            Column.Text("place"), Column.Text("statistic"), .. parameters.Select(name => new Column(name)), new("α"),
            new("given"), new("expected"), new("true rate"), new("should read"),
        ];
        Entry[][] rows = [.. shown.Select(index => Row(index, parameters))];

        // A constant has no α and no rate.
        int[] filled = [.. Enumerable.Range(0, columns.Length).Where(column => rows.Any(row => row[column] != Entry.Dash))];
        return new Table(
            number is null ? caption : $"{caption}, in the table at {found.Table.Place}",
            Array.ConvertAll(filled, column => columns[column]),
            [.. rows.Select(row => Array.ConvertAll(filled, column => row[column]))]);
    }

    private Entry[] Row(int index, string[] parameters)
    {
        Verdict verdict = found.Verdicts[index];
        (Claim claim, Cell cell) = (verdict.Claim, verdict.Claim.Cell);

        // Enough digits are shown to see the difference.
        Precision enough = verdict.Holds ? precision : precision with { Usual = (int)Math.Clamp(2 - Math.Log10(verdict.Error), precision.Usual, 17) };
        return
        [
            found.Table.Part.Place(claim),
            cell.Measure.Name + (claim.Quantity is Quantity.CutOff or Quantity.Constant ? "" : " " + Claim.QuantityNames[(int)claim.Quantity]),
            .. parameters.Select(name => Entry.Exactly(cell[name])), Entry.Exactly(claim.Quantity == Quantity.CutOff ? cell.Alpha : null),
            new Entry(Plain.Shorten(claim.Given.Text, 24), double.IsNaN(claim.Given.Value) ? null : claim.Given.Value),
            enough.Entry(verdict.Expected.Value), Entry.Percent(verdict.Rate), found.ShouldRead(index)?.Text ?? "",
        ];
    }
}
