using Tables.Catalogue.Cells;
using Tables.Catalogue.Statistics;
using Tables.Input.Syntax;
using Tables.Validation.Headers;

namespace Tables.Validation.Claims;

/// <summary>What one cell of a user's file asserts.</summary>
/// <param name="Row">Its row in the file.</param>
/// <param name="Column">Its column there, from 0.</param>
/// <param name="Cell">The question that it answers.</param>
/// <param name="Quantity">The kind of answer.</param>
/// <param name="Given">The answer that it gives.</param>
/// <param name="Observed">For a p-value, the value of the statistic.</param>
internal sealed record Claim(int Row, int Column, Cell Cell, Quantity Quantity, Numeral Given, Numeral Observed = default)
{
    public static readonly string[] QuantityNames = ["cutoff", "pvalue", "mean", "sd", "ucl", "rate", "constant"];

    /// <summary>For a rate, the rule of thumb that has it.</summary>
    public RuleOfThumb? Rule { get; init; }

    /// <summary>For a normal area, whether it is that between 0 and z.</summary>
    public bool IsFromZero { get; init; }

    /// <summary>The observed value as its law has it.</summary>
    public double ObservedSize => Cell.Measure.IsSymmetric ? Observed.Value : Math.Abs(Observed.Value);

    /// <summary>Where it stands among the file's rows as they are read. Source code has none.</summary>
    public FieldPlace Field { get; init; }

    /// <summary>The true false-alarm rate of a value in this cell's place, if it is a cut-off or a limit.</summary>
    public double? RateOf(double value) => double.IsNaN(value) || Quantity is not (Quantity.CutOff or Quantity.Limit)
        ? null
        : Calculator.PValue(Cell with { Method = Method.Exact }, value).Value;

    /// <summary>Our own answer to the claim's question, or to the one that it may have answered by mistake.</summary>
    public Answer Expected(Slip slip)
    {
        if (Quantity == Quantity.CutOff)
        {
            Answer cutOff = Calculator.CutOff(slip.Cell);
            return cutOff.Value is { } value
                ? cutOff with { Value = slip.Factor * Math.Pow(value, slip.Power) }
                : cutOff;
        }

        if (Quantity == Quantity.PValue)
        {
            double size = Math.Pow(ObservedSize / slip.Factor, 1 / slip.Power);
            Answer probability = double.IsNaN(size) ? default : Calculator.PValue(slip.Cell, size);
            return probability with { Value = IsFromZero && probability.Value is { } area ? Math.Abs(area - 0.5) : probability.Value * slip.Share };
        }

        if (Quantity == Quantity.Constant)
        {
            return Calculator.Constant(slip.Cell);
        }

        if (Rule is { } rule)
        {
            return new Answer(Calculator.FalseAlarmRate(slip.Cell, rule.At(slip.Cell.N, slip.Cell.P)));
        }

        ControlLimit limit = Calculator.Limit(slip.Cell);
        return Quantity switch
        {
            Quantity.Mean => limit.Mean,
            Quantity.Deviation => limit.Mean with { Value = limit.Deviation },
            _ => limit.Mean with { Value = limit.Upper },
        };
    }
}

/// <summary>The question that a table really answers: one about factor·(the cell's statistic)^power, with p-values times a share.</summary>
internal readonly record struct Slip(Cell Cell, double Power = 1, double Factor = 1, double Share = 1);
