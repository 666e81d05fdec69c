using System.CommandLine;
using Tables.Catalogue.Cells;
using Tables.Catalogue.Statistics;
using Tables.Catalogue.Wording;
using Tables.Documents;
using Tables.Documents.Formats;
using Tables.Documents.Tabulation;
using Tables.Generator.Hosting;

namespace Tables.Generator.Commands;

internal sealed class TableCommand : GridCommand<Answer>
{
    private readonly Option<string> alpha, tail;
    private readonly Option<bool> familywise;

    public TableCommand()
        : base(
            "table",
            "Critical values for any n, p and α.",
            "table hadi --n 30 --p 5",
            "table hadi,cook --n 10..30,40,100..1000:100 --p 1..5 --alpha 5%,1% --out appendix.pdf",
            "table t --n 50 --p 3 --familywise",
            "table grubbs --n 3..30 --alpha 5%,1%",
            "table cochran --n 2..12 --df 1..5",
            "table student-t --df 1..30,inf --alpha 5%,1% --tail both",
            "table f --df 1..5 --df2 1..30 --out f.c",
            "table cdr --n 20 --p 5 --r2 0.811 --format csv")
    {
        alpha = this.Text("--alpha", "LIST", "False-alarm rates, 1e-12 to 0.999999 (default: 0.05)");
        tail = this.TailOption();
        familywise = this.FamilywiseOption();
    }

    protected override string TitleOf(Grid grid) =>
        grid.Tables[0].Measure.IsEveryday ? "Critical values" : "Critical values for regression diagnostics";

    public override int Run(ParseResult given, Terminal terminal)
    {
        NumberList alphas = new NumberList(given.GetValue(alpha) ?? "0.05", alpha.Name).Checked(Domain.Alpha);
        (Tail? side, bool wholeSample) = (given.Read(tail, Domain.Tail), given.GetValue(familywise));
        Cell Shape(Cell usual)
        {
            Cell cell = usual with { Tail = side ?? usual.Tail, Familywise = wholeSample };
            return cell.Unsupported() is { } reason ? throw new InputException(reason + ".") : cell;
        }

        return Run(given, terminal, alphas, Shape);
    }

    protected override Answer Compute(Cell cell) => Calculator.CutOff(cell);

    protected override bool MissedTolerance(Answer result) => result.Failed;

    protected override Records RecordsOf(Grid grid, IEnumerable<(Cell, Answer)> cells, int? digits) =>
        GridTables.CutOffRecords(cells, digits, GridTables.FurtherFields(grid.Tables.Select(table => table.Measure).Distinct()));

    protected override Document LayOut(Document document, Grid grid, (Cell, Answer)[] cells, Output target)
    {
        if (target.Format == Format.Text && grid is { Tables: [var table], Down: [_], Across: [_] })
        {
            string Show(Answer answer) =>
                answer.Value is { } value ? target.Precision.Text(value) : $"no value ({answer.Note})";
            IEnumerable<string> values = cells.Select(((Cell, Answer Answer) cell) => Show(cell.Answer));
            return document with { Line = $"{cells[0].Item1.Subject()}, {table.Level()}: {string.Join(" and ", values)}" };
        }

        return document with
        {
            Blocks = Preface(grid).Concat(GridTables.CutOffTables(grid, cells, target.Precision)),
            Arrays = GridArrays.OfCutOffs(cells, target.Digits),
            Lookup = grid.Tables[0].Measure.Layout is [{ Name: "n" }, { Name: "p" }, ..] ? GridTables.LookupOf(grid.Tables) : null,
        };
    }
}
