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

    /// <summary>For a normal area, whether it is that between 0 and z; with both tails, between −z and z.</summary>
    public bool IsFromZero { get; init; }

    /// <summary>The observed value as its law has it.</summary>
    public double ObservedSize => Cell.Measure.IsSymmetric ? Observed.Value : Math.Abs(Observed.Value);

    /// <summary>Where it stands among the file's rows as they are read. Source code has none.</summary>
    public FieldPlace Field { get; init; }

    /// <summary>What the table's values show of it, if they were recognised.</summary>
    public Sighting? Sighting { get; init; }

    /// <summary>Whether no label speaks of it. Its column then counts characters, unless it is in a workbook.</summary>
    public bool IsUnlabelled { get; init; }

    /// <summary>Whether nothing but its own value says which size it is for.</summary>
    public bool IsPlacedByOwnValue => IsUnlabelled && Sighting is { IsPlacedByOwnValue: true };

    /// <summary>The true false-alarm rate of a value in this cell's place, if it is a cut-off or a limit.</summary>
    public double? RateOf(double value) => double.IsNaN(value) || Quantity is not (Quantity.CutOff or Quantity.Limit)
        ? null
        : Calculator.PValue(Cell with { Method = Method.Exact }, value).Value;

    /// <summary>Our own answer to the claim's question, or to the one that it may have answered by mistake.</summary>
    public Answer Expected(Slip slip)
    {
        if (slip.Instead is { } other)
        {
            return other.Expected(new Slip(other.Cell));
        }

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
            double whole = slip.Cell.Tail == Tail.Both ? 1 : 0.5;
            return probability with { Value = IsFromZero && probability.Value is { } area ? Math.Abs(area - whole) : probability.Value * slip.Share };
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
internal readonly record struct Slip(Cell Cell, double Power = 1, double Factor = 1, double Share = 1)
{
    /// <summary>Or a claim of any kind, whose answer stands in this one's place.</summary>
    public Claim? Instead { get; init; }
}

/// <summary>A cell as its table's values place it.</summary>
/// <param name="Question">What its value is the answer to, unless it is a misprint.</param>
/// <param name="Start">Its first character in the text.</param>
/// <param name="End">The character after its last.</param>
/// <param name="Row">The same number for each cell of its row.</param>
/// <param name="Column">The same number for each cell of its column.</param>
internal sealed record Sighting(Claim Question, int Start, int End, int Row, int Column)
{
    /// <summary>Whether no key or neighbour says which size it is for, so that a misprint could have passed for it.</summary>
    public bool IsPlacedByOwnValue { get; init; }

    /// <summary>Whether its row's key is out of order, while its row's values are in order.</summary>
    public bool IsKeyMisprinted { get; init; }
}

/// <summary>A number of a table that was not checked.</summary>
/// <param name="Row">Its row in the file.</param>
/// <param name="Column">Its column there, from 0.</param>
/// <param name="Given">The number.</param>
/// <param name="IsUnlabelled">As for a claim.</param>
internal sealed record UncheckedNumber(int Row, int Column, Numeral Given, bool IsUnlabelled = false);
