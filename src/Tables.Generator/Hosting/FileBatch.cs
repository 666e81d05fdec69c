using System.Runtime.InteropServices;
using Tables.Catalogue.Wording;

namespace Tables.Generator.Hosting;

/// <summary>Writes files whole or not at all: each goes to a hidden neighbour, and <see cref="Commit"/> renames them all.</summary>
internal sealed class FileBatch : IDisposable
{
    private readonly Lock gate = new();
    private readonly List<(string Draft, string Target)> drafts = [];
    private readonly PosixSignalRegistration[] signals;
    private readonly IReadOnlyList<string> inputs;
    private bool abandoned;

    /// <param name="inputs">Files that must not be replaced.</param>
    public FileBatch(params IReadOnlyList<string> inputs)
    {
        this.inputs = inputs;
        PosixSignal[] endings = [PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP];
        signals = Array.ConvertAll(endings, signal => PosixSignalRegistration.Create(signal, _ => Abandon()));
    }

    public static void RequireOther(string output, IEnumerable<string> inputs)
    {
        if (inputs.FirstOrDefault(input => RealPath.IsSameFile(output, input)) is { } same)
        {
            throw new InputException($"writing {output} would overwrite the input file {same}.");
        }
    }

    public void Write(string path, Action<Stream> write)
    {
        RequireOther(path, inputs);
        try
        {
            using Stream stream = Open(RealPath.Of(path));
            write(stream);
        }
        catch (Exception failure) when (failure is UnauthorizedAccessException || (failure is IOException io && !Terminal.IsClosedPipe(io)))
        {
            throw new InputException($"cannot write {path}: {Reason(failure)}");
        }
        catch (ArgumentOutOfRangeException failure) when (failure.TargetSite?.DeclaringType == typeof(RandomAccess))
        {
            // This is how the runtime reports a file past the size that the system allows.
            throw new InputException($"cannot write {path}: the file is too large for the system.");
        }
    }

    public void Commit()
    {
        lock (gate)
        {
            RequireAlive();
            foreach ((string draft, string target) in drafts)
            {
                File.Move(draft, target, overwrite: true);
            }

            drafts.Clear();
        }
    }

    public void Dispose()
    {
        Abandon();
        Array.ForEach(signals, signal => signal.Dispose());
    }

    private static string Reason(Exception failure) => failure switch
    {
        UnauthorizedAccessException => "permission denied.",
        DirectoryNotFoundException => "part of its path is not a folder.",
        _ => failure.Message.Split(" : '")[0].TrimEnd('.') + ".",
    };

    private FileStream Open(string path)
    {
        if (Directory.Exists(path))
        {
            throw new IOException("it is a folder");
        }

        if (File.Exists(path))
        {
            // Opening it proves that it may be replaced. A device or a pipe is written in place: a rename would destroy it.
            FileStream existing = new(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);
            if (!existing.CanSeek || Path.GetDirectoryName(path) == "/dev" || RealPath.IsDescriptor(path))
            {
                // /dev/stdout may stand for a file that is being appended to.
                if (existing.CanSeek)
                {
                    existing.Seek(0, SeekOrigin.End);
                }

                return existing;
            }

            existing.Dispose();
        }

        string folder = Directory.CreateDirectory(Path.GetDirectoryName(path) ?? ".").FullName;
        string draft = Path.Combine(folder, $".{Guid.NewGuid():N}.tmp");
        lock (gate)
        {
            RequireAlive();
            FileStream stream = new(draft, FileMode.CreateNew, FileAccess.Write, FileShare.Delete, bufferSize: 0);
            drafts.Add((draft, path));
            if (!OperatingSystem.IsWindows() && File.Exists(path))
            {
                File.SetUnixFileMode(draft, File.GetUnixFileMode(path));
            }

            return stream;
        }
    }

    private void RequireAlive()
    {
        if (abandoned)
        {
            throw new IOException("interrupted");
        }
    }

    private void Abandon()
    {
        lock (gate)
        {
            abandoned = true;
            drafts.ForEach(file => File.Delete(file.Draft));
            drafts.Clear();
        }
    }
}
