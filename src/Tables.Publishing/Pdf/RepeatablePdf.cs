using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;

namespace Tables.Publishing.Pdf;

/// <summary>Overwrites what PDFsharp takes from the clock and from chance. Lengths are kept, so that no offset in the file moves.</summary>
internal static partial class RepeatablePdf
{
    private const string EmptyXmp = """<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"/></x:xmpmeta>""";

    public static byte[] Of(byte[] pdf)
    {
        string text = Encoding.Latin1.GetString(pdf);

        // The XMP packet holds dates and random identifiers, and the title unescaped. The information dictionary has the title too.
        Match packet = Xmp().Match(text);
        string blank = EmptyXmp.PadRight(packet.Length);
        text = packet.Success
            ? string.Concat(text.AsSpan(0, packet.Index), blank, text.AsSpan(packet.Index + packet.Length))
            : text;

        Dictionary<string, string> tags = [];
        text = SubsetTag().Replace(text, tag => tags.TryGetValue(tag.Value, out string? known) ? known : tags[tag.Value] = $"TABLE{(char)('A' + tags.Count)}");
        text = AnnotationName().Replace(text, name => new string(' ', name.Length));

        string digest = Convert.ToHexString(SHA256.HashData(Encoding.Latin1.GetBytes(FileId().Replace(text, ""))))[..32];
        return Encoding.Latin1.GetBytes(FileId().Replace(text, $"/ID[<{digest}><{digest}>]"));
    }

    // A title has no line breaks, so it can imitate neither end of the packet.
    [GeneratedRegex(@"(?<=<\?xpacket begin[^\n]*\n\s*)<x:xmpmeta .*?\n\s*</x:xmpmeta>", RegexOptions.Singleline)]
    private static partial Regex Xmp();

    [GeneratedRegex(@"(?<=/FontName/|/BaseFont/)[A-Z]{6}(?=\+)")]
    private static partial Regex SubsetTag();

    [GeneratedRegex(@"/NM\([0-9a-f-]{36}\)/M\(D:[^)]*\)")]
    private static partial Regex AnnotationName();

    [GeneratedRegex(@"/ID\[<[0-9A-F]{32}><[0-9A-F]{32}>\]")]
    private static partial Regex FileId();
}
