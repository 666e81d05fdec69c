using System.Text;

namespace Tables.Catalogue.Wording;

/// <summary>All text is written as UTF-8, with line feeds and no byte-order mark.</summary>
internal static class Utf8
{
    public static readonly Encoding Encoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);

    public static byte[] Bytes(string text) => Encoding.GetBytes(text);

    public static StreamWriter OpenWriter(Stream stream) =>
        new(stream, Encoding, bufferSize: 1 << 15, leaveOpen: true) { NewLine = "\n" };
}
