using Tables.Catalogue.Cells;
using Tables.Catalogue.Running;
using Tables.Catalogue.Statistics;
using Tables.Documents;
using Tables.Input.Syntax;

namespace Tables.Generator.Papers;

/// <summary>How a printed value compares with what the paper's own recipe gives.</summary>
internal enum Agreement
{
    Digits,
    Close,
    Differs,
    NoFiniteValue,
}

/// <summary>A printed value beside its reproduction and its corrections. Only <see cref="Size"/> is computed from the printed value.</summary>
/// <param name="N">The number of rows.</param>
/// <param name="P">The number of predictors.</param>
/// <param name="Printed">The digits as printed.</param>
/// <param name="Reproduced">The value by the paper's recipe.</param>
/// <param name="PaperDensity">The true value under the papers' densities.</param>
/// <param name="Exact">The corrected value.</param>
/// <param name="Size">The true false-alarm rate of the printed value.</param>
internal sealed record Comparison(int N, int P, Numeral Printed, double? Reproduced, double? PaperDensity, double? Exact, double? Size)
{
    public static readonly string[] Columns =
        ["n", "p", "printed", "reproduced", "paper_density", "exact", "printed_size", "status"];
    public static readonly string[] Statuses =
        ["agrees to the printed digits", "agrees within 0.1%", "differs", "has no finite value"];

    public Agreement Agreement => Reproduced is not { } value || double.IsInfinity(value) ? Agreement.NoFiniteValue
        : Printed.Shows(value, 1e-12) ? Agreement.Digits
        : Math.Abs(Printed.Value - value) <= 1e-3 * value ? Agreement.Close
        : Agreement.Differs;

    public bool IsReproduced => Agreement is Agreement.Digits or Agreement.Close;

    public string Status => Statuses[(int)Agreement];

    public Entry PrintedEntry => new(Printed.Text.StartsWith('.') ? "0" + Printed.Text : Printed.Text.TrimEnd('.'), Printed.Value, !IsReproduced);

    public Datum[] Record =>
        [Names.Size(N), P, new Datum(Printed.Text, Printed.Value), Reproduced, PaperDensity, Exact, Size, Status];

    public static Comparison[] Of(PrintedTable table, Workers workers) => workers.Map(
        [.. PrintedTable.ReadRows(table.Name)],
        (string[] row) =>
            Of(table.Measure, table.Alpha, PrintedTable.Integer(row[0]), PrintedTable.Integer(row[1]), row[2]),
        chunk: 16);

    /// <summary>Compares a cut-off at a level α, or a control limit if there is no level.</summary>
    public static Comparison Of(Measure measure, double? alpha, int n, int p, string printed)
    {
        Numeral numeral = Numeral.Invariant(printed);
        Cell cell = Cell.Usual(measure, Method.Exact, n, p, alpha ?? 0);
        double? Under(Method method) => alpha is null
            ? Calculator.Limit(cell with { Method = method }).OrThrow().Upper
            : Calculator.CutOff(cell with { Method = method }).Checked;

        // With too few rows for a law, the statistic is a constant: |r| is 1, and V is 0.
        double? size = measure == Measure.R && n == p + 2 ? (numeral.Value < 1 ? 1 : 0)
            : measure == Measure.V && n == p + 1 ? (numeral.Value > 0 ? 1 : 0)
            : Calculator.PValue(cell, numeral.Value).Checked;
        return new Comparison(n, p, numeral, Under(Method.PaperFormula), Under(Method.PaperDensity), Under(Method.Exact), size);
    }
}
