using System.CommandLine;
using Tables.Catalogue.Statistics;
using Tables.Documents.Formats;
using Tables.Documents.Tabulation;
using Tables.Generator.Hosting;

namespace Tables.Generator.Commands;

internal sealed class ConstantsCommand : Verb
{
    private const int LongJob = 500;

    private readonly Option<string> threads;
    private readonly OutputOptions output;

    public ConstantsCommand()
        : base("constants", "The control-chart constants d2, d3, c4, A2, A3, B3, B4, D3 and D4.", "constants --n 2..25", "constants --n 2..10 --out chart.c")
    {
        this.Text("--n", "LIST", $"Sizes of a subgroup, {ChartConstant.Size.Least} to {ChartConstant.Size.Most}", required: true);
        threads = this.ThreadsOption();
        output = new OutputOptions(this, Format.Code);
    }

    public override int Run(ParseResult given, Terminal terminal)
    {
        Output target = output.Read(given, terminal);
        double[] sizes = ConstantTable.Sizes(given.Settings(), target);
        ConstantTable table = terminal.Track("Computing", progress => new ConstantTable(sizes, given.Workers(threads), progress), sizes.Length > LongJob);
        target.Write(table.Document(target.Precision) with { Command = given.Typed() });
        return ExitCode.Done;
    }
}
