using System.Text;
using System.Text.RegularExpressions;
using Tables.Catalogue.Running;
using Tables.Catalogue.Wording;
using Tables.Input.Bytes;
using Tables.Input.Syntax;

namespace Tables.Input.Rows;

/// <summary>The table in a JSON file: records, rows or columns, in a list, under keys, or as JSON Lines. Row 0 is the header.</summary>
internal sealed partial class JsonTable : InputTable
{
    private const int MostLists = 1000;

    private readonly Func<IEnumerable<JsonContainer>> containers;
    private readonly Family table;
    private Field[]? listedNames;

    public JsonTable(ByteSource source, Encoding encoding, string start)
    {
        bool isLines = BetweenLines().IsMatch(start);
        containers = () => JsonContainer.ReadAll(JsonTokens.Read(source, encoding), isLines);
        Dictionary<string, Family> families = Survey();

        // The table is the family that holds the most values. A lone outer object is the table only if it holds no other.
        Family[] ranked =
            [.. families.Values.Where(family => family.Values > 0 && (isLines || family.Path.Length > 0)).OrderByDescending(family => family.Values)];
        table = ranked.FirstOrDefault() ?? families.GetValueOrDefault("") ?? new Family("");
        if (ranked.Length > 1 && listedNames is null)
        {
            Note($"Read the JSON list {table.Path}, and not {Plain.List(ranked[1..], family => family.Path, 3)}.");
        }
    }

    public override IEnumerable<Row> Rows => Lay().Select((fields, index) => (index, fields.Length) switch
    {
        ( > MostRows, _) => throw PastLimit("the JSON", MostRows, "records"),
        (_, > MostColumns) => throw PastLimit("the JSON", MostColumns, "columns"),
        _ => new Row(index, fields),
    });

    private IEnumerable<JsonContainer> Members => containers().Where(container => container.Family == table.Path);

    /// <summary>Whether the text opens as JSON does, after any comments. A title in brackets does not.</summary>
    public static bool Recognises(string start) => Opening().IsMatch(start);

    public override string Place(int row) => row == 0 ? "the names" : $"record {row}";

    public override string Place(int row, int column) =>
        !table.IsNamed && column < table.Keys.Count
            ? $"{Place(row)}, {table.Keys.GetAt(column).Key}"
            : base.Place(row, column);

    private static Field[] Names(IEnumerable<string> names) => [.. names.Select(name => new Field(name.Trim()))];

    private static void RequireKnownVersion(JsonContainer outer)
    {
        int at = outer.Keys.IndexOf("format_version");
        if (at >= 0 && NumberSyntax.Read(outer.Values[at].Text, '.')?.Value > Product.FormatVersion)
        {
            throw new InputException($"the file has format_version {outer.Values[at].Text}, and this version reads {Product.FormatVersion}.");
        }
    }

    /// <summary>
    /// pandas writes objects of objects either way round. Keys that count or are dates name rows; failing that,
    /// a column holds one type of value; failing that, there are more rows than columns.
    /// </summary>
    private static bool AreColumns(JsonContainer[] members, string[] innerKeys)
    {
        static bool Index(IEnumerable<string> keys) =>
            keys.All(key => NumberSyntax.IsNumber(key) || TimeSyntax.IsDate(key));
        static bool IsMixed(JsonContainer member) =>
            member.Values.Where(value => !value.IsMissing).DistinctBy(value => value.IsTyped).Count() > 1;
        if (Index(innerKeys) != Index(members.Select(member => member.Name)))
        {
            return Index(innerKeys);
        }

        return !members.All(IsMixed) && innerKeys.Length >= members.Length;
    }

    private Dictionary<string, Family> Survey()
    {
        Dictionary<string, Family> families = [];
        foreach (JsonContainer container in containers())
        {
            if (!families.TryGetValue(container.Family, out Family? family))
            {
                families[container.Family] = family = families.Count < MostLists
                    ? new Family(container.Family)
                    : throw PastLimit("the JSON", MostLists, "separate lists");
            }

            family.Add(container);
            if (container is { Name: "columns", IsObject: false, Values.Count: > 0 })
            {
                listedNames = [.. container.Values];
            }

            if (container.Family.Length == 0)
            {
                RequireKnownVersion(container);
            }
        }

        return families;
    }

    /// <summary>The header, and then the records.</summary>
    private IEnumerable<Field[]> Lay()
    {
        if (!table.IsNamed)
        {
            return table.Keys.Count > 0
                ? Members.Select(Arrange).Prepend(Names(table.Keys.Keys))
                : Members.Select(row => row.Values.ToArray()).Prepend(listedNames ?? []);
        }

        JsonContainer[] members = [.. Members];
        Field[] names = Names(members.Select(member => member.Name));
        if (members.All(member => !member.IsObject))
        {
            return Transpose([.. members.Select(member => member.Values.ToArray())]).Prepend(names);
        }

        if (members.Any(member => !member.IsObject))
        {
            throw new InputException("some columns of the JSON object have keys and some have none, so they cannot be joined.");
        }

        return AreColumns(members, [.. table.Keys.Keys])
            ? Transpose([.. members.Select(Arrange)]).Prepend(names)
            : members.Select((member, i) => (Field[])[names[i], .. Arrange(member)]).Prepend([Field.Empty, .. Names(table.Keys.Keys)]);
    }

    private static IEnumerable<Field[]> Transpose(Field[][] columns) => columns.All(column => column.Length == columns[0].Length)
        ? Enumerable.Range(0, columns[0].Length).Select(row => Array.ConvertAll(columns, column => column[row]))
        : throw new InputException("the columns of the JSON object differ in length.");

    /// <summary>An object's values, each in the place of its key.</summary>
    private Field[] Arrange(JsonContainer member)
    {
        if (!member.IsObject && member.Values.Count > 0)
        {
            throw new InputException($"the JSON list {table.Path} mixes records with plain lists.");
        }

        var fields = new Field[table.Keys.Count];
        foreach ((string key, Field value) in member.Keys.Zip(member.Values))
        {
            ref Field place = ref fields[table.Keys[key]];
            place = place == default
                ? value
                : throw new InputException($"an object of the JSON has the key {Plain.Quote(key)} twice.");
        }

        fields.AsSpan().Replace(default, Field.Empty);
        return fields;
    }

    [GeneratedRegex(@"^(?>//[^\n]*\s*|/\*.*?\*/\s*)*[{\[]\s*(?:$|[{\[""\]}]|/[/*])", RegexOptions.Singleline)]
    private static partial Regex Opening();

    [GeneratedRegex(@"^\{[^\n]*\}\s*\n\s*\{")]
    private static partial Regex BetweenLines();

    /// <summary>Sibling containers, with the keys that they use and the place of each.</summary>
    private sealed class Family(string path)
    {
        public string Path => path;

        public bool IsNamed => path.EndsWith('*');

        public OrderedDictionary<string, int> Keys { get; } = [];

        public long Values { get; private set; }

        public void Add(JsonContainer member)
        {
            Values += member.Values.Count;
            member.Keys.ForEach(key => Keys.TryAdd(key, Keys.Count));
            if (!IsNamed && Keys.Count > MostColumns)
            {
                throw PastLimit("the JSON", MostColumns, "columns");
            }
        }
    }
}
