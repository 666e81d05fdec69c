using Tables.Catalogue.Cells;
using Tables.Catalogue.Statistics;
using Tables.Catalogue.Wording;
using Tables.Native.Messages;

namespace Tables.Native.Laws;

/// <summary>A statistic, with the arguments that choose among its laws.</summary>
internal sealed class LawChoice
{
    private readonly string name;
    private readonly bool takesP;
    private readonly Cell pattern;

    public LawChoice(string name, Arguments arguments)
    {
        this.name = name;
        Measure measure = Domain.Statistic(name);
        takesP = measure.TakesP && !OtherNames.IsOfMeanAlone(name);
        Require(arguments, "p", takesP, "the number of predictors, not counting the intercept");
        Require(arguments, "df", measure.TakesDf, "one less than the size of a group. n is the number of groups");
        Require(arguments, "r2", measure.NeedsR2, "the R² of the fit");
        Method method = arguments.OptionalText("method") is { } asked ? Domain.Method(asked, "method") : Method.Exact;
        Tail tail = arguments.OptionalText("tail") is { } side ? Domain.Tail(side, "tail") : measure.UsualTail;
        pattern = new Cell(measure, method, 0, 0, 0, tail, arguments.Flag("familywise"));
    }

    public Measure Measure => pattern.Measure;

    public Tail Tail => pattern.Tail;

    /// <summary>Refuses an argument that none of the statistics has a use for.</summary>
    public static void RefuseNeedless(Arguments arguments, params LawChoice[] laws)
    {
        void Refuse(string argument, Func<Measure, bool> takes)
        {
            if (arguments.OptionalNumbers(argument) is not null && !laws.Any(law => takes(law.Measure)))
            {
                throw new InputException($"{argument} is only for {Measure.NamesOf(takes)}.");
            }
        }

        Refuse("df", measure => measure.TakesDf);
        Refuse("r2", measure => measure.NeedsR2);
    }

    public Cell At(double n, double p, double df, double r2) => pattern with
    {
        N = Domain.N(n, "n"),
        P = takesP || p == 0 ? Domain.P(p, "p") : throw new InputException($"{name} {Measure.WhyNoP()}."),
        Df = Measure.TakesDf ? Domain.Df(df, "df") : 0,
        R2 = Measure.NeedsR2 ? Domain.R2(r2, "r2") : null,
    };

    private void Require(Arguments arguments, string argument, bool isNeeded, string meaning)
    {
        if (isNeeded && arguments.OptionalNumbers(argument) is null)
        {
            throw new InputException($"{name} needs {argument}: {meaning}.");
        }
    }
}
