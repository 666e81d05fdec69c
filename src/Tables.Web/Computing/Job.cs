using Tables.Catalogue.Cells;
using Tables.Catalogue.Statistics;

namespace Tables.Web.Computing;

/// <summary>One number to compute: a cell's cut-off or, given a value, its p-value.</summary>
internal sealed record Job(Cell Cell, double? Value = null)
{
    /// <summary>The job as numbers, which is how it crosses to the worker.</summary>
    public double[] Packed =>
    [
        Measure.All.Index().First(each => each.Item == Cell.Measure).Index, (int)Cell.Method, Cell.N, Cell.P, Cell.Alpha,
        (int)Cell.Tail, Cell.Familywise ? 1 : 0, Cell.Others.First ?? -1, Value is null ? 0 : 1, Value ?? 0, Cell.Others.Second ?? -1,
    ];

    public static Job Unpack(double[] parts) => new(
        new Cell(Measure.All[(int)parts[0]], (Method)parts[1], (int)parts[2], (int)parts[3],
            parts[4], (Tail)parts[5], parts[6] == 1)
        {
            Others = new(parts[7] < 0 ? null : parts[7], parts[10] < 0 ? null : parts[10]),
        },
        parts[8] == 1 ? parts[9] : null);

    /// <summary>Null if there is no such number, or it missed its tolerance.</summary>
    public double? Run() => (Value is { } value ? Calculator.PValue(Cell, value) : Calculator.CutOff(Cell)).Value;
}
