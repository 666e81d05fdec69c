using Tables.Catalogue.Statistics;

namespace Tables.Validation.Index;

/// <summary>Something that varies within a table, with the values of it that the index lists.</summary>
/// <param name="name">A parameter's name, or <see cref="Level"/>.</param>
/// <param name="listed">In rising order, if it is a size.</param>
internal sealed class Dimension(string name, double[] listed)
{
    public const string Level = "alpha";

    private readonly Dictionary<double, int> places = listed.Index().ToDictionary(each => each.Item, each => each.Index);

    public string Name => name;

    public double[] Listed => listed;

    /// <summary>What it is, to follow its name in a sentence.</summary>
    public string Meaning { get; init; } = "";

    /// <summary>Whether a run of values may go along it, as it does along n and not along α.</summary>
    public bool IsSize { get; init; }

    /// <summary>What a key of 1 stands for: 10 where the sizes are tenths of z.</summary>
    public double SizesPerKey { get; init; } = 1;

    /// <summary>The listed sizes, those that tables print most often first.</summary>
    public double[] RoundFirst => field ??= [.. listed.OrderBy(Oddness)];

    public static Dimension Of(Parameter parameter, IEnumerable<double> sizes) =>
        new(parameter.Name, [.. sizes.Where(size => size >= parameter.Least && (size <= parameter.Most || (double.IsInfinity(size) && parameter.MayBeInfinite)))])
        {
            Meaning = parameter.Meaning,
            IsSize = parameter.Most > 1,
        };

    /// <summary>The place of a value among those listed, or −1.</summary>
    public int PlaceOf(double value) => places.GetValueOrDefault(value, -1);

    private static int Oddness(double size) => size switch
    {
        double.PositiveInfinity => 0,
        _ when size % 10 == 0 => 1,
        _ when size % 5 == 0 => 2,
        _ => size % 2 == 0 ? 3 : 4,
    };
}
