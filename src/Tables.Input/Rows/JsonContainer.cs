using System.Text.Json;
using Tables.Catalogue.Wording;
using Tables.Input.Syntax;

namespace Tables.Input.Rows;

/// <summary>A JSON object or array, with the plain values that stand directly in it.</summary>
/// <param name="Family">The path that it shares with its siblings: it ends in [] inside an array, and in .* inside an object.</param>
/// <param name="Path">Its own path.</param>
/// <param name="Name">Its key in its parent.</param>
/// <param name="IsObject">Whether its values have keys.</param>
internal sealed record JsonContainer(string Family, string Path, string Name, bool IsObject)
{
    public List<string> Keys { get; } = [];

    public List<Field> Values { get; } = [];

    public bool IsNamed => Family.EndsWith('*');

    /// <summary>Each container as it closes. An object inside a record is folded into it, under keys like size.x.</summary>
    /// <param name="tokens">The file.</param>
    /// <param name="isLines">Whether the outermost objects are records, as in JSON Lines.</param>
    public static IEnumerable<JsonContainer> ReadAll(IEnumerable<(JsonTokenType Type, string Text)> tokens, bool isLines)
    {
        Stack<(JsonContainer Container, string Prefix)> nest = [];
        string key = "";
        foreach ((JsonTokenType type, string text) in tokens)
        {
            (JsonContainer? parent, string prefix) = nest.Count > 0 ? nest.Peek() : (null, "");
            bool isInRecord = parent is { IsObject: true, IsNamed: false } && (isLines || parent.Family.Length > 0);
            switch (type)
            {
                case JsonTokenType.PropertyName:
                    key = text;
                    break;
                case JsonTokenType.StartObject when isInRecord && parent is not null:
                    nest.Push((parent, $"{prefix}{Plain.Shorten(key, 200)}."));
                    break;
                case JsonTokenType.StartObject or JsonTokenType.StartArray:
                    nest.Push((Inside(parent, prefix + key, type == JsonTokenType.StartObject), ""));
                    break;
                case JsonTokenType.EndObject or JsonTokenType.EndArray:
                    if (nest.Pop() is (JsonContainer closed, ""))
                    {
                        yield return closed;
                    }

                    break;
                default:
                    parent?.Add(prefix + key, Field.Of(text.Trim(), text) with { IsTyped = type == JsonTokenType.Number });
                    break;
            }
        }
    }

    private static JsonContainer Inside(JsonContainer? parent, string key, bool isObject) => parent switch
    {
        null => new("", "", "", isObject),
        { IsObject: true } => new($"{parent.Path}.*", $"{parent.Path}.{Plain.Shorten(key, 40)}", key, isObject),
        _ => new($"{parent.Path}[]", $"{parent.Path}[]", "", isObject),
    };

    private void Add(string key, Field value)
    {
        if (IsObject)
        {
            Keys.Add(key);
        }

        Values.Add(value);
    }
}
