using System.CommandLine;
using Tables.Catalogue.Cells;
using Tables.Catalogue.Statistics;
using Tables.Catalogue.Wording;
using Tables.Documents;
using Tables.Documents.Tabulation;
using Tables.Generator.Hosting;

namespace Tables.Generator.Commands;

internal sealed class PValueCommand : Verb
{
    private readonly CellOptions cellOptions;
    private readonly Argument<string> value;
    private readonly OutputOptions output;

    public PValueCommand()
        : base("pvalue", "The probability of a value at least as extreme in a clean row.",
            "pvalue cook 0.25 --n 30 --p 5", "pvalue t -3.2 --n 50 --p 3 --familywise")
    {
        cellOptions = new CellOptions(this, "exact (the default), paper-density, or paper-formula: the least α at which the papers' recipe gives the value");
        value = this.Positional("VALUE", $"The observed value; the sign of {Measure.NamesOf(each => each.IsSigned)} is ignored");
        this.ThreadsOption().Hidden = true;
        output = new OutputOptions(this);
    }

    public override int Run(ParseResult given, Terminal terminal)
    {
        Output target = output.Read(given, terminal);
        Cell cell = cellOptions.Read(given, 0);
        double observed = NumberList.One(given.GetRequiredValue(value), "VALUE");
        bool hasSign = cell.Measure.IsSigned || cell.Measure.IsSymmetric;
        if (double.IsInfinity(observed) || (observed < 0 && !hasSign))
        {
            throw new InputException($"VALUE must be finite{(hasSign ? "" : " and not negative")} for {cell.Measure.Name}, "
                + $"but is {Numbers.Plain(observed)}.");
        }

        double probability = Calculator.PValue(cell, cell.Measure.Size(observed, "VALUE")).ValueFor(cell);
        string tail = (cell.Tail == Tail.Both ? "both tails" : cell.Tail.Name() + " tail") + cell.Conditions();
        Records records = new(
            ["statistic", "method", "n", "p", "tail", "value", "pvalue", "scope", "r2"],
            [[cell.Measure.Name, cell.Method.Name(), cell["n"], cell["p"], cell.Tail.Name(),
                observed, Datum.Rounded(probability, target.Digits), cell.Scope(), cell.R2]]);
        Table table = new(
            $"P-value of {cell.Measure.Title}: {tail}",
            [.. cell.Measure.Layout.Take(2).Select(each => new Column(each.Symbol)), new("value"), new("p-value")],
            [[.. cell.Measure.Layout.Take(2).Select(each => Entry.Exactly(cell[each.Name])), Entry.Exactly(observed), target.Precision.Entry(probability)]])
        { Sheet = "p-value", Note = cell.Measure.Reading() };
        target.Write(new Document(cell.Measure.IsEveryday ? "P-value" : "P-value of a regression diagnostic", cell.Method.Name(), records.Completed(cell), [table])
        {
            Line = $"{cell.Subject()}, value {Numbers.Plain(observed)}, {tail}: p-value {target.Precision.Text(probability)}",
        });
        return ExitCode.Done;
    }
}
