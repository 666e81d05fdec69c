using Tables.Catalogue.Cells;
using Tables.Catalogue.Statistics;
using Tables.Catalogue.Wording;

namespace Tables.Web.Questions;

/// <summary>What the fields ask, and the reason beside each one that cannot be understood.</summary>
internal sealed class Question
{
    public const int MostCells = 2000, MostSlowCells = 100;

    private readonly Entries entries;

    public Question(Entries entries)
    {
        this.entries = entries;
        Measure = Read(Entries.Statistic, Domain.Statistic);
        Parameter[] parameters = Measure?.Parameters ?? [Parameter.Rows, Parameter.Predictors];
        double?[] values = Array.ConvertAll(parameters, each => Read<double?>(each.Name, text => ValueOf(each, text)));
        double? alpha = Read<double?>(Entries.Alpha, text => Domain.Alpha(Number(text, "α"), "α"));
        bool? familywise = Read<bool?>(Entries.Scope, text => Domain.Choice(text, [Names.Scope(false), Names.Scope(true)], "the scope") == 1);
        Tail? tail = Measure?.Exact is SamplingLaw ? Read<Tail?>(Entries.Tail, text => Domain.Tail(text, "the tail")) : Measure?.UsualTail;
        Observed = entries[Entries.Value].Trim().Length == 0 ? null : Read(Entries.Value, ObservedValue);
        if (Measure is null || alpha is null || familywise is null || tail is null || values.Skip(2).Contains(null))
        {
            return;
        }

        Cell pattern = new(Measure, Method.Exact, 0, 0, alpha.Value, tail.Value, familywise.Value && Measure.IsOfRows);
        pattern = parameters.Zip(values).Aggregate(pattern, (cell, each) => each.First.IsSize ? cell : cell.With(each.First.Name, each.Second ?? each.First.Least));
        if (pattern.Unsupported() is { } reason)
        {
            Faults[Entries.Alpha] = reason + ".";
            return;
        }

        Cell = values.Contains(null) ? null : Existing(parameters.Zip(values).Aggregate(pattern, (cell, each) => cell.With(each.First.Name, each.Second ?? 0)));
        Grid = ReadGrid(pattern);
    }

    public Measure? Measure { get; }

    public Cell? Cell { get; }

    public double? Observed { get; }

    /// <summary>The observed value as its law has it.</summary>
    public double? Size => Observed is { } value ? Measure?.Size(value, "the value") : null;

    public Grid? Grid { get; }

    /// <summary>By the name of the field.</summary>
    public Dictionary<string, string> Faults { get; } = [];

    // A picture needs a law, and there is none at n = ∞.
    private static double ValueOf(Parameter parameter, string text) => parameter switch
    {
        { Name: "n" } => Domain.Whole(Whole(text, "n"), 1, Domain.MostRows, "n"),
        { IsWhole: true } => parameter.Check(Whole(text, parameter.Symbol), parameter.Symbol),
        _ => parameter.Check(Number(text, parameter.Symbol), parameter.Symbol),
    };

    private static double Number(string text, string name)
    {
        string plain = text.Replace(',', '.').Replace('−', '-');
        return plain.Trim().Length > 0 ? NumberList.One(plain, name) : throw new InputException($"Type {name}.");
    }

    /// <summary>A count has no decimals, so a mark before three digits groups thousands.</summary>
    private static double Whole(string text, string name)
    {
        string[] groups = text.Trim().Split(',', '.', ' ');
        bool isGrouped = groups[0].Length is > 0 and <= 3 && groups.Skip(1).All(group => group.Length == 3)
            && groups.All(group => group.All(char.IsAsciiDigit));
        return isGrouped && text.Contains('.', StringComparison.Ordinal)
            ? throw new InputException($"{name} must be a whole number, with no point in it.")
            : Number(isGrouped ? string.Concat(groups) : text, name);
    }

    private double? ObservedValue(string text) =>
        Number(text, "the value") is var value && double.IsFinite(value) && (value >= 0 || Measure is not { IsSigned: false, IsSymmetric: false })
        ? value
        : throw new InputException($"{Measure?.Symbol ?? "The value"} is never {(value < 0 ? "negative" : "infinite")}.");

    private Cell? Existing(Cell cell)
    {
        if (cell.Unsupported() is { } reason)
        {
            Faults[(cell with { P = 0 }).Unsupported() is null ? "p" : "n"] = reason + ".";
        }
        else if (cell.OutOfRange() is { } lack)
        {
            Faults[cell.P < cell.Measure.LeastP ? "p" : "n"] =
                $"{cell.Measure.Symbol} {lack.Replace(">=", "≥", StringComparison.Ordinal)}.";
        }
        else
        {
            return cell;
        }

        return null;
    }

    private Grid? ReadGrid(Cell pattern)
    {
        int most = pattern.Measure.IsSlow ? MostSlowCells : MostCells;
        double[]? List(int place, int others) => pattern.Measure.Parameters.ElementAtOrDefault(place) is not { } parameter
            ? [0]
            : Read(Entries.ListOf(parameter), text => new NumberList(text, parameter.Symbol) is var list && list.Count * others <= most
                ? list.Expand(parameter.Check)
                : throw new InputException($"A table of {pattern.Measure.Symbol} may have {most:N0} cells here. The tool has no such limit."));
        double[]? across = List(1, others: 1);
        double[]? down = List(0, across?.Length ?? 1);
        return down is null || across is null ? null : new Grid([pattern], down, across);
    }

    private T? Read<T>(string field, Func<string, T> parse)
    {
        try
        {
            return entries[field].Length <= Entries.MostLength
                ? parse(entries[field])
                : throw new InputException($"The limit is {Entries.MostLength} characters.");
        }
        catch (InputException fault)
        {
            Faults[field] = Plain.OneLine(fault.Message);
            return default;
        }
    }
}
