using System.CommandLine;
using Tables.Catalogue.Cells;
using Tables.Catalogue.Running;
using Tables.Catalogue.Statistics;
using Tables.Catalogue.Wording;
using Tables.Documents;
using Tables.Documents.Tabulation;
using Tables.Generator.Hosting;

namespace Tables.Generator.Commands;

/// <summary>What <c>table</c> and <c>limits</c> share: statistics over lists of n and p, computed across cores and written out.</summary>
/// <typeparam name="T">The result for one cell.</typeparam>
internal abstract class GridCommand<T> : Verb
{
    private const int LongJob = 20_000, LongSlowJob = 20;

    private readonly Argument<string> statistics;
    private readonly Option<string> method, threads;
    private readonly ParameterOptions parameters;
    private readonly OutputOptions output;

    protected GridCommand(string name, string description, params string[] examples)
        : base(name, description, examples)
    {
        statistics = this.Positional("STAT", "One statistic, or several with commas between them");
        parameters = new ParameterOptions(this, areLists: true);
        method = this.MethodOption();
        threads = this.ThreadsOption();
        output = new OutputOptions(this, isOfTables: true);
    }

    protected abstract string TitleOf(Grid grid);

    /// <summary>How many of a format's cells one result takes.</summary>
    protected virtual int Parts(Output target) => 1;

    protected abstract T Compute(Cell cell);

    protected abstract bool MissedTolerance(T result);

    protected abstract Records RecordsOf(Grid grid, IEnumerable<(Cell, T)> cells, int? digits);

    /// <summary>Adds to a document what the formats for reading need.</summary>
    protected abstract Document LayOut(Document document, Grid grid, (Cell, T)[] cells, Output target);

    /// <summary>Builds the grid, computes it, and writes it.</summary>
    /// <param name="given">The arguments.</param>
    /// <param name="terminal">The standard streams.</param>
    /// <param name="alphas">The levels, or null if the command has none.</param>
    /// <param name="shape">Completes the cell that heads a table, or refuses it.</param>
    protected int Run(ParseResult given, Terminal terminal, NumberList? alphas, Func<Cell, Cell> shape)
    {
        Output target = output.Read(given, terminal);
        Workers offered = given.Workers(threads);
        Grid grid = ReadGrid(given, target, alphas, shape);

        // One cell is not worth starting a thread for.
        Workers workers = grid.Count == 1 ? new(1) : offered;
        long failures = 0;
        T Counted(Cell cell)
        {
            T result = Compute(cell);
            if (MissedTolerance(result))
            {
                Interlocked.Increment(ref failures);
            }

            return result;
        }

        Document Holding(Records records) => new(TitleOf(grid), grid.Tables[0].Method.Name(), records, []) { Command = given.Typed() };
        bool isLong = grid.Count > (grid.IsSlow ? LongSlowJob : LongJob);
        if (target.Format.Streams)
        {
            Document Stream(Action<double> progress)
            {
                Document document = Holding(Streamed(grid, workers, Counted, target.Digits, progress));
                target.Write(document);
                return document;
            }

            // Progress is not drawn across results that are streaming to the same screen.
            terminal.Track("Computing", Stream, needsBar: isLong && target.File is not null);
        }
        else
        {
            (Cell, T)[] All(Action<double> progress) => [.. grid.Compute(workers, Counted, progress)];
            (Cell, T)[] cells = terminal.Track("Computing", All, needsBar: isLong);
            target.Write(LayOut(Holding(RecordsOf(grid, cells, target.Digits)), grid, cells, target));
        }

        return failures == 0
            ? ExitCode.Done
            : throw new ArithmeticException($"{Numbers.Count(failures, "cell")} could not be computed to tolerance, and stand empty with a note.");
    }

    /// <summary>The notes that open a document of tables.</summary>
    protected static IEnumerable<Block> Preface(Grid grid) =>
    [
        new Paragraph($"{grid.Tables[0].Measure.Reading()} {Assumptions(grid)}".Trim()),
        .. grid.Tables.Count > 3 ? [new Contents()] : Array.Empty<Block>(),
    ];

    private static string Assumptions(Grid grid)
    {
        IEnumerable<Cell> oneOfEach = grid.Tables.DistinctBy(table => table.Measure);
        IGrouping<string, string>[] kinds = [.. oneOfEach.GroupBy(table => table.Assumption(), table => table.Measure.Name)];
        IEnumerable<string> each = kinds.Select(kind => kinds.Length == 1 ? kind.Key : $"{kind.Key}, for {Plain.And([.. kind])}");
        return $"The method {grid.Tables[0].Method.Name()} rests on {string.Join("; and on ", each)}.";
    }

    /// <summary>Records that are computed as they are written. The thread that computes a batch can also format it.</summary>
    private Records Streamed(Grid grid, Workers workers, Func<Cell, T> compute, int? digits, Action<double> progress) =>
        RecordsOf(grid, grid.Compute(workers, compute, progress), digits) with
        {
            Workers = workers,
            Batches = _ => grid.InBatches(compute, progress).Select(batch => RecordsOf(grid, batch, digits).Rows),
        };

    private Grid ReadGrid(ParseResult given, Output target, NumberList? alphas, Func<Cell, Cell> shape)
    {
        string[] names = given.GetRequiredValue(statistics).Split(',');
        Measure[] measures = [.. names.Select(Domain.Statistic).Distinct()];
        Method chosen = given.Read(method, Domain.Method) ?? Method.Exact;
        parameters.Require(given, names);
        Parameter[] sides = [.. measures[0].Layout.Take(2)];
        double[] Values(Parameter? parameter) => parameter is null ? [0] : parameters.List(given, parameter).Expand(parameters.Check(given, parameter));
        double CountOf(IEnumerable<Parameter> some) => some.Aggregate(1.0, (count, each) => count * parameters.List(given, each).Count);

        // A table's head has the largest values, so that one outside a statistic's domain is refused before any work.
        Cell AtLargest(Cell cell, Parameter each) => cell.With(each.Name, parameters.Check(given, each)(parameters.List(given, each).Largest, each.Name));
        Cell Head(Measure measure, double alpha) => shape(measure.Layout.Aggregate(Cell.Usual(measure, chosen, 0, 0, alpha), AtLargest));
        double TablesOf(Measure measure) => (alphas?.Count ?? 1) * CountOf(measure.Layout.Skip(2));
        target.RequireRoomFor(measures.Sum(measure => TablesOf(measure) * Head(measure, 0.05).Sides().Length * Parts(target)) * CountOf(sides));
        int mostTables = target.Format.MostTables;
        if (measures.Sum(TablesOf) > mostTables)
        {
            throw new InputException($"{measures.Sum(TablesOf):N0} tables are more than the limit of {mostTables:N0} for {target.Format.Name}.");
        }

        IEnumerable<Cell> TablesFor(Measure measure) => measure.Layout.Skip(2).Aggregate(
            (alphas?.Expand(Domain.Alpha) ?? [0]).Select(alpha => Head(measure, alpha)),
            (heads, each) => Values(each).SelectMany(value => heads.Select(head => head.With(each.Name, value))));
        return new Grid([.. measures.SelectMany(TablesFor)], Values(sides.ElementAtOrDefault(0)), Values(sides.ElementAtOrDefault(1)));
    }
}
