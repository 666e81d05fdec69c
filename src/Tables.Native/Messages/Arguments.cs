using Tables.Catalogue.Wording;

namespace Tables.Native.Messages;

/// <summary>A request's arguments, by name. Numbers stay in the host's memory, and are read from there.</summary>
internal sealed class Arguments(Dictionary<string, NumberVector> numbers, Dictionary<string, string[]> texts)
{
    public IEnumerable<string> NumberNames => numbers.Keys;

    public NumberVector? OptionalNumbers(string name) => numbers.GetValueOrDefault(name);

    public NumberVector Numbers(string name) =>
        OptionalNumbers(name) ?? throw new InputException($"{name} is required.");

    public double Number(string name) =>
        Numbers(name) is { Length: 1 } one && !double.IsNaN(one[0])
            ? one[0]
            : throw new InputException($"{name} must be a single value.");

    public bool Flag(string name) => numbers.ContainsKey(name) && Number(name) != 0;

    public string[] Texts(string name) => texts.GetValueOrDefault(name) ?? [];

    public string? OptionalText(string name) => Texts(name) switch
    {
        [] => null,
        [var only] => only,
        _ => throw new InputException($"{name} must be a single name."),
    };

    public string Text(string name) => OptionalText(name) ?? throw new InputException($"{name} is required.");
}

/// <summary>Some doubles in the host's memory, which are valid during the call.</summary>
internal sealed unsafe class NumberVector(double* start, int length)
{
    public int Length => length;

    public ReadOnlySpan<double> Span => new(start, length);

    /// <summary>A single number stands for every place.</summary>
    public double this[int place] => Span[length == 1 ? 0 : place];
}
