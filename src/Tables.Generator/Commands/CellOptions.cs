using System.CommandLine;
using Tables.Catalogue.Cells;
using Tables.Catalogue.Statistics;

namespace Tables.Generator.Commands;

/// <summary>The arguments that name a single cell.</summary>
internal sealed class CellOptions(Command command, string methods)
{
    private readonly Argument<string> statistic = command.Positional("STAT", "The statistic");

    private readonly ParameterOptions parameters = new(command, areLists: false);
    private readonly Option<string> method = command.MethodOption(methods);
    private readonly Option<string> tail = command.TailOption();
    private readonly Option<bool> familywise = command.FamilywiseOption();

    public Cell Read(ParseResult given, double alpha)
    {
        string name = given.GetRequiredValue(statistic);
        Measure measure = Domain.Statistic(name);
        Method chosen = given.Read(method, Domain.Method) ?? Method.Exact;
        Tail side = given.Read(tail, Domain.Tail) ?? measure.UsualTail;
        return parameters.Fill(given, name, new Cell(measure, chosen, 0, 0, alpha, side, given.GetValue(familywise)));
    }
}
