namespace Tables.Validation.Headers;

/// <summary>A column of values to check.</summary>
/// <param name="Index">Its place in a row.</param>
/// <param name="Facts">What its own heading says.</param>
/// <param name="Keys">The key columns of its block.</param>
internal sealed record ValueColumn(int Index, Facts Facts, IReadOnlyDictionary<Key, int> Keys)
{
    /// <summary>What the rows of headings above its own say.</summary>
    public Statement? Group { get; init; }

    /// <summary>Whether α is shared between this column and one for the other tail.</summary>
    public bool IsHalf { get; init; }
}

/// <summary>The meaning of a table's columns. A long table and a grid differ only in how many hold values.</summary>
/// <param name="Names">One heading for each field of a row.</param>
/// <param name="Values">The columns to check.</param>
/// <param name="Ignored">The headings that mean nothing here.</param>
/// <param name="Lines">The numbers of the rows that it was read from.</param>
internal sealed record Header(string[] Names, ValueColumn[] Values, string[] Ignored, int[] Lines)
{
    /// <summary>Whether the file has no heading over the first column, so that its labels alone may be repeated.</summary>
    public bool IsBare { get; init; }

    public int[] KeyColumns { get; } = [.. Values.SelectMany(column => column.Keys.Values).Distinct().Order()];

    /// <summary>The column that every row of data fills with a number.</summary>
    public int Stub { get; } = new[] { Key.N, Key.Degrees, Key.P, Key.Coefficients, Key.Replicates }
        .Concat(Keys.Further.Select(each => Keys.For(each.Name)).Where(key => Keys.IsSize(key)))
        .Select(key => Values[0].Keys.GetValueOrDefault(key, -1))
        .FirstOrDefault(index => index >= 0, Values[0].Index);

    public bool IsGrid =>
        Values[0].Facts is { P: not null } or { Level: not null } or { N: not null } or { Df: not null } or { Further: not null };
}
