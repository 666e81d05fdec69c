namespace Tables.Generator.Hosting;

internal static class Product
{
    public const string Name = "Influence Tables";

    public static string Version => typeof(Product).Assembly.GetName().Version?.ToString(3) ?? "";

    public static string NameAndVersion => $"{Name} {Version}";

    public static Stream Resource(string name) =>
        typeof(Product).Assembly.GetManifestResourceStream(name) ?? throw new InvalidOperationException($"The resource {name} is missing.");
}
