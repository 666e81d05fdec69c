using Tables.Catalogue.Cells;
using Tables.Catalogue.Statistics;
using Tables.Catalogue.Wording;
using Tables.Documents;
using Tables.Documents.Tabulation;
using Tables.Generator.Papers;

namespace Tables.Generator.Appendix;

/// <summary>The files of the main job, each as a document for one writer.</summary>
internal static class Volumes
{
    public const string DefaultTitle = "Exact critical values for regression diagnostics";

    private const string MostExtreme = "Is the most extreme row too extreme?";
    private const string Classic = "The classic tables";
    private const string EverydayTitle = "The everyday tables";
    private const string AllMethods = "exact, beside paper-formula and paper-density";

    /// <summary>The slowest come first, so that the threads finish together.</summary>
    public static IEnumerable<(string File, Document Document)> Of(Results results, string title)
    {
        Records cutOffs = GridTables.CutOffRecords(results.CutOffFiles.SelectMany(file => file));
        Document Data(Records records) => new(title, Method.Exact.Name(), records, []);
        return
        [
            ("tables.xlsx", new Document(title, AllMethods, cutOffs, Workbook(results)) { Lookup = results.Lookup }),
            ("appendix.pdf", new Document(title, AllMethods, cutOffs, Book(results))),
            ("everyday.pdf", Data(cutOffs) with { Title = title == DefaultTitle ? EverydayTitle : title, Blocks = EverydayBook(results) }),
            ("corrected.md", Data(cutOffs) with { Blocks = Corrected(results) }),
            ("errata.md", new Document("Errata to the tables of Jayakumar and Sulthan", AllMethods,
                cutOffs, [.. Errata.Blocks(results, 1), new Heading("References"), .. References.All()])),
            .. results.CutOffFiles.Select(file => (file.Key + ".csv", Data(GridTables.CutOffRecords(file)))),
            .. results.OtherFiles.Select(file => (file.Key + ".csv", Data(GridTables.CutOffRecords(file, further: GridTables.FurtherFields([file.First().Cell.Measure]))))),
            ("control-limits.csv", Data(GridTables.LimitRecords(results.Limits.Where(cell => cell.Limit.Upper is not null)))),
            ("constants.csv", Data(results.Everyday.Constants.Records())),
            ("rules-of-thumb.csv", Data(RuleRates.Records())),
            ("test-vectors.csv", Data(TestVectors.Records())),
            (WorkedExample.Name + ".csv", Data(WorkedExample.Records(results.Examples))),
            .. results.Printed.Select(table => (table.Table.Name + ".csv", Data(new Records(Comparison.Columns, table.Cells.Select(cell => cell.Record))))),
        ];
    }

    private static IEnumerable<Block> Introduction(Results results)
    {
        Comparison example = results.Example(Measure.Hadi);
        string cutOff = Results.Precision.Text(example.Exact.GetValueOrDefault());
        yield return new Heading("What these tables are");
        yield return new Paragraph(
            "A regression diagnostic measures how unusual or how influential one row of a least-squares fit is. These tables give its critical values: "
            + "the cut-offs that flag a stated share α of the rows when nothing is wrong with the data. "
            + "They were found by numerical integration of the exact laws. "
            + $"They correct the tables of H², WK², r and V in three papers by {Paper.Authors}, and add the other diagnostics in common use. "
            + "Muller and Chen Mok (1997) gave the exact law of Cook's distance for Gaussian predictors, "
            + "and Grubbs and Beck (1972) tabulated Grubbs' statistic.");
        yield return new Heading("The model", 2);
        yield return new Paragraph(
            "The fit has n rows, p predictors and an intercept. p does not count the intercept, so there are p + 1 coefficients. "
                + "The errors are independent and normal, with equal variance. "
            + "The predictors are jointly Gaussian, except that the tables of |r| and |t| hold for any predictors. "
            + "With dummy, skewed or weighted predictors the other cut-offs drift; the command diagnose gives exact ones for the design in hand.");
        yield return new Heading("How to read a cell", 2);
        yield return new Paragraph(
            "Choose the table for the statistic and α, the row for n, and the column for p. Flag a row whose statistic lies above the value. "
            + "For V, flag a row below it. The covariance ratio and CDR have two cut-offs, with half of α beyond each.");
        yield return new Paragraph(
            $"For example, a fit has {example.N} rows and {example.P} predictors. The 5% table of H² gives {cutOff} at n = {example.N}, p = {example.P}. "
            + $"A row with H² above {cutOff} is flagged, and that happens to 5% of clean rows: {0.05 * example.N:0.0} of the {example.N}, on average. "
            + $"The printed table gives {example.PrintedEntry.Text} there, which flags {Numbers.Percent(example.Size.GetValueOrDefault(), 2)} of clean rows.");
        yield return new Paragraph(
            "α is the rate for each row, except in the tables for the most extreme row, where it is the rate for the whole sample. "
            + "The classic tables, at the end, each say what α is for. "
            + "A flag is a reason to look at a row, not a reason to delete it.");
    }

