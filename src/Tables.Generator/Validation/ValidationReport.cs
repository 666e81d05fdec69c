using Tables.Catalogue.Cells;
using Tables.Catalogue.Wording;
using Tables.Generator.Documents;
using Tables.Generator.Input.Rows;
using Tables.Generator.Validation.Claims;
using Tables.Generator.Validation.Headers;

namespace Tables.Generator.Validation;

/// <summary>The verdicts on a file, as a document.</summary>
internal sealed class ValidationReport(InputTable table, Judge judge, IReadOnlyList<Verdict> verdicts, Explanation? explanation, Precision precision)
{
    private const int MostWorst = 10, MostMisprints = 50;

    private readonly bool hasDf = verdicts.Any(verdict => verdict.Claim.Cell.Measure.TakesDf);
    private readonly int grossCount = verdicts.Count(verdict => verdict is { Holds: false, IsNearMiss: false });
    private readonly int[] wrong = [.. Enumerable.Range(0, verdicts.Count).Where(i => !verdicts[i].Holds).OrderByDescending(i => verdicts[i].Error)];

    private enum Fault
    {
        None,
        Explained,
        LastDigit,
        Misprint,
        Unexplained,
    }

    public bool Passes => wrong.Length == 0;

    /// <summary>The counts, the cause and the reader's notes.</summary>
    public IEnumerable<string> Summary()
    {
        yield return $"{(Passes ? "PASS" : "FAIL")}: {Numbers.Count(verdicts.Count, "cell")} checked {judge.Standard}; "
            + $"{verdicts.Count - wrong.Length:N0} ok, {wrong.Length:N0} wrong.";
        if (explanation is { } found)
        {
            yield return $"Likely cause: {found.Cause.Name}. That is, {found.Cause.Explanation}. It fits {found.FitCount:N0} of the {verdicts.Count:N0} cells."
                + string.Concat(found.Rivals.Select(rival => $" Another reading fits as many: {rival.Explanation}."));
        }
        else if (wrong.Any(index => FaultOf(index) != Fault.LastDigit))
        {
            yield return "None of the usual mistakes accounts for the wrong cells.";
        }

        if (Of(Fault.LastDigit).Length is > 0 and int near)
        {
            yield return $"Off by one unit in the last digit, as rounding in older tables often is: {Numbers.Count(near, "cell")}.{OnMisprints()}";
        }

        foreach (string note in table.Notes)
        {
            yield return note;
        }
    }

    public Document Document() => new(
        "Validation report",
        string.Join(", ", verdicts.Select(verdict => verdict.Claim.Cell.Method).Distinct().Select(method => method.Name())),
        new Records(
            ["n", "p", "alpha", "given", "expected", "verdict", "place", "statistic", "method", "tail", "quantity", "false_alarm_rate", "cause", "note",
                "should_read", .. hasDf ? ["df"] : Array.Empty<string>()],
            Enumerable.Range(0, verdicts.Count).Select(Record)),
        Blocks());

    /// <summary>The right value of a wrong cell, at the digits that the cell shows.</summary>
    private static string ShouldRead(Verdict verdict) =>
        verdict is { Holds: false, Expected.Value: { } value } ? verdict.Claim.Given.Rewrite(value) : "";

    private string OnMisprints() => Of(Fault.Misprint).Length switch
    {
        0 => Of(Fault.Unexplained).Length == 0 ? " There is no gross misprint." : "",
        1 => " There is 1 gross misprint.",
        int count => $" There are {count:N0} gross misprints.",
    };

    private int[] Of(params Fault[] faults) => [.. wrong.Where(index => faults.Contains(FaultOf(index)))];

    private Fault FaultOf(int index) => verdicts[index] switch
    {
        { Holds: true } => Fault.None,
        _ when explanation?.Fits[index] == true => Fault.Explained,
        { IsNearMiss: true } => Fault.LastDigit,
        var verdict when explanation is not null => verdict.Expected.Value is null ? Fault.Unexplained : Fault.Misprint,

        // With no systematic cause, a few wrong cells among many right ones are misprints.
        _ => 4 * grossCount <= verdicts.Count ? Fault.Misprint : Fault.Unexplained,
    };

