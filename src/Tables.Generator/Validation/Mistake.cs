using Tables.Catalogue.Cells;
using Tables.Catalogue.Statistics;
using Tables.Catalogue.Wording;
using Tables.Generator.Input.Syntax;

namespace Tables.Generator.Validation;

/// <summary>A usual way to get a whole table wrong.</summary>
/// <param name="Name">A short name for scripts.</param>
/// <param name="Explanation">What it means.</param>
/// <param name="Apply">What a claim really answers if this is the cause; null if it cannot be.</param>
internal sealed record Mistake(string Name, string Explanation, Func<Claim, Slip?> Apply)
{
    private static readonly double[] UsualAlphas = [0.2, 0.1, 0.05, 0.025, 0.02, 0.01, 0.005, 0.002, 0.001];

    /// <summary>The candidates. Where two fit equally well, the earlier is named first.</summary>
    public static IEnumerable<Mistake> All(IReadOnlyList<Verdict> wrong)
    {
        yield return Law("paper-formula", "the values follow the recipe of Jayakumar and Sulthan's tables, which does not give the stated error rate", cell => cell with { Method = Method.PaperFormula });
        yield return Law("p counts the intercept", "the values are those for one predictor fewer", cell => cell.P > 1 ? cell with { P = cell.P - 1 } : null);
        yield return Law("paper-density", "the values follow the densities of Jayakumar and Sulthan's papers, whose leverage law is one degree of freedom out", cell => cell with { Method = Method.PaperDensity });
        yield return Level("one tail for two", "the whole of α is in one tail, where it should be split between two", alpha => 2 * alpha, 0.5);
        yield return Level("two tails for one", "α is split between two tails, where all of it belongs in this one", alpha => alpha / 2, 2);
        yield return Law("the wrong tail", "the values come from the other tail of the law", cell => cell.Tail == Tail.Both ? null : cell with { Tail = cell.Tail == Tail.Upper ? Tail.Lower : Tail.Upper });
        yield return Law("a Bonferroni table", "the values are for the most extreme of the n rows; check them with --familywise", cell => cell.Familywise ? null : cell with { Familywise = true });
        yield return Law("not a Bonferroni table", "the values are for a single row, not for the most extreme of the n", cell => cell.Familywise ? cell with { Familywise = false } : null);
        yield return Scale("squared for unsquared", "the values are those of the square of the statistic", cell => new Slip(cell, Power: 2));
        yield return Scale("unsquared for squared", "the values are those of the square root of the statistic", cell => new Slip(cell, Power: 0.5));
        yield return Swap("internal for external residual", "the values use the internally studentized residual r in place of t", measure => measure.WithInternalResidual);
        yield return Swap("external for internal residual", "the values use the externally studentized residual t in place of r", measure => measure.WithExternalResidual);
        yield return Law("exact", "the values are the exact ones, and not those of the method asked for", cell => cell with { Method = Method.Exact });

        // The wrong values' own false-alarm rate suggests a level that is not on the usual list.
        double[] rates = [.. wrong.Select(verdict => verdict.Rate).OfType<double>().Where(rate => rate is >= Domain.LeastAlpha and < 0.99).Order()];
        foreach (double other in UsualAlphas.Concat(rates.Length > 0 ? [Numeral.Invariant(Numbers.Significant(rates[rates.Length / 2], 2)).Value] : []).Distinct())
        {
            yield return new Mistake("another α", $"the values are those for α = {Numbers.Plain(other)} in their tail", claim => claim.Quantity == Quantity.CutOff ? new Slip(claim.Cell with { Alpha = other }) : null);
        }
    }

    private static Mistake Law(string name, string explanation, Func<Cell, Cell?> change) =>
        new(name, explanation, claim => change(claim.Cell) is { } cell && !(claim.Quantity == Quantity.PValue && cell.Method == Method.PaperFormula) ? new Slip(cell) : null);

    private static Mistake Scale(string name, string explanation, Func<Cell, Slip?> change) =>
        new(name, explanation, claim => change(claim.Cell) is { } slip && (claim.Quantity is Quantity.CutOff or Quantity.PValue || slip is { Power: 1, Factor: 1 }) ? slip : null);

    private static Mistake Swap(string name, string explanation, Func<Measure, Func<int, Transform>?> other) => Scale(
        name,
        explanation,
        cell => other(cell.Measure)?.Invoke(cell.P) is { } twin ? new Slip(cell with { Measure = twin.Measure }, twin.Power, twin.Factor) : null);

    private static Mistake Level(string name, string explanation, Func<double, double> change, double pValueFactor) => new(name, explanation, claim => claim.Quantity switch
    {
        Quantity.CutOff when change(claim.Cell.Alpha) < 1 => new Slip(claim.Cell with { Alpha = change(claim.Cell.Alpha) }),
        Quantity.PValue => new Slip(claim.Cell, Share: pValueFactor),
        _ => null,
    });
}
