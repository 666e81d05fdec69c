using System.CommandLine;
using Tables.Catalogue.Cells;
using Tables.Catalogue.Statistics;
using Tables.Catalogue.Wording;
using Tables.Generator.Diagnosis;

namespace Tables.Generator.Commands;

/// <summary>The options that say how the rows of a fit are judged.</summary>
internal sealed class CriteriaOptions(Command command)
{
    private static readonly Measure[] Offered = [.. Criteria.Usual, Measure.Mahalanobis];

    private readonly Option<string> alpha = command.Text("--alpha", "A", "The false-alarm rate of the verdict, and of each statistic (default: 0.05)");
    private readonly Option<bool> familywise = command.FamilywiseOption();
    private readonly Option<string> method = command.MethodOption("Default: exact where its cut-offs keep their rate on this design, otherwise design");
    private readonly Option<string> statistics = command.Text("--statistics", "A,B",
        "The statistics to compute, such as cook,t (default: all but mahalanobis)");
    private readonly Option<string[]> cutOffs = command.Texts("--cutoff", "NAME=VALUE", "Your own cut-offs, such as cook=1,t=3 or cook=4/n or cook=median-f");

    public Criteria Read(ParseResult given)
    {
        Measure[]? chosen = given.List(statistics)?.Select(name => Find(name, statistics.Name)).Distinct().ToArray();
        Dictionary<Measure, RuleOfThumb> own = [];
        foreach (string item in (given.GetValue(cutOffs) ?? []).SelectMany(list => list.Split(',')))
        {
            if (item.Split('=', 2, StringSplitOptions.TrimEntries) is not [var name, var value])
            {
                throw new InputException($"--cutoff: {Plain.Quote(item)} needs a statistic and a value with a decimal point, as in cook=0.5.");
            }

            Measure measure = Find(name, cutOffs.Name);
            if (!own.TryAdd(measure, CutOffChoice.Read(measure, value)))
            {
                throw new InputException($"--cutoff names {measure} twice.");
            }
        }

        Measure[] shown = chosen ?? Criteria.Usual;
        return new Criteria(given.Read(method, Domain.Method), given.Number(alpha, Domain.Alpha) ?? 0.05, given.GetValue(familywise))
        {
            Statistics = own.Keys.All(shown.Contains) ? shown : [.. shown.Union(own.Keys)],
            CutOffs = own,
        };
    }

    private static Measure Find(string name, string option) => Offered[Domain.Choice(name, [.. Offered.Select(measure => measure.Name)], option)];
}
