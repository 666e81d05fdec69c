using Tables.Catalogue.Wording;
using Tables.Generator.Hosting;

namespace Tables.Generator.Checking;

/// <summary>A file to check.</summary>
/// <param name="Path">Its path, as the user would write it.</param>
/// <param name="IsNamed">Whether the user named it, and not only a folder that holds it.</param>
/// <param name="Obstacle">Why it cannot be read, if that is known already.</param>
internal sealed record Listed(string Path, bool IsNamed, string? Obstacle = null);

/// <summary>Lists the files under some paths, in one order on every system. It follows no link in a folder.</summary>
/// <param name="excluded">Patterns to pass over, as in .gitignore.</param>
/// <param name="output">A folder that is being written to, and so is passed over too.</param>
internal sealed class FileWalk(string[] excluded, string? output)
{
    private static readonly EnumerationOptions Everything = new() { AttributesToSkip = FileAttributes.ReparsePoint, IgnoreInaccessible = false };
    private static readonly string[] OfVersionControl = [".git", ".hg", ".svn"];

    private readonly string? outputFolder = output is null ? null : RealPath.Of(output);

    public Listed[] List(string[] paths) => [.. paths.SelectMany(Under).DistinctBy(file => Path.GetFullPath(file.Path))];

    private static string Joined(string folder, string name) => folder is "." or "./" ? name : $"{folder.TrimEnd('/', Path.DirectorySeparatorChar)}/{name}";

    private IEnumerable<Listed> Under(string path)
    {
        string real = RealPath.Of(path);
        if (!Directory.Exists(real))
        {
            return File.Exists(real) ? [new Listed(path, IsNamed: true)] : throw new InputException($"there is no file or folder {path}.");
        }

        // A pattern may be written from the folder that was named, or from the one that the user is in.
        DirectoryInfo folder = new(real);
        string[] patterns = [.. excluded.Select(pattern => pattern.StartsWith("./", StringComparison.Ordinal) ? pattern[1..] : pattern)];
        IEnumerable<string> anchored = patterns.Where(pattern => pattern.TrimEnd('/').Contains('/', StringComparison.Ordinal));
        IgnoreRules fromHere = IgnoreRules.None.With(new DirectoryInfo(RealPath.Of(".")), anchored);
        return Walk(folder, path, IgnoreRules.Above(folder), fromHere.With(folder, patterns));
    }

    private List<Listed> Walk(DirectoryInfo folder, string shown, IgnoreRules ignored, IgnoreRules unwanted)
    {
        FileSystemInfo[] entries;
        try
        {
            entries = folder.GetFileSystemInfos("*", Everything);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return [new Listed(shown, IsNamed: false, "the folder cannot be read.")];
        }

        ignored = ignored.WithThoseIn(folder);
        List<Listed> files = [];
        foreach (FileSystemInfo entry in entries.Where(entry => !ignored.Ignores(entry) && !unwanted.Ignores(entry)).OrderBy(entry => entry.Name, StringComparer.Ordinal))
        {
            // A pipe or a device has no length, and must not be opened.
            files.AddRange(entry switch
            {
                DirectoryInfo inner when !OfVersionControl.Contains(inner.Name) && inner.FullName != outputFolder =>
                    Walk(inner, Joined(shown, inner.Name), ignored, unwanted),
                FileInfo { Exists: false } => [new Listed(Joined(shown, entry.Name), IsNamed: false, "its name cannot be read.")],
                FileInfo { Length: > 0 } => [new Listed(Joined(shown, entry.Name), IsNamed: false)],
                _ => [],
            });
        }

        return files;
    }
}
