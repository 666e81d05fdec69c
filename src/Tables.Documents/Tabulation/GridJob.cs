using Tables.Catalogue.Cells;
using Tables.Catalogue.Running;
using Tables.Catalogue.Wording;
using Tables.Documents.Formats;

namespace Tables.Documents.Tabulation;

/// <summary>What tables of cut-offs and of limits share: statistics over lists of their parameters, computed across cores into a document.</summary>
/// <typeparam name="T">The result for one cell.</typeparam>
internal abstract class GridJob<T>(Style style) : IGridJob
{
    private long failures;

    public abstract Grid Grid { get; }

    protected Style Style => style;

    protected abstract string Title { get; }

    public Document Document(Workers workers, Action<double> progress)
    {
        Document Holding(Records records) => new(Title, Grid.Tables[0].Method.Name(), records, []);
        if (!style.Format.Streams)
        {
            (Cell, T)[] cells = [.. Grid.Compute(workers, Counted, progress)];
            return LayOut(Holding(RecordsOf(cells)), cells);
        }

        // The thread that computes a batch can also format it.
        return Holding(RecordsOf(Grid.Compute(workers, Counted, progress)) with
        {
            Workers = workers,
            Batches = _ => Grid.InBatches(Counted, progress).Select(batch => RecordsOf(batch).Rows),
        });
    }

    public void RequireAllComputed()
    {
        if (failures > 0)
        {
            throw new ArithmeticException($"{Numbers.Count(failures, "cell")} could not be computed to tolerance, and stand empty with a note.");
        }
    }

    protected abstract T Compute(Cell cell);

    protected abstract bool MissedTolerance(T result);

    protected abstract Records RecordsOf(IEnumerable<(Cell, T)> cells);

    /// <summary>Adds to a document what the formats for reading need.</summary>
    protected abstract Document LayOut(Document document, (Cell, T)[] cells);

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

    private T Counted(Cell cell)
    {
        T result = Compute(cell);
        if (MissedTolerance(result))
        {
            Interlocked.Increment(ref failures);
        }

        return result;
    }
}

internal interface IGridJob
{
    Grid Grid { get; }

    /// <summary>In a format that streams, the cells are computed as the document is written.</summary>
    Document Document(Workers workers, Action<double> progress);

    /// <summary>To be called once the document is written.</summary>
    void RequireAllComputed();
}
