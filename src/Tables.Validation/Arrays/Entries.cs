using Tables.Catalogue.Wording;
using Tables.Validation.Claims;
using Tables.Validation.Code;
using Tables.Validation.Headers;

namespace Tables.Validation.Arrays;

/// <summary>One step from an array down to a value: a position in a list, or a whole number that is a key in a map.</summary>
/// <param name="List">The list, or null for a key.</param>
/// <param name="Index">The position, or the key.</param>
internal readonly record struct Step(Sequence? List, int Index);

/// <summary>A value of an array.</summary>
/// <param name="Value">The value.</param>
/// <param name="Facts">What the keys above it say in so many words.</param>
/// <param name="Path">The steps whose meaning is still open.</param>
internal sealed record Entry(Scalar Value, Facts Facts, Step[] Path);

/// <summary>Lists the values of an array, each with its keys and positions.</summary>
/// <param name="headings">The roles that the user gave to the columns.</param>
/// <param name="mayHoldN">Whether the options leave n open, so that whole numbers among the values may be it.</param>
internal sealed class Entries(string[]? headings, bool mayHoldN)
{
    private static readonly string[] UsualLevels = ["0.1", "0.10", "0.05", "0.025", "0.02", "0.01", "0.005", "0.001"];

    public IEnumerable<Entry> Of(Element element, Facts facts, Step[] path)
    {
        if (element is not Sequence list)
        {
            return [new Entry((Scalar)element, facts, path)];
        }

        bool isNOpen = mayHoldN && facts.N is null && path.All(step => step.List is not null);
        list = WithRoles(list)
            ?? WithLeadingLabel(list)
            ?? WithPairs(list)
            ?? (isNOpen ? WithLeadingN(list) : null)
            ?? list;
        return list.IsKeyed
            ? OfMap(list, facts, path)
            : list.Items.SelectMany((item, i) => Of(item, facts, [.. path, new Step(list, i)]));
    }

    /// <summary>Reads { 0.05, [2.365, 2.179] } as an entry of a map.</summary>
    private static Sequence? WithLeadingLabel(Sequence list) =>
        list.Items is [Scalar { Key: null, IsPlaceholder: false } label, Sequence rest] && Labels.Read(label.Text, new Across(Key.N)) is not null
            ? Map(list, rest with { Key = label.Text })
            : null;

    /// <summary>Reads {{1, 2.365}, {2, 2.447}} or {{0.05, 2.365}, {0.01, 3.499}} as a map, as C++ and C# write one.</summary>
    private Sequence? WithPairs(Sequence list)
    {
        static bool IsKey(Scalar key) => key.IsCount || UsualLevels.Contains(key.Text);
        static Element? Keyed(Element item) => item is Sequence { Key: null, IsKeyed: false, Items: [Scalar key, Scalar value] } && IsKey(key)
            ? value with { Key = key.Number?.Text }
            : null;
        Element[] items = [.. list.Items.Select(Keyed).OfType<Element>().DistinctBy(item => item.Key)];
        return headings is null && items.Length > 1 && items.Length == list.Items.Length ? Map(list, items) : null;
    }

    /// <summary>Reads [10, 2.365, 3.499] as a row for n = 10, and [[10, 15], [2.365, 2.179]] as a list of n beside one of values.</summary>
    private static Sequence? WithLeadingN(Sequence list)
    {
        static bool IsCount(Element item) =>
            item is Scalar { IsCount: true } or Scalar { Number.Value: double.PositiveInfinity };
        if (list.IsKeyed)
        {
            return null;
        }

        if (list.Items is [Sequence { IsKeyed: false } sizes, Sequence, ..] && sizes.Items.All(IsCount))
        {
            return Map(list, sizes with { Key = "n" }, Row(list.Items[1..]) with { Key = Roles.Value });
        }

        int width = Array.FindIndex(list.Items, 1, IsCount) is > 0 and int next ? next : list.Items.Length;
        Element[][] rows = [.. list.Items.Chunk(width)];
        return width > 1 && rows.All(row => row.Length == width && IsCount(row[0]))
            ? Map(list, [.. rows.Select(row => Row(row[1..]) with { Key = ((Scalar)row[0]).Number?.Text })])
            : null;
    }

    private static Element Row(Element[] items) => items is [var only] ? only : new Sequence(items[0].Start, items);

    private static Sequence Map(Sequence list, params Element[] items) => new(list.Start, items);

    private static Facts KeyFacts(Element key, string heading)
    {
        string text = key is Scalar scalar ? scalar.Number?.Text ?? scalar.Text : "";
        bool isInPerCent = Keys.IsInPerCent(heading) || (Keys.IsLevel(Keys.Of(heading)) && Phrases.Value(text) >= 1);
        return Labels.Read(text, new Across(Keys.Of(heading), isInPerCent)) ?? ValueNames.Read(text)
            ?? throw new InputException($"line {key.Start.Line}, column {key.Start.Column + 1}: {Plain.Quote(text)} cannot be {heading}.");
    }

