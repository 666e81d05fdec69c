using Tables.Catalogue.Cells;
using Tables.Catalogue.Statistics;
using Tables.Catalogue.Wording;

namespace Tables.Web.Questions;

/// <summary>The cells of a table. Each pair of n and p has one for each side.</summary>
internal sealed record Grid(Cell Pattern, int[] Ns, int[] Ps)
{
    public IEnumerable<Cell> Cells => from n in Ns from p in Ps from side in Pattern.At(n, p).Sides() select side;
}

/// <summary>What the fields ask, and the reason beside each one that cannot be understood.</summary>
internal sealed class Question
{
    public const int MostCells = 2000, MostSlowCells = 100;

    private readonly Entries entries;

    public Question(Entries entries)
    {
        this.entries = entries;
        Measure = Read(Entries.Statistic, Domain.Statistic);
        int? n = Read<int?>(Entries.N, text => Domain.Whole(Whole(text, "n"), 1, Domain.MostRows, "n"));
        int? second = Measure?.Subject.Second switch
        {
            Parameter.None => 0,
            Parameter.Degrees => Read<int?>(Entries.Df, text => Domain.Df(Whole(text, "df"), "df")),
            _ => Read<int?>(Entries.P, text => Domain.P(Whole(text, "p"), "p")),
        };
        double? alpha = Read<double?>(Entries.Alpha, text => Domain.Alpha(Number(text, "α"), "α"));
        bool? familywise = Read<bool?>(Entries.Scope, text => Domain.Choice(text, [Names.Scope(false), Names.Scope(true)], "the scope") == 1);
        double? r2 = Measure is { NeedsR2: true }
            ? Read<double?>(Entries.R2, text => Domain.R2(Number(text, "R²"), "R²"))
            : null;
        Observed = entries[Entries.Value].Trim().Length == 0 ? null : Read(Entries.Value, ObservedValue);
        if (Measure is null || alpha is null || familywise is null || (Measure.NeedsR2 && r2 is null))
        {
            return;
        }

        Cell pattern = new(Measure, Method.Exact, 0, 0, alpha.Value, Measure.UsualTail, familywise.Value && !Measure.IsTest, r2);
        if (pattern.Unsupported() is { } reason)
        {
            Faults[Entries.Alpha] = reason + ".";
            return;
        }

        Cell = n is null || second is null ? null : Existing(pattern.At(n.Value, second.Value));
        Grid = ReadGrid(pattern);
    }

    public Measure? Measure { get; }

    public Cell? Cell { get; }

    public double? Observed { get; }

    public Grid? Grid { get; }

    /// <summary>By the name of the field.</summary>
    public Dictionary<string, string> Faults { get; } = [];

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
        Number(text, "the value") is var value && double.IsFinite(value) && (value >= 0 || Measure is not { IsSigned: false })
        ? value
        : throw new InputException($"{Measure?.Symbol ?? "The value"} is never {(value < 0 ? "negative" : "infinite")}.");

    private Cell? Existing(Cell cell)
    {
        if (cell.Unsupported() is { } reason)
        {
            Faults[(cell with { P = 0 }).Unsupported() is null ? Entries.P : Entries.N] = reason + ".";
        }
        else if (cell.OutOfRange() is { } lack)
        {
            Faults[cell.P < cell.Measure.LeastP ? Entries.P : Entries.N] =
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
        int[] List(string text, string name, Func<double, string, int> check, int others) =>
            new NumberList(text, name) is var list && list.Count * others <= most
            ? list.Expand(check)
            : throw new InputException($"A table of {pattern.Measure.Symbol} may have {most:N0} cells here. The tool has no such limit.");
        int[]? ps = pattern.Measure.Subject.Second switch
        {
            Parameter.None => [0],
            Parameter.Degrees => Read(Entries.Dfs, text => List(text, "df", Domain.Df, 1)),
            _ => Read(Entries.Ps, text => List(text, "p", Domain.P, 1)),
        };
        int[]? ns = Read(Entries.Ns, text => List(text, "n", Domain.N, ps?.Length ?? 1));
        return ns is null || ps is null ? null : new Grid(pattern, ns, ps);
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
