using Tables.Catalogue.Cells;
using Tables.Catalogue.Statistics;
using Tables.Catalogue.Wording;
using Tables.Validation.Claims;
using Tables.Validation.Headers;

namespace Tables.Validation.Found;

/// <summary>Says in words what some cells are, as in "Student's t, two-sided 5% (one-sided 2.5%), df 1 to 30".</summary>
internal static class Description
{
    private const int MostKinds = 6, MostItems = 12;

    public static string Of(IEnumerable<Claim> claims)
    {
        // The constants of control charts are one table.
        (Measure?, Method, Tail, bool, bool, Quantity) Kind(Claim claim) =>
            (claim.Quantity == Quantity.Constant ? null : claim.Cell.Measure, claim.Cell.Method, claim.Cell.Tail, claim.Cell.Familywise, claim.IsFromZero, claim.Quantity);
        string[] kinds = [.. claims.GroupBy(Kind).Select(same => OfOneKind([.. same]))];
        return string.Join("; ", kinds.Take(MostKinds)) + (kinds.Length > MostKinds ? $"; and {kinds.Length - MostKinds} more" : "");
    }

    /// <summary>The sizes of some cells, as in "df 1 to 30, 40, 60 and ∞".</summary>
    public static string SizesOf(IReadOnlyList<Claim> claims) => IsArea(claims[0])
        ? $"z {Span([.. claims.Select(claim => claim.Observed.Value)])}"
        : string.Join(", ", claims[0].Cell.Measure.Parameters.Select(each => $"{each.Symbol} {Runs(claims.Select(claim => claim.Cell[each.Name]).OfType<double>())}"));

    /// <summary>The levels of some cut-offs of one kind, with their sides.</summary>
    public static string LevelsOf(IReadOnlyList<Claim> claims)
    {
        Cell cell = claims[0].Cell;
        double[] levels = [.. claims.Select(claim => claim.Cell.Alpha).Distinct().OrderDescending()];
        string List(Func<double, double> shown) => Listed([.. levels.Select(level => $"{Numbers.Plain(Numbers.Round(100 * shown(level), 10))}%")]);
        return cell.Measure switch
        {
            { IsSymmetric: true } when levels[0] <= 0.5 =>
                $"{(cell.Tail == Tail.Lower ? "lower points, " : "")}two-sided {List(level => 2 * level)} (one-sided {List(level => level)})",
            { Interval: not null } => $"{List(level => 1 - level)} confidence",
            _ => $"{cell.Tail.Name()} {List(level => level)}{(cell.IsBonferroni ? " for the whole sample (Bonferroni's bound)" : "")}{cell.Measure.Ends()}",
        };
    }

    private static bool IsArea(Claim claim) => claim.Quantity == Quantity.PValue && claim.Cell.Measure == Everyday.Normal;

    private static string OfOneKind(Claim[] claims)
    {
        Claim first = claims[0];
        bool isOfMeanAlone = first.Cell.Measure == Measure.U && claims.All(claim => claim.Cell.P == 0);
        string title = (isOfMeanAlone ? "Mandel's h, or Thompson's τ" : first.Cell.Measure.Title) + first.Cell.Method switch
        {
            Method.PaperFormula => " by the papers' recipe",
            Method.PaperDensity => " by the papers' densities",
            _ => "",
        };
        string kind = first.Quantity switch
        {
            Quantity.CutOff => $"{title}, {LevelsOf(claims)}",
            Quantity.Constant => $"the control-chart constant {Plain.And([.. claims.Select(claim => claim.Cell.Measure.Name).Distinct()])}"
                .Replace("constant ", claims.Any(claim => claim.Cell.Measure != first.Cell.Measure) ? "constants " : "constant ", StringComparison.Ordinal),
            Quantity.PValue when IsArea(first) => $"the standard normal area {AreaOf(first)}",
            _ => $"{title}, {Claim.QuantityNames[(int)first.Quantity]}",
        };
        return $"{kind}, {SizesOf(claims)}".TrimEnd(',', ' ');
    }

    private static string AreaOf(Claim claim) => (claim.Cell.Tail, claim.IsFromZero) switch
    {
        (Tail.Both, true) => "between −z and z",
        (Tail.Both, false) => "beyond ±z",
        (_, true) => "between 0 and z",
        (Tail.Upper, _) => "above z (or below −z)",
        _ => "below z",
    };

    private static string Span(double[] values) => string.Join(" to ", new[] { values.Min(), values.Max() }.Distinct().Select(Numbers.Plain));

    private static string Runs(IEnumerable<double> sizes)
    {
        List<(double First, double Last)> runs = [];
        foreach (double size in sizes.Distinct().Order())
        {
            if (runs.Count > 0 && runs[^1].Last + 1 == size)
            {
                runs[^1] = (runs[^1].First, size);
            }
            else
            {
                runs.Add((size, size));
            }
        }

        static string[] Words((double First, double Last) run) => run.Last - run.First > 1
            ? [$"{Names.Show(run.First)} to {Names.Show(run.Last)}"]
            : [.. new[] { run.First, run.Last }.Distinct().Select(size => Names.Show(size))];
        return Listed([.. runs.SelectMany(Words)]);
    }

    private static string Listed(string[] items) =>
        items.Length <= MostItems ? Plain.And(items) : $"{string.Join(", ", items[..(MostItems / 2)])}, … {items[^1]}";
}
