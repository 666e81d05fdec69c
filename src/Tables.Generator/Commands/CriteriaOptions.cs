using System.CommandLine;
using Tables.Catalogue.Cells;
using Tables.Catalogue.Statistics;
using Tables.Catalogue.Wording;
using Tables.Diagnosis;
using Tables.Regression;
using Tables.Regression.Samples;

namespace Tables.Generator.Commands;

/// <summary>The options that say how the rows of a fit are judged.</summary>
internal sealed class CriteriaOptions(Command command)
{
    private static readonly Measure[] Offered = FitDiagnosis.Offered;
    private static readonly string[] Choices = [.. Offered.Select(measure => measure.Name), .. NamedTests.Names];

    private readonly Option<string> alpha =
        command.Text("--alpha", "A", "The false-alarm rate of the verdict, and of each statistic (default: 0.05)");
    private readonly Option<bool> familywise = command.FamilywiseOption();
    private readonly Option<string> method =
        command.MethodOption("Default: exact where its cut-offs keep their rate on this design, otherwise design");
    private readonly Option<string> statistics = command.Text("--statistics", "A,B",
        "The statistics to compute, such as cook,t (default: all but mahalanobis), and classic tests, such as grubbs,dixon,esd, cochran,mandel-h,mandel-k or durbin-watson");
    private readonly Option<string> steps =
        command.Text("--esd-steps", "K", "The most outliers that esd looks for (default: 10, or half of the values)");
    private readonly Option<string[]> cutOffs =
        command.Texts("--cutoff", "NAME=VALUE", "Your own cut-offs, such as cook=1,t=3 or cook=4/n or cook=median-f");

    /// <summary>Whether the user asked about particular statistics.</summary>
    public bool NamesStatistics(ParseResult given) => given.GetValue(statistics) is not null || given.GetValue(cutOffs) is [_, ..];

    public Criteria Read(ParseResult given)
    {
        string[]? named = given.List(statistics)?.Select(name => Choices[Domain.Choice(name, Choices, statistics.Name)])
            .Distinct()
            .ToArray();
        string[] tests = [.. named?.Intersect(NamedTests.Names) ?? []];
        Measure[]? chosen = named?.Except(tests).Select(Domain.Statistic).DefaultIfEmpty(Measure.U).ToArray();
        int? esdSteps = given.Whole(steps, 1, Rosner.MostSteps);
        if (esdSteps is not null && !tests.Contains(Rosner.Name))
        {
            throw new InputException("--esd-steps needs --statistics esd.");
        }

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

        Measure[] shown = chosen ?? FitDiagnosis.Usual;
        return new Criteria(given.Read(method, Domain.Method), given.Number(alpha, Domain.Alpha) ?? 0.05, given.GetValue(familywise))
        {
            Statistics = own.Keys.All(shown.Contains) ? shown : [.. shown.Union(own.Keys)],
            CutOffs = own,
            Tests = tests,
            EsdSteps = esdSteps,
        };
    }

    private static Measure Find(string name, string option) =>
        Offered[Domain.Choice(name, [.. Offered.Select(measure => measure.Name)], option)];
}
