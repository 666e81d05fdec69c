namespace Tables.Generator.Tests.Checking;

/// <summary>A temporary folder of source files.</summary>
internal sealed class Tree : IDisposable
{
    public const string Right = "// Limits\nt = [12.706, 4.303, 3.182, 2.776, 2.571, 2.447, 2.365, 2.306, 2.262, 2.228]\n";

    public static readonly string Misprinted = Right.Replace("2.571", "2.751"), OneUnitOut = Right.Replace("2.447", "2.448");

    private readonly Scratch scratch = new();

    public Tree(params (string Path, string Text)[] files)
    {
        Directory.CreateDirectory(Top);
        foreach ((string path, string text) in files)
        {
            Directory.CreateDirectory(Path.GetDirectoryName(this[path])!);
            File.WriteAllText(this[path], text);
        }
    }

    public string Top => scratch["top"];

    public string this[string path] => Path.Combine(Top, path);

    public string Outside(string path) => scratch[path];

    public Outcome Check(string options = "", params string[] more) => Run($"validate {options}", [Top, .. more]);

    /// <summary>The report's lines, with paths from the top.</summary>
    public string[] Lines(string options = "") => Check(options).Text.Replace(Top + "/", "").TrimEnd().Split('\n');

    /// <summary>The files in which a table was checked.</summary>
    public string[] Checked(string options = "") => [.. Check($"--format csv {options}").Csv.Select(cell => cell["file"][(Top.Length + 1)..]).Distinct()];

    public void Dispose() => scratch.Dispose();
}
