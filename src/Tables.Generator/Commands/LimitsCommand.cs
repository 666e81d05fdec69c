using System.CommandLine;
using Tables.Catalogue.Cells;
using Tables.Catalogue.Statistics;
using Tables.Catalogue.Wording;
using Tables.Documents;
using Tables.Documents.Tabulation;
using Tables.Generator.Hosting;

namespace Tables.Generator.Commands;

internal sealed class LimitsCommand() : GridCommand<ControlLimit>(
    "limits",
    "The mean, the standard deviation, and their sum: the papers' upper control limit.",
    "limits hadi --n 30 --p 5",
    "limits hadi,wk2 --n 10..30 --p 1..3 --method paper-formula --out limits.xlsx")
{
    protected override string TitleOf(Grid grid) => "Control limits for regression diagnostics";

    protected override int Parts(Output target) => target.Format.IsCode ? 3 : 1;

    public override int Run(ParseResult given, Terminal terminal)
    {
        static Cell Shape(Cell usual) => usual.UnsupportedLimit() is { } reason
            ? throw new InputException(reason + ".")
            : usual with { Tail = Tail.Upper };
        return Run(given, terminal, null, Shape);
    }

    protected override ControlLimit Compute(Cell cell) => Calculator.Limit(cell);

    protected override bool MissedTolerance(ControlLimit result) => result.Mean.Failed;

    protected override Records RecordsOf(Grid grid, IEnumerable<(Cell, ControlLimit)> cells, int? digits) =>
        GridTables.LimitRecords(cells, digits);

    protected override Document LayOut(Document document, Grid grid, (Cell, ControlLimit)[] cells, Output target) => document with
    {
        Blocks = Preface(grid).Concat(GridTables.LimitTables(grid, cells, target.Precision)),
        Arrays = GridArrays.OfLimits(cells, target.Digits),
        Line = cells is [var only] ? Line(only, target.Precision) : null,
    };

    private static string Line((Cell Cell, ControlLimit Limit) only, Precision precision)
    {
        string Show(double? value) => value is double.PositiveInfinity ? "infinite" : precision.Entry(value).Text;
        return $"{only.Cell.Subject()}{only.Cell.Given()}: " + (only.Limit.Upper is null
            ? $"no value ({only.Limit.Mean.Note})"
            : $"mean {Show(only.Limit.Mean.Value)}, sd {Show(only.Limit.Deviation)}, upper control limit {Show(only.Limit.Upper)}");
    }
}
