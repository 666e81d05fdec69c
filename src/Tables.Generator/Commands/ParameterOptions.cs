using System.CommandLine;
using Tables.Catalogue.Cells;
using Tables.Catalogue.Statistics;
using Tables.Catalogue.Wording;

namespace Tables.Generator.Commands;

/// <summary>The options that give a law's second parameter: df, or p, which may count the intercept on the way in and never does afterwards.</summary>
internal sealed class ParameterOptions(Command command, string placeholder, string description)
{
    private readonly Option<string> p = command.Text("--p", placeholder, description);
    private readonly Option<bool> counts = command.Flag("--p-counts-intercept", "p as given counts the intercept, as in many books; the output's p never does");
    private readonly Option<string> df = command.Text("--df", placeholder == "LIST" ? placeholder : "DF",
        $"For {Measure.NamesOf(measure => measure.TakesDf)}: the degrees of freedom of each of the n groups, which is its size less 1");

    public Option<string> POption => p;

    public Option<string> DfOption => df;

    public bool CountsIntercept(ParseResult given) => given.GetValue(counts);

    public Func<double, string, int> CheckP(ParseResult given) =>
        CountsIntercept(given) ? Domain.PWithIntercept : Domain.P;

    public int? P(ParseResult given) => given.Number(p, CheckP(given));

    public int? Df(ParseResult given) => given.Number(df, Domain.Df);

    /// <summary>p and df for one statistic, by the name that was typed. What it does not take is 0.</summary>
    public (int P, int Df) One(ParseResult given, string name)
    {
        Require(given, [name]);
        return (P(given) ?? 0, Df(given) ?? 0);
    }

    /// <summary>The columns of a table, and the check that each must pass.</summary>
    public (NumberList List, Func<double, string, int> Check) List(ParseResult given, string[] names)
    {
        Require(given, names);
        if (given.GetValue(df) is { } degrees)
        {
            return (new NumberList(degrees, df.Name).Checked(Domain.Df), Domain.Df);
        }

        string none = CountsIntercept(given) ? "1" : "0";
        return (new NumberList(given.GetValue(p) ?? none, p.Name).Checked(CheckP(given)), CheckP(given));
    }

    private static bool TakesP(string name) => Domain.Statistic(name).TakesP && !OtherNames.IsOfMeanAlone(name);

    private static bool TakesDf(string name) => Domain.Statistic(name).TakesDf;

    private void Require(ParseResult given, string[] names)
    {
        bool hasDf = given.GetValue(df) is not null;
        if (names.Any(TakesDf) && !names.All(TakesDf))
        {
            throw new InputException($"{names.First(TakesDf)} has df across its table, and the others have p: ask for them in two commands.");
        }

        if (hasDf != TakesDf(names[0]))
        {
            throw new InputException(hasDf
                ? $"--df is only for {Measure.NamesOf(measure => measure.TakesDf)}."
                : $"Option '{df.Name}' is required: one less than the size of a group. --n is the number of groups.");
        }

        if (given.GetValue(p) is not { } text)
        {
            if (names.Any(TakesP))
            {
                throw new InputException($"Option '{p.Name}' is required: the number of predictors, not counting the intercept.");
            }
        }
        else if (names.FirstOrDefault(name => OtherNames.IsOfMeanAlone(name) || !names.Any(TakesP)) is { } plain
            && CheckP(given)(new NumberList(text, p.Name).Largest, p.Name) > 0)
        {
            throw new InputException($"{plain} {Domain.Statistic(plain).WhyNoP()}: leave --p out.");
        }
    }
}
