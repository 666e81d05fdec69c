using MathNet.Numerics.Statistics;
using Tables.Catalogue.Wording;
using Tables.Regression.Fitting;

namespace Tables.Regression.Faults.Weights;

/// <summary>The laws of variance that are tried along a measured predictor. Their constants scale with its unit.</summary>
/// <param name="predictor">The number of its effect.</param>
/// <param name="name">The predictor, as an operand.</param>
/// <param name="values">Its values.</param>
/// <param name="notation">How to write a law.</param>
internal sealed class NumericLaws(int predictor, string name, double[] values, Notation notation)
{
    private const int Rates = 30, MostHalvings = 24, Deciles = 10, MostPower = 4;

    private readonly double[] sorted = [.. values.Order()];
    private readonly double deviation = values.StandardDeviation();

    /// <summary>A standard deviation that grows no faster than the predictor does.</summary>
    public IEnumerable<VarianceLaw> Gentle() => [.. Powers([1, 2, 0.5, 1.5]), .. Floors()];

    public IEnumerable<VarianceLaw> Steep() => [.. Powers([3, MostPower]), .. Exponentials()];

    /// <summary>A variance that is least, or greatest, at a decile of the predictor.</summary>
    public IEnumerable<VarianceLaw> Bent() =>
        from decile in Enumerable.Range(1, Deciles - 1)
        let centre = sorted[decile * sorted.Length / Deciles]
        from halvings in Enumerable.Range(-2, 8)
        let floor = deviation * deviation / Math.Pow(2, halvings)
        let sum = $"({Brief(floor)} + {notation.Power(Notation.Less(name, centre, deviation), "2")})"
        from law in new VarianceLaw[]
        {
            new(predictor, x => floor + Math.Pow(x - centre, 2), $"1/{sum}", Constants: 2),
            new(predictor, x => 1 / (floor + Math.Pow(x - centre, 2)), sum, Constants: 2),
        }
        select law;

    private static string Brief(double constant) => Numbers.Plain(Numbers.Round(constant, 2));

    /// <summary>The customary 1/x and 1/x² count as free of constants.</summary>
    private IEnumerable<VarianceLaw> Powers(double[] powers) =>
        from power in powers
        from sign in (int[])[1, -1]
        let text = notation.Power(name, Numbers.Plain(power))
        select new VarianceLaw(predictor, x => x > 0 ? Math.Pow(x, sign * power) : 0, sign > 0 ? $"1/{text}" : text, power is 1 or 2 ? 0 : 1);

    /// <summary>A variance a + b·x², or a + b·x, whose floor a is that of a blank.</summary>
    private IEnumerable<VarianceLaw> Floors()
    {
        double largest = Math.Max(-sorted[0], sorted[^1]);
        return
            from step in Enumerable.Range(0, 2 * MostHalvings)
            let knee = largest / Math.Pow(2, step / 2.0)
            from law in new VarianceLaw[]
            {
                new(predictor, x => (knee * knee) + (x * x), $"1/({Brief(knee * knee)} + {notation.Power(name, "2")})", Constants: 1),
                new(predictor, x => x >= 0 ? knee + x : 0, $"1/({Brief(knee)} + {name})", Constants: 1),
            }
            select law;
    }

    private IEnumerable<VarianceLaw> Exponentials()
    {
        // Far from 0, as years are, the plain exponential would overflow.
        double median = sorted[sorted.Length / 2];
        string centred = Math.Abs(median) > 10 * deviation ? $"({Notation.Less(name, median, deviation)})" : name;
        string Write(double rate) => Notation.Argument(notation.Prefix + "log", name) is { } logged && Math.Abs(rate) <= MostPower
            ? $"{(rate > 0 ? "1/" : "")}{notation.Power(logged, Brief(Math.Abs(rate)))}"
            : notation.Call("exp", $"{Brief(-rate)} * {centred}");
        return
            from step in Enumerable.Range(-Rates, (2 * Rates) + 1)
            where step != 0
            let rate = step / 10.0 / deviation
            select new VarianceLaw(predictor, x => Math.Exp(rate * (x - median)), Write(rate), Constants: 1);
    }
}
