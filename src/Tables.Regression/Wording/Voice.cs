namespace Tables.Regression.Wording;

/// <summary>The few phrases of a verdict that depend on where it is read.</summary>
/// <param name="Cite">Names a row.</param>
/// <param name="Formula">Words a formula, to follow "Try".</param>
/// <param name="Weights">Words some weights, likewise.</param>
/// <param name="AllNotable">Says where all the notable rows are listed.</param>
/// <param name="HowToOrder">Names the option that gives the rows an order.</param>
internal sealed record Voice(Func<int, string> Cite, Func<string, string> Formula, Func<string, string> Weights, string AllNotable, string HowToOrder);
