using Tables.Catalogue.Cells;
using Tables.Catalogue.Statistics;
using Tables.Web.Computing;
using Tables.Web.Questions;

namespace Tables.Web.Results;

/// <summary>A cut-off, and the share of clean rows that it truly flags.</summary>
internal sealed record Rival(string Name, Band Band, double Rate);

/// <summary>The results of one question, filled in as they are computed. A new question gets new workings, so nothing stale can show.</summary>
internal sealed class Workings(Question question, Engine engine, CancellationToken abandoned)
{
    public Question Question => question;

    public Band? Band { get; private set; }

    public double? PValue { get; private set; }

    /// <summary>The exact cut-off, and then those in use.</summary>
    public List<Rival> Rivals { get; } = [];

    public Curve? Curve { get; private set; }

    /// <summary>The table's cells that are done. One that does not exist has null.</summary>
    public Dictionary<Cell, double?> Table { get; } = [];

    public bool IsTableDone { get; private set; }

    /// <summary>The share of the picture that is done.</summary>
    public double Progress { get; private set; }

    /// <summary>Why the work stopped early.</summary>
    public string? Failure { get; private set; }

    public async Task Compute(bool makesTable)
    {
        try
        {
            if (question.Cell is { } cell)
            {
                await Answer(cell);
            }
        }
        catch (ArithmeticException failure)
        {
            Failure = failure.Message;
        }

        foreach (Cell each in makesTable ? question.Grid?.Cells ?? [] : [])
        {
            Table[each] = (each.Unsupported() ?? each.OutOfRange()) is null
                ? await engine.Run(new Job(each), abandoned)
                : null;
        }

        IsTableDone = makesTable && question.Grid is not null;
    }

    public void Fail(string reason) => Failure = reason;

    private async Task Answer(Cell cell)
    {
        Band band = await BandOf(cell) ?? throw Missed();
        Band = band;
        PValue = question.Size is { } value ? await Number(new Job(cell, value)) : null;
        await engine.Pause(abandoned);

        Rivals.Add(new Rival("Exact cut-off", band, cell.LawAlpha));
        if (cell.Measure.Recipe is not null && await BandOf(cell with { Method = Method.PaperFormula }) is { } printed)
        {
            Rivals.Add(new Rival("Printed recipe of Jayakumar and Sulthan", printed, await RateOf(cell, printed)));
        }

        foreach (RuleOfThumb rule in cell.Measure.Rules)
        {
            Band usual = rule.Effective(cell.N, cell.P);
            string name = rule.Formula.All(char.IsAsciiDigit) ? "Rule of thumb" : $"Rule of thumb {rule.Formula}";
            Rivals.Add(new Rival(name, usual, await RateOf(cell, usual)));
        }

        double?[] marks =
            [.. Rivals.Skip(1).SelectMany(rival => new[] { rival.Band.Lower, rival.Band.Upper }), question.Size];
        Curve = await Curve.Compute(cell, band, [.. marks.OfType<double>()], Number, share => Progress = share);
    }

    private async Task<Band?> BandOf(Cell cell)
    {
        Band? band = default(Band);
        foreach (Cell side in cell.Sides())
        {
            band = await engine.Run(new Job(side), abandoned) is { } cutOff ? band?.With(side.Tail, cutOff) : null;
        }

        return band;
    }

    private async Task<double> RateOf(Cell cell, Band band)
    {
        async Task<double> Beyond(double? cutOff, Tail tail) =>
            cutOff is { } value ? await Number(new Job(cell with { Familywise = false, Tail = tail }, value)) : 0;
        return await Beyond(band.Lower, Tail.Lower) + await Beyond(band.Upper, Tail.Upper);
    }

    private async Task<double> Number(Job job) => await engine.Run(job, abandoned) ?? throw Missed();

    private static ArithmeticException Missed() =>
        new("No number is shown: it is too large to write, or could not be computed to the stated accuracy.");
}
