namespace Tables.Reference;

internal static class Repository
{
    public static readonly string Root = Enumerable.Range(0, 8)
        .Select(up => Path.GetFullPath(Path.Combine([AppContext.BaseDirectory, .. Enumerable.Repeat("..", up)])))
        .First(folder => File.Exists(Path.Combine(folder, "Tables.sln")));
}
