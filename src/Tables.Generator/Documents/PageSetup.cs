namespace Tables.Generator.Documents;

/// <summary>Choices that only some formats use.</summary>
/// <param name="Letter">US Letter paper in place of A4.</param>
/// <param name="Standalone">A whole LaTeX document in place of a fragment.</param>
/// <param name="Font">A font file for a PDF.</param>
internal sealed record PageSetup(bool Letter = false, bool Standalone = false, string? Font = null)
{
    public Action<string> Warn { get; init; } = _ => { };
}