    private Datum[] Record(int index)
    {
        (Claim claim, Answer expected, bool holds, double? rate) = verdicts[index];
        Cell cell = claim.Cell;
        Datum alpha = claim.Quantity == Quantity.CutOff ? cell.Alpha : default(Datum);
        Datum given = double.IsNaN(claim.Given.Value) ? claim.Given.Text : (Datum)claim.Given.Value;
        string? cause = FaultOf(index) switch
        {
            Fault.Explained => explanation?.Cause.Name,
            Fault.LastDigit => "last digit",
            Fault.Misprint => "misprint",
            _ => "",
        };
        return
        [
            Names.Size(cell.N), cell.P, alpha, given, Datum.Rounded(expected.Value, precision.Asked), holds ? "ok" : "mismatch",
            table.Place(claim.Row, claim.Column), cell.Measure.Name, cell.Method.Name(), cell.Tail.Name(), Claim.QuantityNames[(int)claim.Quantity],
            rate, cause, expected.Note, ShouldRead(verdicts[index]), .. hasDf ? [cell.Df] : Array.Empty<Datum>(),
        ];
    }

    private IEnumerable<Block> Blocks()
    {
        foreach (string line in Summary())
        {
            yield return new Paragraph(line);
        }

        int[] others = Of(Fault.Explained, Fault.Unexplained);
        int[] misprints = Of(Fault.Misprint);
        if (others.Length > 0)
        {
            // A cell that does not exist is infinitely wrong, but says less than one that does.
            yield return List("The worst cells", "worst cells", [.. others.OrderBy(index => verdicts[index].Expected.Value is null)], MostWorst);
        }

        if (misprints.Length > 0)
        {
            yield return List(explanation is null ? "Lone misprints" : "Lone misprints: cells that the cause does not give either",
                "misprints", misprints, MostMisprints);
        }

        if (Of(Fault.LastDigit) is { Length: > 0 } near)
        {
            yield return List("Off by one unit in the last digit", "last digit", near, MostWorst);
        }
    }

    private Table List(string caption, string sheet, int[] indices, int most)
    {
        Entry[] Row(Verdict verdict)
        {
            (Claim claim, Cell cell) = (verdict.Claim, verdict.Claim.Cell);

            // Enough digits are shown to see the difference.
            Precision enough = precision with { Usual = (int)Math.Clamp(2 - Math.Log10(verdict.Error), precision.Usual, 17) };
            return
            [
                table.Place(claim.Row, claim.Column),
                cell.Measure.Name + (claim.Quantity == Quantity.CutOff ? "" : " " + Claim.QuantityNames[(int)claim.Quantity]),
                Entry.Exactly(Names.Size(cell.N)), cell.Second, Entry.Exactly(claim.Quantity == Quantity.CutOff ? cell.Alpha : null),
                new Entry(Plain.Shorten(claim.Given.Text, 24), double.IsNaN(claim.Given.Value) ? null : claim.Given.Value),
                enough.Entry(verdict.Expected.Value), Entry.Percent(verdict.Rate), ShouldRead(verdict),
            ];
        }

        string second = string.Join(" or ", indices.Take(most).Select(index => verdicts[index].Claim.Cell.Measure.SecondName()).Distinct());
        Column[] columns =
        [
            Column.Text("place"), Column.Text("statistic"), new("n"), new(second), new("α"),
            new("given"), new("expected"), new("true rate"), new("should read"),
        ];
        return new Table(caption, columns, [.. indices.Take(most).Select(index => Row(verdicts[index]))])
        {
            Sheet = sheet,
            Note = "The true rate is the share of clean rows that the given value flags, or for a Bonferroni table its bound on the share of samples."
                + (indices.Take(most).Any(index => verdicts[index].Expected.Value is null) ? " A dash under expected: no such value exists." : "")
                + (indices.Length > most ? $" {indices.Length - most:N0} more are not shown; --format csv lists every cell." : ""),
        };
    }
}
