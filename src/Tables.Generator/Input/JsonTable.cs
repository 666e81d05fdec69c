using System.Text;
using System.Text.Json;
using Tables.Catalogue.Wording;
using Tables.Generator.Hosting;

namespace Tables.Generator.Input;

/// <summary>The table in a JSON file: a list of records, a list of rows, an object of columns, or JSON Lines. Row 0 is the header.</summary>
internal sealed class JsonTable : InputTable
{
    private const int MostDepth = 32, LongestToken = 1 << 20, MostLists = 1000;

    private readonly Func<Stream> open;
    private readonly Encoding encoding;
    private readonly Dictionary<string, int> keys = [];
    private readonly Field[]? namedColumns;
    private readonly string path;

    public JsonTable(Func<Stream> open, Encoding encoding)
    {
        (this.open, this.encoding) = (open, encoding);

        // The table is the family of sibling containers that holds the most values.
        Dictionary<string, (long Values, List<string> Keys)> families = [];
        foreach (Container container in Containers())
        {
            (long values, List<string> names) = families.GetValueOrDefault(container.Family, (0, []));
            if (container.IsRecord && !container.Keys.SequenceEqual(names))
            {
                names = [.. names.Union(container.Keys)];
            }

            families[container.Family] = (values + container.Values.Count, names);
            namedColumns = container.Name == "columns" && container.Keys.Count == 0 ? [.. container.Values] : namedColumns;
            if (names.Count > MostColumns || families.Count > MostLists)
            {
                throw new InputException($"the JSON has more than the limit of {MostColumns:N0} columns or {MostLists:N0} separate lists.");
            }

            if (container.Family.Length == 0 && container.Keys.IndexOf("format_version") is >= 0 and int at && NumberSyntax.Read(container.Values[at].Text, '.')?.Value > Product.FormatVersion)
            {
                throw new InputException($"the file has format_version {container.Values[at].Text}, and this version reads {Product.FormatVersion}.");
            }
        }

        // A lone outer object is the table only if it holds no other.
        string[] inner = [.. families.Where(family => family.Key.Length > 0 && family.Value.Values > 0).OrderByDescending(family => family.Value.Values).Select(family => family.Key)];
        path = inner.FirstOrDefault("");
        families.GetValueOrDefault(path, (0, [])).Keys.ForEach(key => keys[key] = keys.Count);
        if (inner.Length > 1 && namedColumns is null)
        {
            Notes.Add($"Read the JSON list {path}, and not {Plain.List(inner[1..], 3)}.");
        }
    }

    public override IEnumerable<Row> Rows
    {
        get
        {
            IEnumerable<Container> members = Containers().Where(container => container.Family == path);
            if (path.EndsWith('*'))
            {
                Container[] columns = [.. members];
                return columns.Any(column => column.Values.Count != columns[0].Values.Count)
                    ? throw new InputException("the columns of the JSON object differ in length.")
                    : Number([.. columns.Select(column => new Field(column.Name.Trim()))], Enumerable.Range(0, columns[0].Values.Count).Select(row => Array.ConvertAll(columns, column => column.Values[row])));
            }

            return keys.Count > 0
                ? Number([.. keys.Keys.Select(key => new Field(key.Trim()))], members.Select(Arrange))
                : Number(namedColumns ?? [], members.Select(row => row.Values.ToArray()));
        }
    }

    public override string Place(int row) => row == 0 ? "the names" : $"record {row}";

    public override string Place(int row, int column) => column < keys.Count ? $"{Place(row)}, {keys.Keys.ElementAt(column)}" : base.Place(row, column);

    private static IEnumerable<Row> Number(Field[] header, IEnumerable<Field[]> rows) => rows.Prepend(header).Select((fields, index) =>
        index > MostRows ? throw new InputException($"the file has more than the limit of {MostRows:N0} records.") : new Row(index, fields));

