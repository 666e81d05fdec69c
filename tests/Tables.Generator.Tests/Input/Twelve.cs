namespace Tables.Generator.Tests.Input;

/// <summary>One small data set, to be saved in many ways.</summary>
internal static class Twelve
{
    public const string Right = "n=12 p=2 r2=0.940605654", WithSites = "n=12 p=4 r2=0.943331236", WithoutFourth = "n=11 p=2 r2=0.919563351";

    public static readonly string Clean = File.ReadAllText(Case("clean.csv"));

    /// <summary>The name, x, z and y of each row.</summary>
    public static readonly string[][] Rows = [.. Clean.TrimEnd().Split('\n').Skip(1).Select(line => line.Split(','))];

    public static string Site(int row) => new[] { "north", "south", "west" }[row / 4];

    /// <summary>A file whose lines follow a pattern, in which {0} to {3} are the name, x, z and y, {4} counts from 1, and {5} is the site.</summary>
    public static string Saved(string header, string pattern) => Saved(header, _ => pattern);

    public static string Saved(string header, Func<int, string> pattern) =>
        string.Join('\n', Rows.Select((row, i) => string.Format(null, pattern(i), [.. row, i + 1, Site(i)])).Prepend(header)) + "\n";

    public static Outcome Diagnose(string file, string options = "", params string[] more) => Pipe(file, $"diagnose - --response y --format json {options}", more);
}
