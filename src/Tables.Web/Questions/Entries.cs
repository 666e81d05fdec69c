using Tables.Catalogue.Cells;
using Tables.Catalogue.Statistics;

namespace Tables.Web.Questions;

/// <summary>The fields as they were typed, which is also how the address holds them.</summary>
internal sealed class Entries
{
    public const string Statistic = "statistic";
    public const string Alpha = "alpha";
    public const string Scope = "scope";
    public const string Tail = "tail";
    public const string Value = "value";
    public const string View = "view";

    public const int MostLength = 200;

    private static readonly (string Name, string Text)[] Defaults =
    [
        (Statistic, Measure.Hadi.Name),
        .. Measure.AllParameters.Take(2).Select(each => (each.Name, each.Example)),
        (Alpha, "0.05"),
        (Scope, Names.Scope(familywise: false)),
        .. Measure.AllParameters.Skip(2).Select(each => (each.Name, each.Example)),
        (Value, ""),
        (Tail, Names.Tails[0]),
        .. Measure.AllParameters.Select(each => (ListOf(each), each.Examples)),
        (View, ""),
    ];

    private readonly Dictionary<string, string> texts = Defaults.ToDictionary();

    /// <summary>Reads the query of an address. Names that are not ours are ignored.</summary>
    public Entries(string query)
    {
        foreach (string[] pair in query.TrimStart('?').Split('&').Select(item => item.Split('=', 2)))
        {
            if (pair is [var name, var text] && texts.ContainsKey(name.ToLowerInvariant()))
            {
                this[name.ToLowerInvariant()] = Uri.UnescapeDataString(text.Replace('+', ' '));
            }
        }
    }

    /// <summary>The first four fields, and any other that was changed. In another view, only those that were changed.</summary>
    public string Query =>
        "?" + string.Join('&',
            Defaults.Where((entry, index) => (index < 4 && this[View].Length == 0) || this[entry.Name] != entry.Text)
                .Select(entry => $"{entry.Name}={Escape(this[entry.Name])}"));

    public string this[string name]
    {
        get => texts[name];

        // One character past the limit is kept, so that the question can refuse it.
        set => texts[name] = value[..Math.Min(value.Length, MostLength + 1)];
    }

    /// <summary>The field that holds a table's values of a parameter, such as ns.</summary>
    public static string ListOf(Parameter parameter) => parameter.Name + "s";

    private static string Escape(string text) =>
        Uri.EscapeDataString(text)
            .Replace("%2C", ",", StringComparison.Ordinal)
            .Replace("%3A", ":", StringComparison.Ordinal);
}
