using Tables.Catalogue.Wording;
using Tables.Generator.Hosting;

namespace Tables.Generator.Checking;

/// <summary>Writes corrected files into a folder, each under its own path, and never over a file that was checked.</summary>
internal sealed class MendedFiles
{
    private readonly string folder, top;

    /// <param name="folder">Where to write.</param>
    /// <param name="paths">The files and folders that the user named.</param>
    public MendedFiles(string folder, string[] paths)
    {
        // Paths count from the current folder, or from the one that holds them all if some lie outside it.
        this.folder = folder;
        top = paths.All(path => !Path.IsPathRooted(path) && RealPath.Within(".", path) is not null) ? "." : Holding(paths);
        if (File.Exists(folder))
        {
            throw new InputException($"--corrected names a folder when there are several files, but {folder} is a file.");
        }

        if (RealPath.AreOne(folder, top) || paths.Any(path => RealPath.AreOne(folder, path)))
        {
            throw new InputException("--corrected needs a folder of its own: nothing is corrected in place.");
        }
    }

    public void Write(CheckedFile[] files, Terminal terminal)
    {
        CheckedFile[] mended = Array.FindAll(files, file => file.Mended is not null);
        HashSet<string> inputs = [.. mended.Length > 0 ? files.Select(file => RealPath.Of(file.Path)) : []];
        using FileBatch batch = new();
        foreach (CheckedFile file in mended)
        {
            string target = Path.Join(folder, RealPath.Within(top, file.Path));
            FileBatch.RequireOther(target, inputs.Contains(RealPath.Of(target)) ? [target] : [file.Path]);
            batch.Write(target, stream => stream.Write(file.Mended));
        }

        batch.Commit();
        foreach ((string path, string reason) in files.SelectMany(file => file.Left, (file, reason) => (file.Path, reason)))
        {
            terminal.Say($"{path}: {reason}");
        }

        terminal.Say(mended.Length > 0 ? $"Wrote {Numbers.Count(mended.Length, "corrected file")} under {folder}." : "No file needed correcting, or could be corrected.");
    }

    private static string Holding(string[] paths)
    {
        string first = Path.GetFullPath(paths[0]);
        string? holder = Directory.Exists(first) ? first : Path.GetDirectoryName(first);
        while (holder is not null && paths.Any(path => RealPath.Within(holder, path) is null))
        {
            holder = Path.GetDirectoryName(holder);
        }

        return holder ?? throw new InputException("--corrected needs files that are all on one drive.");
    }
}
