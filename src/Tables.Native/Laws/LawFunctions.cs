using Tables.Catalogue.Cells;
using Tables.Catalogue.Statistics;
using Tables.Catalogue.Wording;
using Tables.Native.Messages;

namespace Tables.Native.Laws;

/// <summary>The functions of one statistic's law, each over vectors of arguments. A missing argument gives a missing value.</summary>
internal sealed class LawFunctions
{
    private readonly LawChoice law;
    private readonly NumberVector? x;
    private readonly (Parameter Parameter, NumberVector Values)[] given;
    private readonly int length;

    public LawFunctions(Arguments arguments)
    {
        law = new LawChoice(arguments.Text("statistic"), arguments);
        LawChoice.RefuseNeedless(arguments, law);
        x = arguments.OptionalNumbers("x");
        given =
        [
            .. from each in law.Measure.Parameters.Append(Parameter.Predictors).DistinctBy(each => each.Name)
               where arguments.OptionalNumbers(each.Name) is not null
               select (each, arguments.Numbers(each.Name)),
        ];
        int[] lengths = [.. given.Select(each => each.Values.Length).Append(x?.Length ?? 1).Where(each => each != 1).Distinct()];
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
        double value = x?[i] ?? 0;
        bool isMissing = double.IsNaN(value);
        foreach ((_, NumberVector values) in given)
        {
            isMissing |= double.IsNaN(values[i]);
        }

        if (isMissing)
        {
            return double.NaN;
        }

        Cell cell = law.Pattern;
        foreach ((Parameter parameter, NumberVector values) in given)
        {
            cell = law.With(cell, parameter, values[i]);
        }

        return function(cell, value);
    });
}
