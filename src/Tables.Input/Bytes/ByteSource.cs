using System.IO.Compression;
using Tables.Catalogue.Wording;

namespace Tables.Input.Bytes;

/// <summary>A file's bytes, unpacked, which can be read from the start any number of times.</summary>
internal sealed class ByteSource : IDisposable
{
    public const long LargestStream = 1L << 30;

    private const int HeadLength = 4096, LeastLarge = 1 << 20, LargestInMemory = 32 << 20;

    private readonly Func<Stream> open;
    private readonly ISpool? spool;

    private ByteSource(Func<Stream> open, ISpool? spool = null)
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

    /// <summary>Bytes that can be opened again, as a file's can.</summary>
    public static ByteSource Of(Func<Stream> open, Func<ISpool> newSpool) => new ByteSource(open).Unpacked(LargestStream, newSpool);

    /// <summary>Bytes that can be read only once. With no spool, all are kept in memory.</summary>
    public static ByteSource OfStream(Stream stream, long limit = LargestStream, Func<ISpool>? newSpool = null) =>
        Keep(stream, limit, newSpool, "a pipe; give it as a file").Unpacked(limit, newSpool);

    public static ByteSource InMemory(byte[] bytes) => new(() => new MemoryStream(bytes, writable: false));

    public Stream Open() => open();

    public void Dispose() => spool?.Dispose();

    private ByteSource Unpacked(long limit, Func<ISpool>? newSpool)
    {
        if (Head is not [0x1F, 0x8B, ..])
        {
            return this;
        }

        try
        {
            using GZipStream gzip = new(Open(), CompressionMode.Decompress);
            ByteSource unpacked = Keep(gzip, limit, newSpool, "an unpacked gzip file; unpack it first");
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

    /// <summary>Copies a stream that can be read only once: to memory if it is small, and otherwise to a spool.</summary>
    private static ByteSource Keep(Stream stream, long limit, Func<ISpool>? newSpool, string what)
    {
        MemoryStream memory = new();
        ISpool? spool = null;
        try
        {
            byte[] buffer = new byte[1 << 16];
            for (long length = 0; stream.Read(buffer) is > 0 and int count; length += count)
            {
                if (length + count > limit)
                {
                    string size = limit < 1 << 30 ? $"{limit >> 20} MB" : $"{limit >> 30} GB";
                    throw new InputException($"the input is larger than the limit of {size} for {what}.");
                }

                if (spool is null && newSpool is not null && length + count > LargestInMemory)
                {
                    spool = newSpool();
                    memory.WriteTo(spool.Writer);
                }

                (spool?.Writer ?? memory).Write(buffer, 0, count);
            }

            return spool is null ? InMemory(memory.ToArray()) : new ByteSource(spool.Open, spool);
        }
        catch
        {
            spool?.Dispose();
            throw;
        }
    }
}
