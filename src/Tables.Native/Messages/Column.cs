namespace Tables.Native.Messages;

/// <summary>The header's influence_type.</summary>
internal enum ColumnType
{
    Real,
    Whole,
    Flag,
    Text,
}

/// <summary>A column of a result. Its numbers are computed straight into the host's copy, so a large one is never held twice.</summary>
/// <param name="Name">As in "rows.cook".</param>
/// <param name="Type">What its numbers stand for.</param>
/// <param name="Length">How many there are.</param>
/// <param name="At">The number at a place; for text, the place of the text among <see cref="Texts"/>.</param>
internal sealed record Column(string Name, ColumnType Type, int Length, Func<int, double> At)
{
    public string[] Texts { get; init; } = [];

    public static Column Reals(string name, params IReadOnlyList<double> values) =>
        new(name, ColumnType.Real, values.Count, i => values[i]);

    public static Column Wholes(string name, params IReadOnlyList<double> values) =>
        Reals(name, values) with { Type = ColumnType.Whole };

    /// <summary>Null is a missing text.</summary>
    public static Column Of(string name, params IReadOnlyList<string?> texts)
    {
        string[] distinct = [.. texts.OfType<string>().Distinct()];
        Dictionary<string, int> places = distinct.Index().ToDictionary(each => each.Item, each => each.Index);
        return new(name, ColumnType.Text, texts.Count, i => texts[i] is { } text ? places[text] : double.NaN) { Texts = distinct };
    }
}
