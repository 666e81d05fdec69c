using System.CommandLine;
using Tables.Catalogue.Cells;
using Tables.Catalogue.Statistics;
using Tables.Catalogue.Wording;

namespace Tables.Generator.Commands;

/// <summary>The options that give p, which may count the intercept on the way in and never does afterwards.</summary>
internal sealed class PredictorOptions(Command command, string placeholder, string description)
{
    private readonly Option<string> p = command.Text("--p", placeholder, description);
    private readonly Option<bool> counts = command.Flag("--p-counts-intercept", "p as given counts the intercept, as in many books; the output's p never does");

    public bool CountsIntercept(ParseResult given) => given.GetValue(counts);

    public Func<double, string, int> Check(ParseResult given) => CountsIntercept(given) ? Domain.PWithIntercept : Domain.P;

    public int? One(ParseResult given) => given.Number(p, Check(given));

    public int One(ParseResult given, Measure measure) => One(given) ?? (measure.IsOfSample ? 0 : throw Lacking());

    /// <summary>A statistic of a plain sample needs no --p.</summary>
    public NumberList List(ParseResult given, Measure[] measures)
    {
        string none = CountsIntercept(given) ? "1" : "0";
        string text = given.GetValue(p) ?? (measures.All(measure => measure.IsOfSample) ? none : throw Lacking());
        return new NumberList(text, p.Name).Checked(Check(given));
    }

    private InputException Lacking() => new($"Option '{p.Name}' is required: the number of predictors, not counting the intercept.");
}
