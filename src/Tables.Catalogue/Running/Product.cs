namespace Tables.Catalogue.Running;

internal static class Product
{
    /// <summary>The version of the tables that the tool writes and reads back.</summary>
    public const int FormatVersion = 1;

    /// <summary>The sheets by which the tool knows its own workbooks.</summary>
    public const string ContentsSheet = "Contents", DataSheet = "Data";

    /// <summary>A file that is embedded in the project of a type.</summary>
    public static Stream Resource(Type owner, string name) =>
        owner.Assembly.GetManifestResourceStream(name) ?? throw new InvalidOperationException($"The resource {name} is missing.");
}
