using System.CommandLine;
using Tables.Catalogue.Cells;
using Tables.Catalogue.Statistics;

namespace Tables.Generator.Commands;

/// <summary>The arguments that name a single cell.</summary>
internal sealed class CellOptions
{
    private readonly Argument<string> statistic;

    public CellOptions(Command command, string methods)
    {
        statistic = command.Positional("STAT", "The statistic");
        command.AddParameters(areLists: false);
        command.MethodOption(methods);
        command.TailOption();
        command.FamilywiseOption();
    }

    public Cell Read(ParseResult given, double alpha)
    {
        Settings settings = given.Settings();
        string name = given.GetRequiredValue(statistic);
        Measure measure = Domain.Statistic(name);
        Method chosen = settings.Read("--method", Domain.Method) ?? Method.Exact;
        Tail side = settings.Read("--tail", Domain.Tail) ?? measure.UsualTail;
        return new GivenParameters(settings).Fill(name, new Cell(measure, chosen, 0, 0, alpha, side, settings.Flag("--familywise")));
    }
}