    private Field[] Arrange(Container record)
    {
        Field[] fields = [.. Enumerable.Repeat(Field.Empty, keys.Count)];
        for (int i = 0; i < record.Keys.Count; i++)
        {
            fields[keys[record.Keys[i]]] = record.Values[i];
        }

        return fields;
    }

    /// <summary>Each object and array as it closes, with the plain values that stand directly in it.</summary>
    private IEnumerable<Container> Containers()
    {
        Stack<Container> nest = [];
        string name = "";
        foreach ((JsonTokenType type, string text) in Tokens())
        {
            nest.TryPeek(out Container? parent);
            switch (type)
            {
                case JsonTokenType.PropertyName:
                    name = text;
                    break;
                case JsonTokenType.StartObject or JsonTokenType.StartArray:
                    bool named = parent is { IsObject: true };
                    string family = parent is null ? "" : parent.Path + (named ? ".*" : "[]");
                    nest.Push(new Container(family, named ? $"{parent?.Path}.{Plain.Shorten(name, 40)}" : family, named ? name : "", type == JsonTokenType.StartObject));
                    break;
                case JsonTokenType.EndObject or JsonTokenType.EndArray:
                    yield return nest.Pop();
                    break;
                default:
                    parent?.Keys.AddRange(parent.IsObject ? [name] : []);
                    parent?.Values.Add(new Field(text.Trim(), type == JsonTokenType.Number));
                    break;
            }
        }
    }

    private IEnumerable<(JsonTokenType, string)> Tokens()
    {
        using Stream stream = Encoding.CreateTranscodingStream(open(), encoding, Utf8.Encoding);
        byte[] buffer = new byte[LongestToken];
        JsonReaderState state = new(new JsonReaderOptions { MaxDepth = MostDepth, AllowTrailingCommas = true, AllowMultipleValues = true, CommentHandling = JsonCommentHandling.Skip });
        List<(JsonTokenType, string)> tokens = [];
        for ((int kept, bool last, bool first) = (0, false, true); !last; first = false)
        {
            int filled = kept + stream.ReadAtLeast(buffer.AsSpan(kept), buffer.Length - kept, throwOnEndOfStream: false);
            int used = first && buffer.AsSpan().StartsWith(Encoding.UTF8.Preamble) ? 3 : 0;
            last = filled < buffer.Length;
            used += Scan(buffer.AsSpan(used..filled), last, ref state, tokens);
            kept = used > 0 || last ? filled - used : throw new InputException($"the JSON has a value longer than the limit of {LongestToken >> 20} MB.");
            buffer.AsSpan(used, kept).CopyTo(buffer);
            foreach ((JsonTokenType, string) token in tokens)
            {
                yield return token;
            }
        }
    }

    private static int Scan(ReadOnlySpan<byte> bytes, bool last, ref JsonReaderState state, List<(JsonTokenType, string)> tokens)
    {
        Utf8JsonReader reader = new(bytes, last, state);
        tokens.Clear();
        try
        {
            while (reader.Read())
            {
                tokens.Add((reader.TokenType, reader.TokenType switch
                {
                    JsonTokenType.PropertyName or JsonTokenType.String => reader.GetString() ?? "",
                    JsonTokenType.Number or JsonTokenType.True or JsonTokenType.False => Encoding.UTF8.GetString(reader.ValueSpan),
                    _ => "",
                }));
            }
        }
        catch (Exception failure) when (failure is JsonException or InvalidOperationException)
        {
            string where = failure is JsonException { LineNumber: { } line } ? $" at line {line + 1}" : "";
            throw new InputException($"the JSON is not valid{where}: {Plain.Shorten(failure.Message.Split(" LineNumber")[0], 150)}");
        }

        state = reader.CurrentState;
        return (int)reader.BytesConsumed;
    }

    /// <summary>An object or array. Those with the same parent path share a family.</summary>
    private sealed record Container(string Family, string Path, string Name, bool IsObject)
    {
        public List<string> Keys { get; } = [];

        public List<Field> Values { get; } = [];

        public bool IsRecord => IsObject && !Family.EndsWith('*');
    }
}
