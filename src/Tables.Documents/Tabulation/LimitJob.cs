using Tables.Catalogue.Cells;
using Tables.Catalogue.Statistics;
using Tables.Catalogue.Wording;
using Tables.Documents.Formats;

namespace Tables.Documents.Tabulation;

/// <summary>Tables of the mean, the standard deviation and their sum. Source code has an array of each.</summary>
internal sealed class LimitJob(string statistics, Settings given, Style style) : GridJob<ControlLimit>(style)
{
    public override Grid Grid { get; } =
        GridSettings.Read(statistics, given, null, Shape, (cells, tables) => style.RequireRoomFor(cells * (style.Format.IsCode ? 3 : 1), tables));

    protected override string Title => "Control limits for regression diagnostics";

    protected override ControlLimit Compute(Cell cell) => Calculator.Limit(cell);

    protected override bool MissedTolerance(ControlLimit result) => result.Mean.Failed;

    protected override Records RecordsOf(IEnumerable<(Cell, ControlLimit)> cells) =>
        GridTables.LimitRecords(cells, Style.Digits);

    protected override Document LayOut(Document document, (Cell, ControlLimit)[] cells) => document with
    {
        Blocks = Preface(Grid).Concat(GridTables.LimitTables(Grid, cells, Style.Precision)),
        Arrays = GridArrays.OfLimits(cells, Style.Digits),
        Line = cells is [var only] ? Line(only, Style.Precision) : null,
    };

    private static string Line((Cell Cell, ControlLimit Limit) only, Precision precision)
    {
        string Show(double? value) => value is double.PositiveInfinity ? "infinite" : precision.Entry(value).Text;
        return $"{only.Cell.Subject()}{only.Cell.Given()}: " + (only.Limit.Upper is null
            ? $"no value ({only.Limit.Mean.Note})"
            : $"mean {Show(only.Limit.Mean.Value)}, sd {Show(only.Limit.Deviation)}, upper control limit {Show(only.Limit.Upper)}");
    }

    private static Cell Shape(Cell usual) =>
        usual.UnsupportedLimit() is { } reason ? throw new InputException(reason + ".") : usual with { Tail = Tail.Upper };
}
