using System.CommandLine;
using Tables.Catalogue.Cells;
using Tables.Catalogue.Statistics;
using Tables.Catalogue.Wording;

namespace Tables.Generator.Commands;

/// <summary>The arguments that name a single cell.</summary>
internal sealed class CellOptions(Command command, string methods)
{
    private readonly Argument<string> statistic = command.Positional("STAT", "The statistic");

    private readonly Option<string> n = command.Text("--n", "N", "The number of rows", required: true);
    private readonly ParameterOptions p =
        new(command, "P", "The number of predictors, without the intercept; a test of a plain sample needs none");
    private readonly Option<string> r2 = command.Text("--r2", "R2", "The observed R², for cdr");
    private readonly Option<string> method = command.MethodOption(methods);
    private readonly Option<string> tail = command.TailOption();
    private readonly Option<bool> familywise = command.FamilywiseOption();

    public Cell Read(ParseResult given, double alpha)
    {
        Measure measure = Domain.Statistic(given.GetRequiredValue(statistic));
        double? share = given.Number(r2, Domain.R2);
        if (share.HasValue != measure.NeedsR2)
        {
            throw new InputException(measure.NeedsR2 ? $"{measure.Name} needs the R² of the fit: give --r2." : Options.NeedlessR2);
        }

        (int predictors, int df) = p.One(given, given.GetRequiredValue(statistic));
        return new Cell(
            measure,
            given.Read(method, Domain.Method) ?? Method.Exact,
            given.Number(n, Domain.N).GetValueOrDefault(),
            predictors,
            alpha,
            given.Read(tail, Domain.Tail) ?? measure.UsualTail,
            given.GetValue(familywise),
            share,
            df);
    }
}
