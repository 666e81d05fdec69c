namespace Tables.Generator.Modelling;

/// <summary>The model that a user asks for, by the names of its columns.</summary>
/// <param name="Response">The column to explain.</param>
/// <param name="Predictors">The predictors, or null for the other columns that suit.</param>
/// <param name="Factors">Columns to take as factors, whatever they hold.</param>
/// <param name="Weights">The column of weights.</param>
/// <param name="Label">The column that names the rows.</param>
/// <param name="Intercept">Whether there is an intercept.</param>
internal sealed record ModelRequest(string Response, string[]? Predictors, string[] Factors, string? Weights, string? Label, bool Intercept);
