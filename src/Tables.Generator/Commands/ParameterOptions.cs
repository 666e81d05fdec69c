using System.CommandLine;
using Tables.Catalogue.Cells;
using Tables.Catalogue.Statistics;
using Tables.Catalogue.Wording;

namespace Tables.Generator.Commands;

/// <summary>An option for each parameter that the catalogue declares. p may count the intercept on the way in, and never does afterwards.</summary>
internal sealed class ParameterOptions
{
    private readonly Dictionary<string, Option<string>> options;
    private readonly Option<bool> counts;

    /// <param name="command">The command.</param>
    /// <param name="areLists">Whether each option takes a list.</param>
    public ParameterOptions(Command command, bool areLists)
    {
        options = Measure.AllParameters.ToDictionary(
            each => each.Name,
            each => command.Text($"--{each.Name}", areLists ? "LIST" : each.Name.ToUpperInvariant(), Describe(each.Name)));
        counts = command.Flag("--p-counts-intercept", "p as given counts the intercept, as in many books; the output's p never does");
    }

    public Option<string> this[string name] => options[name];

    public bool CountsIntercept(ParseResult given) => given.GetValue(counts);

    public Func<double, string, double> Check(ParseResult given, Parameter parameter) => parameter.Name == "p" && CountsIntercept(given)
        ? (value, what) => Domain.PWithIntercept(value, what)
        : parameter.Check;

    /// <summary>A cell with the value of each of its parameters.</summary>
    public Cell Fill(ParseResult given, string name, Cell cell)
    {
        Require(given, [name]);
        return cell.Measure.Layout.Aggregate(cell, (filled, each) => filled.With(each.Name, given.Number(options[each.Name], Check(given, each)) ?? 0));
    }

    /// <summary>The values of a parameter, whose ends have been checked. Only a p that is not needed may be left out.</summary>
    public NumberList List(ParseResult given, Parameter parameter) =>
        new NumberList(given.GetValue(options[parameter.Name]) ?? (CountsIntercept(given) ? "1" : "0"), $"--{parameter.Name}").Checked(Check(given, parameter));

    /// <summary>Refuses a parameter that is lacking or needless, for some statistics by the names that were typed.</summary>
    public void Require(ParseResult given, string[] names)
    {
        Measure[] measures = Array.ConvertAll(names, Domain.Statistic);
        static string Sides(Measure measure) => measure.Layout.Length == 0 ? "α alone" : Plain.And([.. measure.Layout.Take(2).Select(each => each.Name)]);
        if (Array.Find(measures, measure => Sides(measure) != Sides(measures[0])) is { } odd)
        {
            throw new InputException($"a table of {odd} is by {Sides(odd)}, and one of {measures[0]} by {Sides(measures[0])}: ask for them in two commands.");
        }

        foreach ((string parameter, Option<string> option) in options)
        {
            Parameter? needed = names.Select(name => OtherNames.Declared(name, parameter)).FirstOrDefault(each => each is not null);
            if (given.GetValue(option) is not { } text)
            {
                if (needed is not null)
                {
                    throw new InputException($"Option '{option.Name}' is required: {needed.Meaning}.");
                }
            }
            else if (parameter == "p")
            {
                RequireZero(given, text, names.FirstOrDefault(name => needed is null || OtherNames.IsOfMeanAlone(name)));
            }
            else if (needed is null)
            {
                throw new InputException(parameter == "n"
                    ? $"{measures[0]} has no --n. {measures[0].Reading()}".TrimEnd()
                    : $"{option.Name} is only for {Measure.NamesOf(measure => measure.Takes(parameter))}.");
            }
        }
    }

    private static string Describe(string name)
    {
        IGrouping<string, string>[] meanings =
            [.. Measure.All.Where(measure => measure.Takes(name)).GroupBy(measure => measure.Declared(name)?.Meaning ?? "", measure => measure.Name)];
        IEnumerable<string> each = meanings.Select(same => same.Count() > 3 ? same.Key : $"for {Plain.And([.. same])}, {same.Key}");
        return Plain.Capitalise(string.Join("; ", each));
    }

    private void RequireZero(ParseResult given, string text, string? statistic)
    {
        if (statistic is not null && Check(given, Parameter.Predictors)(new NumberList(text, "--p").Largest, "--p") > 0)
        {
            throw new InputException($"{statistic} {Domain.Statistic(statistic).WhyNoP()}: leave --p out.");
        }
    }
}
