namespace Tables.Generator.Hosting;

internal static class Product
{
    public const string Name = "Influence Tables";

    /// <summary>The version of the tables that the tool writes and reads back.</summary>
    public const int FormatVersion = 1;

    /// <summary>The sheets by which the tool knows its own workbooks.</summary>
    public const string ContentsSheet = "Contents", DataSheet = "Data";

    public static string Version => typeof(Product).Assembly.GetName().Version?.ToString(3) ?? "";

    public static string NameAndVersion => $"{Name} {Version}";

    public static Stream Resource(string name) =>
        typeof(Product).Assembly.GetManifestResourceStream(name) ?? throw new InvalidOperationException($"The resource {name} is missing.");
}
