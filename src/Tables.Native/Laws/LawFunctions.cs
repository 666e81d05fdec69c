using Tables.Catalogue.Cells;
using Tables.Catalogue.Statistics;
using Tables.Catalogue.Wording;
using Tables.Native.Messages;

namespace Tables.Native.Laws;

/// <summary>The functions of one statistic's law, each over vectors of arguments. A missing argument gives a missing value.</summary>
internal sealed class LawFunctions
{
    private readonly LawChoice law;
    private readonly NumberVector n;
    private readonly NumberVector? x, p, df, r2;
    private readonly int length;

    public LawFunctions(Arguments arguments)
    {
        law = new LawChoice(arguments.Text("statistic"), arguments);
        LawChoice.RefuseNeedless(arguments, law);
        n = arguments.Numbers("n");
        (x, p) = (arguments.OptionalNumbers("x"), arguments.OptionalNumbers("p"));
        (df, r2) = (arguments.OptionalNumbers("df"), arguments.OptionalNumbers("r2"));
        int[] lengths = [.. new[] { n, x, p, df, r2 }.OfType<NumberVector>().Select(vector => vector.Length).Where(each => each != 1).Distinct()];
        length = lengths.Length <= 1
            ? lengths.FirstOrDefault(1)
            : throw new InputException("the arguments differ in length.");
    }

    public Column[] CriticalValue()
    {
        Column Side(string name, int side) => Each(name, (cell, alpha) =>
        {
            Cell asked = (cell with { Alpha = Domain.Alpha(alpha, "alpha") }).Sides()[side];
            return Calculator.CutOff(asked).ValueFor(asked);
        });
        return law.Tail == Tail.Both ? [Side("lower", 0), Side("upper", 1)] : [Side("value", 0)];
    }

    public Column[] PValue() =>
        [Each("value", (cell, value) => Calculator.PValue(cell, cell.Measure.Size(value, "the value")).ValueFor(cell))];

    public Column[] Quantile() => [Each("value", Distribution.Quantile)];

    public Column[] Probability() => [Each("value", Distribution.Probability)];

    public Column[] Density() => [Each("value", Distribution.Density)];

    public Column[] Moments() =>
    [
        Each("mean", (cell, _) => Calculator.Limit(cell).Mean.ValueFor(cell)),
        Each("sd", (cell, _) => Calculator.Limit(cell).Deviation ?? double.NaN),
    ];

    private Column Each(string name, Func<Cell, double, double> function) => new($"values.{name}", ColumnType.Real, length, i =>
    {
        (double value, double rows, double predictors, double degrees, double share) =
            (x?[i] ?? 0, n[i], p?[i] ?? 0, df?[i] ?? 0, r2?[i] ?? 0);
        bool isMissing = double.IsNaN(value)
            || double.IsNaN(rows)
            || double.IsNaN(predictors)
            || double.IsNaN(degrees)
            || double.IsNaN(share);
        return isMissing ? double.NaN : function(law.At(rows, predictors, degrees, share), value);
    });
}
