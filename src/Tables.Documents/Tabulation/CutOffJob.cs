using Tables.Catalogue.Cells;
using Tables.Catalogue.Statistics;
using Tables.Catalogue.Wording;
using Tables.Documents.Formats;

namespace Tables.Documents.Tabulation;

/// <summary>Tables of critical values.</summary>
internal sealed class CutOffJob(string statistics, Settings given, Style style) : GridJob<Answer>(style)
{
    public override Grid Grid { get; } = Read(statistics, given, style);

    protected override string Title => Grid.Tables[0].Measure.IsEveryday ? "Critical values" : "Critical values for regression diagnostics";

    protected override Answer Compute(Cell cell) => Calculator.CutOff(cell);

    protected override bool MissedTolerance(Answer result) => result.Failed;

    protected override Records RecordsOf(IEnumerable<(Cell, Answer)> cells) =>
        GridTables.CutOffRecords(cells, Style.Digits, GridTables.FurtherFields(Grid.Tables.Select(table => table.Measure).Distinct()));

    protected override Document LayOut(Document document, (Cell, Answer)[] cells)
    {
        if (Style.Format == Format.Text && Grid is { Tables: [var table], Down: [_], Across: [_] })
        {
            string Show(Answer answer) =>
                answer.Value is { } value ? Style.Precision.Text(value) : $"no value ({answer.Note})";
            IEnumerable<string> values = cells.Select(((Cell, Answer Answer) cell) => Show(cell.Answer));
            return document with { Line = $"{cells[0].Item1.Subject()}, {table.Level()}: {string.Join(" and ", values)}" };
        }

        return document with
        {
            Blocks = Preface(Grid).Concat(GridTables.CutOffTables(Grid, cells, Style.Precision)),
            Arrays = GridArrays.OfCutOffs(cells, Style.Digits),
            Lookup = Grid.Tables[0].Measure.Layout is [{ Name: "n" }, { Name: "p" }, ..] ? GridTables.LookupOf(Grid.Tables) : null,
        };
    }

    private static Grid Read(string statistics, Settings given, Style style)
    {
        NumberList alphas = new NumberList(given.Text("--alpha") ?? "0.05", "--alpha").Checked(Domain.Alpha);
        (Tail? side, bool wholeSample) = (given.Read("--tail", Domain.Tail), given.Flag("--familywise"));
        Cell Shape(Cell usual)
        {
            Cell cell = usual with { Tail = side ?? usual.Tail, Familywise = wholeSample };
            return cell.Unsupported() is { } reason ? throw new InputException(reason + ".") : cell;
        }

        return GridSettings.Read(statistics, given, alphas, Shape, style.RequireRoomFor);
    }
}
