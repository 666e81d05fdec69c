using Tables.Catalogue.Statistics;
using Tables.Catalogue.Wording;

namespace Tables.Catalogue.Cells;

/// <summary>Reads the parameters that the catalogue declares. p may count the intercept on the way in, and never does afterwards.</summary>
internal sealed class GivenParameters(Settings given)
{
    public bool CountsIntercept => given.Flag("--p-counts-intercept");

    public Func<double, string, double> Check(Parameter parameter) => parameter.Name == "p" && CountsIntercept
        ? (value, what) => Domain.PWithIntercept(value, what)
        : parameter.Check;

    /// <summary>A cell with the value of each of its parameters.</summary>
    public Cell Fill(string name, Cell cell)
    {
        Require([name]);
        return cell.Measure.Layout.Aggregate(cell, (filled, each) => filled.With(each.Name, given.Number(each.Option, Check(each)) ?? 0));
    }

    /// <summary>The values of a parameter, whose ends have been checked. Only a p that is not needed may be left out.</summary>
    public NumberList List(Parameter parameter) =>
        new NumberList(given.Text(parameter.Option) ?? (CountsIntercept ? "1" : "0"), parameter.Option).Checked(Check(parameter));

    /// <summary>Refuses a parameter that is lacking or needless, for some statistics by the names that were typed.</summary>
    public void Require(string[] names)
    {
        Measure[] measures = Array.ConvertAll(names, Domain.Statistic);
        static string Sides(Measure measure) => measure.Layout.Length == 0 ? "α alone" : Plain.And([.. measure.Layout.Take(2).Select(each => each.Name)]);
        if (Array.Find(measures, measure => Sides(measure) != Sides(measures[0])) is { } odd)
        {
            throw new InputException($"a table of {odd} is by {Sides(odd)}, and one of {measures[0]} by {Sides(measures[0])}: ask for them in two commands.");
        }

        foreach ((string parameter, string option) in Measure.AllParameters.Select(each => (each.Name, each.Option)))
        {
            Parameter? needed = names.Select(name => OtherNames.Declared(name, parameter)).FirstOrDefault(each => each is not null);
            if (given.Text(option) is not { } text)
            {
                if (needed is not null)
                {
                    throw new InputException($"Option '{option}' is required: {needed.Meaning}.");
                }
            }
            else if (parameter == "p")
            {
                RequireZero(text, names.FirstOrDefault(name => needed is null || OtherNames.IsOfMeanAlone(name)));
            }
            else if (needed is null)
            {
                throw new InputException(parameter == "n"
                    ? $"{measures[0]} has no --n. {measures[0].Reading()}".TrimEnd()
                    : $"{option} is only for {Measure.NamesOf(measure => measure.Takes(parameter))}.");
            }
        }
    }

    private void RequireZero(string text, string? statistic)
    {
        if (statistic is not null && Check(Parameter.Predictors)(new NumberList(text, "--p").Largest, "--p") > 0)
        {
            throw new InputException($"{statistic} {Domain.Statistic(statistic).WhyNoP()}: leave --p out.");
        }
    }
}
