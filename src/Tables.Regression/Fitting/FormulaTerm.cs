namespace Tables.Regression.Fitting;

/// <summary>A term as a formula has it, in whichever language. The rules for what the checks may do with it are here.</summary>
/// <param name="Label">The whole term, such as poly(x, 2) or x:f.</param>
/// <param name="Variable">What it is a polynomial of, or else the label.</param>
/// <param name="Sources">The data's columns that it is made from, spelt as in the label.</param>
/// <param name="HasFactor">Whether a factor is part of it.</param>
/// <param name="IsCompound">Whether it is an interaction, or another term whose first column is not linear in one variable.</param>
internal sealed record FormulaTerm(string Label, string Variable, string[] Sources, bool HasFactor, bool IsCompound)
{
    /// <summary>A factor's levels, where they are known.</summary>
    public Level[] Levels { get; init; } = [];

    /// <inheritdoc cref="Effect.Scaling"/>
    public (double Centre, double Unit) Scaling { get; init; } = (0, 1);

    /// <summary>A problem with what its formula says.</summary>
    public static T Describe<T>(T problem, string response, FormulaTerm[] terms)
        where T : Problem => problem with
        {
            ResponseLabel = response,
            Terms = [.. problem.Terms.Select(term => term with { IsCode = !term.IsIntercept && terms[term.Predictor - 1] is { HasFactor: true, IsCompound: false } })],
            Effects = [.. terms.Select((term, index) => term.AsEffect(terms, index))],
            HasDummies = terms.Any(term => term.HasFactor),
        };

    private Effect AsEffect(FormulaTerm[] all, int index)
    {
        // In x + I(x^2), only the first is a predictor in its own right.
        HashSet<string> sources = [.. Sources];
        if (IsCompound || all.Take(index).Any(earlier => sources.SetEquals(earlier.Sources)))
        {
            return new Effect(Label, EffectKind.Derived);
        }

        bool isBareColumn = Sources is [var only] && (only == Label || only == Notation.Operand(Label));
        return HasFactor
            ? new Effect(Label, EffectKind.Factor) { Levels = Levels }
            : new Effect(Label, EffectKind.Number)
            {
                Variable = Variable,
                Scaling = Scaling,
                AllowsLog = isBareColumn && all.Count(other => sources.Overlaps(other.Sources)) == 1,
            };
    }
}