    private static Table Definitions() => new(
        "The statistics",
        [Column.Text("name"), Column.Text("symbol"), Column.Text("definition"), Column.Text("unusual when")],
        [.. Measure.All.Except(Measure.EverydayLaws).Select(measure => (Entry[])[measure.Name, measure.Symbol, measure.Definition,
            measure.UsualTail switch { Tail.Upper => "large", Tail.Lower => "small", _ => "far from 1" }])])
    {
        Sheet = "statistics",
        Note = "For one row: e is the residual and h the leverage. "
            + "s² = SSE/(n − p − 1), and (i) marks a quantity of the fit without that row. x is a value of a plain sample.",
    };

    private static IEnumerable<Block> Corrected(Results results) =>
    [
        .. Introduction(results), Definitions(),
        .. results.Chapters.SelectMany(chapter => chapter.Tables.Prepend<Block>(new Heading(chapter.Measure.Symbol))),
        new Heading("Control limits"), .. results.LimitTables,
        new Heading(MostExtreme), Extremes.Introduction, .. results.Extremes.GrubbsTables, .. results.Extremes.BonferroniTables,
        new Heading(Classic), Classics.Introduction, .. results.Classics.Tables,
        new Heading("Rules of thumb"), RuleRates.Table(),
        new Heading("References"), .. References.All(),
    ];

    private static IEnumerable<Table> RowTables(Results results) =>
        [.. results.Chapters.SelectMany(chapter => chapter.Tables), .. results.LimitTables, RuleRates.Table()];

    private static IEnumerable<Block> Workbook(Results results) =>
    [
        .. Introduction(results), Extremes.Introduction, Classics.Introduction, EverydayTables.Introduction,
        new Paragraph($"The sheets hadi-1 to residual-4 set the papers' tables beside their reproductions and corrections. "
            + $"There, {Entry.Mark} and shading mark a printed value that the paper's own recipe does not give."),
        .. References.All(), Definitions(), .. RowTables(results), .. results.Extremes.GrubbsTables, .. results.Extremes.BonferroniTables,
        .. results.Printed.SelectMany(table => ComparisonTables.Stacked(table.Table, table.Cells)), ComparisonTables.Examples(results.Examples),
        .. results.Classics.Tables, .. results.Everyday.Tables,
    ];

    private static IEnumerable<Block> EverydayBook(Results results) =>
        [EverydayTables.Introduction, new Contents(), .. results.Everyday.Tables, new Heading("References"), .. References.OfEveryday()];

    private static Heading Part(string title) => new(title, StartsPage: true);

    private static IEnumerable<Block> Book(Results results) =>
    [
        .. Introduction(results), Definitions(), new Contents(),
        Part("Corrected tables"), .. RowTables(results),
        Part(MostExtreme), Extremes.Introduction, .. results.Extremes.GrubbsTables.Select(SampleTable.Folded), .. results.Extremes.BonferroniTables,
        Part("The printed tables, reproduced and corrected"),
        new Paragraph("Each value printed in the papers stands beside the value that the paper's recipe gives when it is recomputed, "
            + "and beside the corrected value. The errata describe the recipes."),
        .. results.Printed.Select(table => ComparisonTables.SideBySide(table.Table, table.Cells)), ComparisonTables.Examples(results.Examples),
        Part("Figures"),
        .. Measure.All.Where(measure => measure.Recipe is not null)
            .Select(measure => DensityFigure(measure, results.Example(measure))),
        .. results.Printed.Select(table => RateFigure(table.Table, table.Cells)),
        Part("Errata"), .. Errata.Blocks(results, 2),
        Part(Classic), Classics.Introduction, .. results.Classics.Tables.Select(table => table.Columns.Count <= 5 ? SampleTable.Folded(table) : table),
        Part("References"), .. References.All(),
    ];

    private static Figure DensityFigure(Measure measure, Comparison cell) => new(
        measure.Name,
        $"Density of {measure.Symbol} at n = {cell.N}, p = {cell.P}, with the printed and the corrected 5% cut-off. The shaded tail holds 5%.",
        136,
        () => DensityChart.Of(measure, Calculator.Law(Cell.Usual(measure, Method.Exact, cell.N, cell.P, 0.05)),
            cell.Printed.Value, cell.Exact.GetValueOrDefault()));

    private static Figure RateFigure(PrintedTable table, Comparison[] cells) => new(
        table.Name,
        $"True false-alarm rate (%) of {table.Title}. "
            + (table.Alpha is null ? "A control limit states no rate." : "Red cells flag too many rows, and blue cells, marked with a bar below, too few."),
        190,
        () => RateMap.Of([.. cells.Where(cell => cell.N != Cell.Infinite).Select(cell => (cell.N, cell.P, cell.Size.GetValueOrDefault()))], table.Alpha));
}
