using MAB.DotIgnore;

namespace Tables.Generator.Checking;

/// <summary>Patterns in the manner of .gitignore, each from some folder down. The last that matches a path decides.</summary>
internal sealed class IgnoreRules
{
    private const string FileName = ".gitignore";

    private readonly (string Folder, IgnoreRule Rule)[] rules;

    private IgnoreRules((string, IgnoreRule)[] rules) => this.rules = rules;

    public static IgnoreRules None { get; } = new([]);

    /// <summary>Those of the folders above one, up to the top of its repository. Outside a repository there are none.</summary>
    public static IgnoreRules Above(DirectoryInfo folder)
    {
        List<DirectoryInfo> parents = [];
        for (DirectoryInfo here = folder; !Path.Exists(Path.Join(here.FullName, ".git")); parents.Add(here))
        {
            if (here.Parent is not { } parent)
            {
                return None;
            }

            here = parent;
        }

        return parents.AsEnumerable().Reverse().Aggregate(None, (known, parent) => known.WithThoseIn(parent));
    }

    /// <summary>These, and then those of a folder's own .gitignore. As in git, one that is a link or cannot be read has none.</summary>
    public IgnoreRules WithThoseIn(DirectoryInfo folder)
    {
        try
        {
            FileInfo file = new(Path.Join(folder.FullName, FileName));
            return file is { Exists: true, LinkTarget: null, Length: > 0 } ? With(folder, File.ReadAllLines(file.FullName)) : this;
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return this;
        }
    }

    public IgnoreRules With(DirectoryInfo folder, IEnumerable<string> patterns) =>
        new([.. rules, .. patterns.Where(line => line.Trim() is not ("" or "!" or "/") && line[0] != '#').SelectMany(Parsed).Select(rule => (folder.FullName, rule))]);

    public bool Ignores(FileSystemInfo entry)
    {
        foreach ((string folder, IgnoreRule rule) in rules.Reverse())
        {
            string path = entry.FullName.StartsWith(folder, StringComparison.Ordinal)
                ? entry.FullName[folder.Length..].Replace(Path.DirectorySeparatorChar, '/').TrimStart('/')
                : "";
            if (path.Length > 0 && rule.IsMatch(path, entry is DirectoryInfo))
            {
                return !rule.PatternFlags.HasFlag(PatternFlags.NEGATION);
            }
        }

        return false;
    }

    /// <summary>As in git, a pattern that makes no sense matches nothing.</summary>
    private static IgnoreRule[] Parsed(string pattern)
    {
        try
        {
            return [new IgnoreRule(pattern)];
        }
        catch (ArgumentException)
        {
            return [];
        }
    }
}
