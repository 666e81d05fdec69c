using Tables.Catalogue.Cells;
using Tables.Catalogue.Statistics;
using Tables.Generator.Commands;
using Tables.Generator.Hosting;

// Most of a one-cell answer's time is the JIT's, so a second core compiles the kernel while this one parses the arguments.
if (Environment.ProcessorCount > 1)
{
    new Thread(() => Calculator.CutOff(Cell.Usual(Measure.Hadi, Method.Exact, 30, 5, 0.05))) { IsBackground = true }.Start();
}

using CodePage? console = CodePage.OfConsole();
return CommandLine.Run(args, Terminal.OfProcess());
