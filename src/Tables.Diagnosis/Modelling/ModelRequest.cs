using Tables.Diagnosis.Formulas;

namespace Tables.Diagnosis.Modelling;

/// <summary>The model that a user asks for.</summary>
/// <param name="Formula">The model, or null for the mean of a file's only numeric column.</param>
internal sealed record ModelRequest(Formula? Formula)
{
    /// <summary>Columns to take as factors, whatever they hold.</summary>
    public string[] Factors { get; init; } = [];

    /// <summary>The column of weights, or arithmetic that gives them.</summary>
    public string? Weights { get; init; }

    /// <summary>The column that names the rows.</summary>
    public string? Label { get; init; }

    /// <summary>The column that puts the rows in time order, or "file" or "none"; or null to look for one.</summary>
    public string? Order { get; init; }

    /// <summary>The column whose groups are each diagnosed alone.</summary>
    public string? By { get; init; }

    /// <summary>The rows to leave out, by number, range or label.</summary>
    public string[] Excluded { get; init; } = [];
}
