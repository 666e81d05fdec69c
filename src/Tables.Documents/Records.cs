using Tables.Catalogue.Running;
using Tables.Catalogue.Wording;

namespace Tables.Documents;

/// <summary>Results in long form. The rows may be computed as they are read.</summary>
internal sealed record Records(string[] Columns, IEnumerable<Datum[]> Rows)
{
    /// <summary>Threads to format the rows on, for when that is the greater part of the work.</summary>
    public Workers Workers { get; init; } = new(1);

    /// <summary>The same rows in batches of about a size, each computed by whoever reads it. A row is valid only until the next is read.</summary>
    public Func<int, IEnumerable<IEnumerable<Datum[]>>>? Batches { get; init; }

    public IEnumerable<IEnumerable<Datum[]>> InBatches(int size) => Batches?.Invoke(size) ?? Rows.Chunk(size);

    /// <summary>These records with a last column that is the same in each, if there is a value for it.</summary>
    public Records With(string column, Datum? value) =>
        value is { } datum ? new([.. Columns, column], Rows.Select(row => (Datum[])[.. row, datum])) : this;
}

/// <summary>A field of a record: nothing, text, a number, or a number with the text that it must be written as.</summary>
internal readonly record struct Datum(string? Text, double? Number)
{
    public static implicit operator Datum(string? text) => new(text, null);

    public static implicit operator Datum(double? number) => new(null, number);

    public static Datum Rounded(double? value, int? digits) =>
        value is { } number && double.IsFinite(number) && digits is { } count
            ? new Datum(Numbers.Significant(number, count), number)
            : value;
}
