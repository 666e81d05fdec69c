namespace Tables.Documents;

/// <summary>Choices that only some formats use.</summary>
/// <param name="Letter">US Letter paper in place of A4.</param>
/// <param name="Standalone">A whole LaTeX document in place of a fragment.</param>
/// <param name="Font">A font for a PDF.</param>
internal sealed record PageSetup(bool Letter = false, bool Standalone = false, GivenFont? Font = null)
{
    public Action<string> Warn { get; init; } = _ => { };
}

/// <summary>A user's font, which is read only if a PDF needs it.</summary>
internal sealed record GivenFont(string Name, Func<byte[]> Read);
