using Tables.Catalogue.Wording;

namespace Tables.Generator.Hosting;

/// <summary>Where a path leads, and whether two paths lead to one file.</summary>
internal static class RealPath
{
    private const int MostLinks = 40;

    /// <summary>Follows each link as the system would. The framework resolves ".." and relative links against the text of the path.</summary>
    public static string Of(string path)
    {
        int links = 0;
        string Follow(string folder, string rest)
        {
            string root = Path.GetPathRoot(rest) ?? "";
            string here = root.Length > 0 ? Path.GetFullPath(root) : folder;
            foreach (string part in rest[root.Length..]
                .Split([Path.DirectorySeparatorChar, Path.AltDirectorySeparatorChar], StringSplitOptions.RemoveEmptyEntries))
            {
                string next = Path.GetFullPath(Path.Join(here, part));
                string? target = IsDescriptor(next) ? null : new FileInfo(next).LinkTarget;
                if (target is not null && ++links > MostLinks)
                {
                    throw new InputException($"the links in {path} go round in a circle.");
                }

                here = target is null ? next : Follow(here, target);
            }

            return here;
        }

        return Follow(Environment.CurrentDirectory, path);
    }

    /// <summary>A path as it reads from a folder, or null if by its text it lies outside that.</summary>
    public static string? Within(string folder, string path) =>
        Path.GetRelativePath(folder, path) is var relative && !Path.IsPathRooted(relative) && relative.Split(Path.DirectorySeparatorChar)[0] != ".." ? relative : null;

    /// <summary>Whether a resolved path names a stream that is already open, as /dev/stdout does.</summary>
    public static bool IsDescriptor(string path) =>
        Path.GetDirectoryName(path)?.Split('/') is ["", "dev", "fd"] or ["", "proc", _, "fd"];

    /// <summary>Whether two outputs, which need not exist yet, would be one file.</summary>
    public static bool AreOne(string first, string second)
    {
        StringComparison names = OperatingSystem.IsLinux()
            ? StringComparison.Ordinal
            : StringComparison.OrdinalIgnoreCase;
        return Of(first).Equals(Of(second), names) || IsSameFile(first, second);
    }

    /// <summary>Goes by the file's identity, so it sees through hard links, open descriptors and file systems that ignore case.</summary>
    public static bool IsSameFile(string first, string second)
    {
        string one = Target(Of(first)), other = Target(Of(second));
        if (!File.Exists(one) || !File.Exists(other))
        {
            return false;
        }

        long length = new FileInfo(one).Length;
        bool lookAlike = length == new FileInfo(other).Length
            && File.GetLastWriteTimeUtc(one) == File.GetLastWriteTimeUtc(other);

        // A device or a pipe has no length, and nothing to lose.
        return length > 0 && lookAlike && (one == other || ShareALock(one, other));
    }

    private static string Target(string path) =>
        IsDescriptor(path) && new FileInfo(path).LinkTarget is ['/', ..] target ? target : path;

    // .NET does not give a file's identity. But a lock belongs to the file, so under any name it shuts out a second one.
    private static bool ShareALock(string one, string other)
    {
        static FileStream Lock(string path) => new(path, FileMode.Open, FileAccess.Read, FileShare.None);
        try
        {
            using FileStream held = Lock(one);
            Lock(other).Dispose();
            return false;
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            // Another program may hold either of these twins. Then to refuse is safe.
            return true;
        }
    }
}
