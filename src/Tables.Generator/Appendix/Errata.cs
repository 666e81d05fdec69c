using Tables.Catalogue.Cells;
using Tables.Catalogue.Statistics;
using Tables.Catalogue.Wording;
using Tables.Documents;
using Tables.Generator.Papers;

namespace Tables.Generator.Appendix;

/// <summary>For each printed table: what is wrong, in which cells, and by how much. Every figure comes from the results.</summary>
internal static class Errata
{
    public static IEnumerable<Block> Blocks(Results results, int level)
    {
        yield return new Paragraph(
            $"{Paper.Authors} wrote H², WK² and r in terms of two independent variables, the residual and the leverage. "
                + "The corrected values rest on that same idea. "
            + $"Of the {results.PrintedCount:N0} cells in their ten tables, "
            + $"{results.ReproducedCount:N0} can be recomputed from a recipe, to the printed digits or within 0.1%. "
            + "Most of the values do not have the error rate that their captions state, for three reasons.");
        yield return new Paragraph("The tables put separate α points of the two variables into a formula. That does not give the α point of the result.",
            IsBullet: true);
        yield return new Paragraph("The law of the leverage comes from a source in which p counts the intercept, while the papers' p does not. "
            + "It is one degree of freedom out.", IsBullet: true);
        yield return new Paragraph("The H² tables take the lower tail of the residual, and the r tables use a law that r does not have.", IsBullet: true);
        yield return new Paragraph("A false-alarm rate below is the share of rows that a printed value flags when nothing is wrong with the data: "
            + "normal errors and Gaussian predictors. The rows n = ∞ are left out of the rates.");
        foreach ((PrintedTable table, Comparison[] cells) in results.Printed)
        {
            yield return new Heading(table.Title, level);
            yield return new Paragraph($"{table.Recipe} Every cell is in {table.Name}.csv.");
            foreach (string finding in Findings(table, cells))
            {
                yield return new Paragraph(finding, IsBullet: true);
            }

            if (cells.Where(cell => !cell.IsReproduced).ToArray() is { Length: > 0 } odd)
            {
                yield return Unreproduced($"Cells of {table.ShortTitle} that the recipe does not give", odd);
            }
        }

        WorkedExample[] differing = [.. results.Examples.Where(example => !example.Comparison.IsReproduced)];
        yield return new Heading("The worked examples", level);
        yield return new Paragraph($"The examples have n = 275, and their cut-offs share the faults of the tables. "
            + $"Of the {results.Examples.Length}, {results.Examples.Length - differing.Length} follow the stated recipe. The others are these:");
        foreach (WorkedExample[] group in differing.GroupBy(example => (example.Paper, example.Quantity, example.Alpha)).Select(group => group.ToArray()))
        {
            Comparison[] cells = Array.ConvertAll(group, example => example.Comparison);
            string what = group[0].Alpha is { } alpha
                ? $"{100 * alpha:0}% points of {group[0].Quantity}"
                : "control limits";
            yield return new Paragraph(
                $"In Table {group[0].Table} of {group[0].Source.Name}, "
                    + $"the {what} for p = {string.Join(", ", cells.Select(cell => cell.P))} are "
                    + $"{Span(cells.Select(cell => Math.Abs((cell.Printed.Value / cell.Reproduced.GetValueOrDefault()) - 1)))} "
                + $"away from the recipe. Their false-alarm rate is {Span(cells.Select(cell => cell.Size.GetValueOrDefault()))}.",
                IsBullet: true);
        }
    }

