namespace Tables.Regression.Wording;

/// <summary>The few phrases of a verdict that depend on where it is read.</summary>
/// <param name="Cite">Names a row.</param>
/// <param name="TryFormula">Advises a formula.</param>
/// <param name="GiveWeights">Says how to weight a fit, to follow "To fit that,".</param>
internal sealed record Voice(Func<int, string> Cite, Func<string, string> TryFormula, string GiveWeights);
