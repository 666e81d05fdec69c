namespace Tables.Catalogue.Wording;

/// <summary>How the tool and the page name themselves. All the projects have one version.</summary>
internal static class Release
{
    public const string Name = "Influence Tables";

    public static string Version => typeof(Release).Assembly.GetName().Version?.ToString(3) ?? "";

    public static string NameAndVersion => $"{Name} {Version}";
}
