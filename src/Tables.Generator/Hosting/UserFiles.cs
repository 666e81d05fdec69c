using Microsoft.Win32.SafeHandles;
using Tables.Catalogue.Wording;
using Tables.Documents;
using Tables.Input.Bytes;

namespace Tables.Generator.Hosting;

/// <summary>Opens what a user names, for the libraries, which know no files.</summary>
internal static class UserFiles
{
    private const long LargestFile = 4L << 30, LargestFont = 64 << 20;

    public static ByteSource Open(string path)
    {
        string real = RealPath.Of(path);
        if (!File.Exists(real))
        {
            throw new InputException(Directory.Exists(real) ? $"{path} is a folder, not a file." : $"there is no file {path}.");
        }

        // Sharing lets a file be read while a spreadsheet program has it open.
        FileStream OpenFile() => new(real, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        using FileStream stream = OpenFile();
        if (!stream.CanSeek)
        {
            return Open(stream);
        }

        return stream.Length <= LargestFile
            ? ByteSource.Of(OpenFile, () => new NamelessFile())
            : throw new InputException($"{path} is larger than the limit of {LargestFile >> 30} GB.");
    }

    public static ByteSource Open(Stream pipe, long limit = ByteSource.LargestStream) => ByteSource.OfStream(pipe, limit, () => new NamelessFile());

    public static GivenFont Font(string path) => new(path, () => new FileInfo(RealPath.Of(path)) is { Exists: true, Length: <= LargestFont } file
        ? File.ReadAllBytes(file.FullName)
        : throw new InputException($"--font: {path} is not a file of at most {LargestFont >> 20} MB."));

    /// <summary>It is deleted while it is open, so that it goes however the program ends.</summary>
    private sealed class NamelessFile : ISpool
    {
        private readonly FileStream file;

        public NamelessFile()
        {
            string path = Path.GetTempFileName();
            file = new(path, FileMode.Open, FileAccess.ReadWrite, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);
            File.Delete(path);
        }

        public Stream Writer => file;

        // Each stream keeps its own position in the one open file.
        public Stream Open() =>
            new FileStream(new SafeFileHandle(file.SafeFileHandle.DangerousGetHandle(), ownsHandle: false), FileAccess.Read) { Position = 0 };

        public void Dispose() => file.Dispose();
    }
}
