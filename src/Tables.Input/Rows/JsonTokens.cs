using System.Text;
using System.Text.Json;
using Tables.Catalogue.Wording;
using Tables.Input.Bytes;

namespace Tables.Input.Rows;

/// <summary>The tokens of a JSON file of any length, with Python's bare NaN and Infinity as strings.</summary>
internal static class JsonTokens
{
    private const int MostDepth = 32, LongestToken = 1 << 20;

    private static readonly byte[][] BareWords = ["NaN"u8.ToArray(), "Infinity"u8.ToArray(), "-Infinity"u8.ToArray()];

    private static readonly JsonReaderOptions Options = new()
    {
        MaxDepth = MostDepth,
        AllowTrailingCommas = true,
        AllowMultipleValues = true,
        CommentHandling = JsonCommentHandling.Skip,
    };

    public static IEnumerable<(JsonTokenType Type, string Text)> Read(ByteSource source, Encoding encoding)
    {
        using Stream stream = Encoding.CreateTranscodingStream(source.Open(), encoding, Utf8.Encoding);
        byte[] buffer = new byte[2 * LongestToken];
        JsonReaderState state = new(Options);
        List<(JsonTokenType, string)> tokens = [];
        int filled = stream.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false);
        int used = buffer.AsSpan().StartsWith(Encoding.UTF8.Preamble) ? 3 : 0;
        while (true)
        {
            bool isLast = filled < buffer.Length;
            tokens.Clear();
            used += Scan(buffer.AsSpan(used..filled), isLast, ref state, tokens);
            foreach ((JsonTokenType, string) token in tokens)
            {
                yield return token;
            }

            if (isLast)
            {
                yield break;
            }

            int kept = used > 0 ? filled - used : throw TooLong();
            buffer.AsSpan(used, kept).CopyTo(buffer);
            filled = kept + stream.ReadAtLeast(buffer.AsSpan(kept), used, throwOnEndOfStream: false);
            used = 0;
        }
    }

    private static int Scan(ReadOnlySpan<byte> bytes, bool isLast, ref JsonReaderState state, List<(JsonTokenType, string)> tokens)
    {
        Utf8JsonReader reader = new(bytes, isLast, state);
        int start = 0;
        try
        {
            while (true)
            {
                int used = start + (int)reader.BytesConsumed;
                ReadOnlySpan<byte> ahead = bytes[used..].TrimStart(" \t\r\n,"u8);

                // A bare word might be cut in two by the end of the buffer.
                bool mayBeCut = !isLast && ahead.Length < BareWords[^1].Length;
                if (!mayBeCut && BareWordAt(ahead) is { } word)
                {
                    // The reader resumes on a quoted copy of the word, and then on what follows it.
                    ReadOnlySpan<byte> lead = bytes[used..^ahead.Length];
                    reader = new Utf8JsonReader((byte[])[.. lead, (byte)'"', .. word, (byte)'"'], false, reader.CurrentState);
                    reader.Read();
                    tokens.Add(Token(ref reader));
                    start = used + lead.Length + word.Length;
                    reader = new Utf8JsonReader(bytes[start..], isLast, reader.CurrentState);
                }
                else if (!mayBeCut && reader.Read())
                {
                    tokens.Add(Token(ref reader));
                }
                else
                {
                    state = reader.CurrentState;
                    return start + (int)reader.BytesConsumed;
                }
            }
        }
        catch (Exception failure) when (failure is JsonException or InvalidOperationException)
        {
            string where = failure is JsonException { LineNumber: { } line } ? $" at line {line + 1}" : "";
            throw new InputException($"the JSON is not valid{where}: {Plain.Shorten(failure.Message.Split(" LineNumber")[0], 150)}");
        }
    }

    private static byte[]? BareWordAt(ReadOnlySpan<byte> ahead)
    {
        foreach (byte[] word in BareWords)
        {
            if (ahead.StartsWith(word))
            {
                return word;
            }
        }

        return null;
    }

    private static (JsonTokenType, string) Token(ref Utf8JsonReader reader) => (reader.TokenType, reader.TokenType switch
    {
        _ when reader.ValueSpan.Length > LongestToken => throw TooLong(),
        JsonTokenType.PropertyName or JsonTokenType.String => reader.GetString() ?? "",
        JsonTokenType.Number or JsonTokenType.True or JsonTokenType.False => Encoding.UTF8.GetString(reader.ValueSpan),
        _ => "",
    });

    private static InputException TooLong() =>
        new($"the JSON has a value longer than the limit of {LongestToken >> 20} MB.");
}