    /// <summary>Gives the user's headings to a row, to the rows of a flat list, or to the key and values of each entry of a map.</summary>
    private Sequence? WithRoles(Sequence list)
    {
        if (headings is null || list.Items.Any(item => item.Key == Roles.Value || Keys.Of(item.Key ?? "") is not null))
        {
            return null;
        }

        IEnumerable<Element> Flat(Element item) => item is Sequence { IsKeyed: false } row ? row.Items : [item];
        Scalar KeyOf(Element item) => new(item.Start, item.Key ?? "", null);
        Element[][]? rows = list switch
        {
            { IsKeyed: true } when headings.Length > 0 && Keys.Of(headings[0]) is not null =>
                [.. list.Items.Select(item => Flat(item).Prepend(KeyOf(item)).ToArray())],
            { IsKeyed: false } when list.Items.All(item => item is Scalar) => [.. list.Items.Chunk(headings.Length)],
            _ => null,
        };
        if (rows is null || rows.Any(row => row.Any(item => item is Sequence)))
        {
            return null;
        }

        if (Array.Find(rows, row => row.Length != headings.Length) is { } odd)
        {
            throw Roles.Miscount(headings.Length, $"the row at line {odd[0].Start.Line}", list.IsKeyed ? odd.Length : list.Items.Length);
        }

        return new Sequence(list.Start, [.. rows.Select(Headed)]) is var table && rows.Length == 1
            ? (Sequence)table.Items[0]
            : table;
    }

    /// <summary>Several columns that are all called value stay a list, for an option to label.</summary>
    private Sequence Headed(Element[] row)
    {
        Element[] cells = [.. row.Zip(headings ?? [], (cell, heading) => cell with { Key = heading }).Where(cell => cell.Key != "")];
        Element[] plain = [.. cells.Where(cell => cell.Key == Roles.Value).Select(cell => cell with { Key = null })];
        IEnumerable<Element> values = plain.Length > 0 ? [Row(plain) with { Key = Roles.Value }] : [];
        return new Sequence(row[0].Start, [.. cells.Where(cell => cell.Key != Roles.Value), .. values]) { IsRow = true };
    }

    /// <summary>An item such as n: 10 speaks of the others beside it, and one such as n: [10, 15] of their positions.</summary>
    private IEnumerable<Entry> OfMap(Sequence map, Facts facts, Step[] path)
    {
        Element[] keys = [.. map.Items.Where(item => IsKeyColumn(item, map))];
        facts = keys.OfType<Scalar>().Aggregate(facts, (known, key) => KeyFacts(key, key.Key ?? "").Over(known));
        Sequence[] columns = [.. keys.OfType<Sequence>()];
        Entries inner = new(map.IsRow ? null : headings, mayHoldN && !map.IsRow);
        foreach (Element item in map.Items.Except(keys, ReferenceEqualityComparer.Instance).Cast<Element>())
        {
            string key = item.Key ?? "";
            Facts? named = ValueNames.Read(key) ?? Labels.Read(key, new Across(Key.N, IsGuess: true));
            bool isNumbered = named is { IsBare: true };
            Facts known = isNumbered ? facts : named?.Over(facts) ?? facts;
            Step[] steps = isNumbered ? [.. path, new Step(null, named?.N ?? 0)] : path;
            foreach (Entry entry in columns.Length > 0 ? inner.Beside(columns, item, known, steps) : inner.Of(item, known, steps))
            {
                yield return entry;
            }
        }
    }

    // Dixon's Q and Mandel's k are spelt like p.
    private static bool IsKeyColumn(Element item, Sequence map) =>
        Keys.Of(item.Key ?? "") is { } key && !(Keys.IsSize(key) && item.Decimals > 0 && !map.IsRow);

    private IEnumerable<Entry> Beside(Sequence[] columns, Element item, Facts facts, Step[] path)
    {
        if (item is Sequence { Items: [Sequence, ..] } rows
            && columns.Any(column => column.Items.Length != rows.Items.Length))
        {
            return rows.Items.SelectMany((row, i) => Beside(columns, row, facts, [.. path, new Step(rows, i)]));
        }

        Element[] values = item is Sequence list ? list.Items : [item];
        if (Array.Find(columns, column => column.Items.Length != values.Length) is { } odd)
        {
            throw new InputException(
                $"the list at line {item.Start.Line} has {values.Length:N0} values, but that of {odd.Key} has {odd.Items.Length:N0}.");
        }

        Facts At(int i) =>
            columns.Aggregate(facts, (known, column) => KeyFacts(column.Items[i], column.Key ?? "").Over(known));
        return values.SelectMany((value, i) => Of(value, At(i), path));
    }
}
