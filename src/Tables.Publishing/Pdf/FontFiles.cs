using System.Buffers.Binary;
using System.Collections.Concurrent;
using System.Security.Cryptography;
using PdfSharp.Fonts;
using Tables.Catalogue.Running;
using Tables.Catalogue.Wording;
using Tables.Documents;

namespace Tables.Publishing.Pdf;

/// <summary>PDFsharp has one resolver for the process. Each face is a family of its own here, and a user's is named by its content.</summary>
internal sealed class FontFiles : IFontResolver
{
    private const int LargestFile = 64 << 20, HeaderSize = 12, EntrySize = 16;

    private readonly ConcurrentDictionary<string, byte[]> given = new();

    /// <summary>Loads a user's font, and returns its family.</summary>
    public string Add(GivenFont font)
    {
        byte[] bytes = font.Read();
        bytes = bytes.AsSpan().StartsWith("ttcf"u8) ? FirstOfCollection(bytes) : bytes;
        if (Obstacle(bytes) is { } kind)
        {
            throw new InputException($"--font: {font.Name} is {kind}, which cannot be embedded. Give a font with TrueType outlines, usually a .ttf file.");
        }

        string name = Convert.ToHexString(SHA256.HashData(bytes));
        given[name] = bytes;

        // PDFsharp refuses two files with one internal name, so a copy of a font that we carry must map to ours.
        return Enum.GetNames<Face>().Select(face => $"LiberationSerif-{face}").FirstOrDefault(family => HaveOneName(bytes, GetFont(family))) ?? name;
    }

    public FontResolverInfo ResolveTypeface(string familyName, bool bold, bool italic) => new(familyName);

    public byte[] GetFont(string faceName)
    {
        if (given.TryGetValue(faceName, out byte[]? bytes))
        {
            return bytes;
        }

        using BinaryReader reader = new(Product.Resource(typeof(FontFiles), faceName + ".ttf"));
        return reader.ReadBytes((int)reader.BaseStream.Length);
    }

    private static string? Obstacle(byte[] font)
    {
        if (font.AsSpan().StartsWith("wOF"u8))
        {
            return "a web font (WOFF)";
        }

        bool hasPostScript = font.AsSpan().StartsWith("OTTO"u8)
            || (font is [0, 1, 0, 0, ..] && Tables(font, 0).Any(table => table.Tag is "CFF " or "CFF2"));
        return hasPostScript ? "an OpenType font with PostScript (CFF) outlines" : null;
    }

    private static bool HaveOneName(byte[] font, byte[] other)
    {
        static byte[] Names(byte[] bytes) =>
            [.. Tables(bytes, 0).Where(table => table.Tag == "name").SelectMany(table => bytes[table.Place])];
        return Names(font).AsSpan().SequenceEqual(Names(other));
    }

    /// <summary>A collection's first font as a file of its own: its directory, and then its tables, each on a boundary of four bytes.</summary>
    private static byte[] FirstOfCollection(byte[] collection)
    {
        int start = BinaryPrimitives.ReadInt32BigEndian(collection.AsSpan(HeaderSize));
        (string Tag, Range Place)[] tables = [.. Tables(collection, start)];
        byte[] directory = collection[start..(start + HeaderSize + (EntrySize * tables.Length))];
        List<byte> contents = [];
        for (int i = 0; i < tables.Length && contents.Count <= LargestFile; i++)
        {
            BinaryPrimitives.WriteInt32BigEndian(directory.AsSpan(HeaderSize + (EntrySize * i) + 8), directory.Length + contents.Count);
            contents.AddRange(collection[tables[i].Place]);
            contents.AddRange(new byte[-contents.Count & 3]);
        }

        return [.. directory, .. contents];
    }

    private static IEnumerable<(string Tag, Range Place)> Tables(byte[] file, int start)
    {
        int count = BinaryPrimitives.ReadUInt16BigEndian(file.AsSpan(start + 4));
        for (int entry = start + HeaderSize; count > 0; count--, entry += EntrySize)
        {
            int offset = BinaryPrimitives.ReadInt32BigEndian(file.AsSpan(entry + 8));
            int length = BinaryPrimitives.ReadInt32BigEndian(file.AsSpan(entry + 12));
            yield return (System.Text.Encoding.ASCII.GetString(file, entry, 4), offset..(offset + length));
        }
    }
}
