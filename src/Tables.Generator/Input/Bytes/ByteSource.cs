using System.IO.Compression;
using Microsoft.Win32.SafeHandles;
using Tables.Catalogue.Wording;
using Tables.Generator.Hosting;

namespace Tables.Generator.Input.Bytes;

/// <summary>A file's bytes, unpacked, which can be read from the start any number of times.</summary>
internal sealed class ByteSource : IDisposable
{
    public const long LargestFile = 4L << 30, LargestStream = 1L << 30;

    private const int HeadLength = 4096, LeastLarge = 1 << 20, LargestInMemory = 32 << 20;

    private readonly Func<Stream> open;
    private readonly FileStream? spool;

    private ByteSource(Func<Stream> open, FileStream? spool = null)
    {
        this.open = open;
        this.spool = spool;
        using Stream stream = open();
        IsLarge = stream.Length >= LeastLarge;
        byte[] head = new byte[HeadLength];
        Head = head[..stream.ReadAtLeast(head, head.Length, throwOnEndOfStream: false)];
    }

    /// <summary>The first bytes, which tell the format.</summary>
    public byte[] Head { get; }

    /// <summary>Whether reading it takes long enough to be worth a count of its lines, a quicker way, or a progress bar.</summary>
    public bool IsLarge { get; }

    /// <summary>Whether it came packed with gzip.</summary>
    public bool WasPacked { get; private set; }

    public bool IsAllInHead => Head.Length < HeadLength;

    public static ByteSource OfFile(string path)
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
            return OfStream(stream);
        }

        return stream.Length <= LargestFile
            ? new ByteSource(OpenFile).Unpacked()
            : throw new InputException($"{path} is larger than the limit of {LargestFile >> 30} GB.");
    }

    public static ByteSource OfStream(Stream stream, long limit = LargestStream) =>
        Keep(stream, limit, "a pipe; give it as a file").Unpacked();

    public static ByteSource InMemory(byte[] bytes) => new(() => new MemoryStream(bytes, writable: false));

    public Stream Open() => open();

    public void Dispose() => spool?.Dispose();

    private ByteSource Unpacked()
    {
        if (Head is not [0x1F, 0x8B, ..])
        {
            return this;
        }

        try
        {
            using GZipStream gzip = new(Open(), CompressionMode.Decompress);
            ByteSource unpacked = Keep(gzip, LargestStream, "an unpacked gzip file; unpack it first");
            unpacked.WasPacked = true;
            return unpacked;
        }
        catch (InvalidDataException)
        {
            throw new InputException("the gzip file is corrupt or cut short.");
        }
        finally
        {
            Dispose();
        }
    }

    /// <summary>Copies a stream that can be read only once: to memory if it is small, and otherwise to a temporary file.</summary>
    private static ByteSource Keep(Stream stream, long limit, string what)
    {
        MemoryStream memory = new();
        FileStream? file = null;
        try
        {
            byte[] buffer = new byte[1 << 16];
            for (long length = 0; stream.Read(buffer) is > 0 and int count; length += count)
            {
                if (length + count > limit)
                {
                    throw new InputException($"the input is larger than the limit of {LargestStream >> 30} GB for {what}.");
                }

                if (file is null && length + count > LargestInMemory)
                {
                    file = NamelessFile();
                    memory.WriteTo(file);
                }

                (file ?? (Stream)memory).Write(buffer, 0, count);
            }

            return file is null ? InMemory(memory.ToArray()) : InFile(file);
        }
        catch
        {
            file?.Dispose();
            throw;
        }
    }

    // Each stream keeps its own position in the one open file.
    private static ByteSource InFile(FileStream file) => new(
        () => new FileStream(new SafeFileHandle(file.SafeFileHandle.DangerousGetHandle(), ownsHandle: false), FileAccess.Read) { Position = 0 },
        file);

    // Deleted while it is open, so that it goes however the program ends.
    private static FileStream NamelessFile()
    {
        string path = Path.GetTempFileName();
        FileStream file = new(path, FileMode.Open, FileAccess.ReadWrite, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);
        File.Delete(path);
        return file;
    }
}