    private static IEnumerable<string> Findings(PrintedTable table, Comparison[] cells)
    {
        string[] agreements = ["match the recipe to the printed digits", "match it within 0.1%", "differ from it", "have no finite value under it"];
        yield return $"Of its {cells.Length} cells, " + string.Join("; ",
            cells.GroupBy(cell => cell.Agreement).OrderBy(group => group.Key).Select(group => $"{group.Count()} {agreements[(int)group.Key]}")) + ".";

        Comparison[] finite = [.. cells.Where(cell => cell.N != Cell.Infinite)];
        Comparison[] rated = [.. finite.OrderBy(cell => cell.Size)];
        string Rate(Comparison cell) => $"{Numbers.Percent(cell.Size.GetValueOrDefault())} at {Place(cell)}";
        yield return $"The false-alarm rate runs from {Rate(rated[0])} to {Rate(rated[^1])}, "
            + $"with a median of {Numbers.Percent(rated[rated.Length / 2].Size.GetValueOrDefault())}. "
            + (table.Alpha is { } alpha
                ? $"It is within a tenth of the stated {100 * alpha:0}% in "
                    + $"{finite.Count(cell => cell.Size >= 0.9 * alpha && cell.Size <= 1.1 * alpha)} of {finite.Length} cells."
                : "A control limit states no rate.");

        (Comparison Cell, double Ratio)[] ratios = [.. finite.Where(cell => cell.Exact < double.PositiveInfinity)
            .Select(cell => (cell, cell.Printed.Value / cell.Exact.GetValueOrDefault())).OrderBy(pair => pair.Item2)];
        yield return $"The printed value is from {Numbers.Significant(ratios[0].Ratio, 4)} times the corrected one at {Place(ratios[0].Cell)} "
            + $"to {Numbers.Significant(ratios[^1].Ratio, 4)} times at {Place(ratios[^1].Cell)}.";

        (Func<Comparison, bool> Test, string Finding)[] special =
        [
            (cell => cell.Agreement == Agreement.NoFiniteValue, "print a limit although the variance under the papers' densities is infinite"),
            (cell => cell.Exact is double.PositiveInfinity, "have no corrected limit, because the true variance is infinite"),
            (cell => table.Measure == Measure.Hadi && cell.Agreement == Agreement.Differs
                && cell.N % 2 == 1 && cell.P % 2 == 1, "differ from the recipe with n and p both odd"),
            (cell => cell.Agreement == Agreement.Differs && cell.Printed.Shows(cell.Reproduced.GetValueOrDefault() / 10, 0),
                "have lost their last digit, which may be the fault of the copy that was transcribed"),
            (cell => table.Measure == Measure.R
                && cell.Printed.Value > Math.Sqrt(cell.N - cell.P - 1), "exceed √(n − p − 1), the largest value that |r| can take, so they never flag a row"),
            (cell => table.Measure == Measure.V && cell.P == 1, "at p = 1 give the largest value that V can take, so they flag nearly every row"),
            (cell => table.Measure == Measure.V && cell.N == cell.P + 1, "at n = p + 1 print a value although V is always 0 there"),
        ];
        foreach ((Func<Comparison, bool> test, string finding) in special.Where(item => finite.Any(item.Test)))
        {
            yield return $"{finite.Count(test)} cells {finding}.";
        }
    }

    private static Table Unreproduced(string caption, Comparison[] cells)
    {
        Entry[] Row(Comparison cell) =>
        [
            cell.N, cell.P, cell.PrintedEntry with { Marked = false }, Results.Precision.Entry(cell.Reproduced),
            new Precision(4)
                .Entry(cell.Agreement == Agreement.NoFiniteValue ? null : cell.Printed.Value / cell.Reproduced),
            Results.Precision.Entry(cell.Exact),
        ];
        return new Table(caption, [new("n"), new("p"), new("printed"), new("recipe"), new("printed/recipe"), new("corrected")],
            [.. cells.Select(Row)])
        { Stubs = 2 };
    }

    private static string Place(Comparison cell) => $"(n, p) = ({cell.N}, {cell.P})";

    private static string Span(IEnumerable<double> shares) =>
        string.Join(" to ", new[] { shares.Min(), shares.Max() }.Select(share => Numbers.Percent(share, 2)).Distinct());
}
