using System.CommandLine;
using Tables.Catalogue.Cells;
using Tables.Catalogue.Statistics;
using Tables.Catalogue.Wording;

namespace Tables.Generator.Commands;

/// <summary>The arguments that name a single cell.</summary>
internal sealed class CellOptions(Command command, string methods)
{
    private readonly Argument<string> statistic = command.Positional("STAT", "The statistic");

    private readonly Option<string> n = command.Text("--n", "N", "The number of rows", required: true),
        p = command.Text("--p", "P", "The number of predictors, without the intercept", required: true),
        r2 = command.Text("--r2", "R2", "The observed R², for cdr"),
        method = command.MethodOption(methods),
        tail = command.TailOption();

    private readonly Option<bool> familywise = command.FamilywiseOption();

    public Cell Read(ParseResult given, double alpha)
    {
        Measure measure = Domain.Statistic(given.GetRequiredValue(statistic));
        double? share = given.Number(r2, Domain.R2);
        return (share is not null, measure.NeedsR2) switch
        {
            (true, false) => throw new InputException("--r2 applies to cdr only."),
            (false, true) => throw new InputException("cdr needs the R² of the fit: give --r2."),
            _ => new Cell(
                measure,
                given.Read(method, Domain.Method) ?? Method.Exact,
                given.Number(n, Domain.N).GetValueOrDefault(),
                given.Number(p, Domain.P).GetValueOrDefault(),
                alpha,
                given.Read(tail, Domain.Tail) ?? measure.UsualTail,
                given.GetValue(familywise),
                share),
        };
    }
}
