using Tables.Catalogue.Cells;
using Tables.Catalogue.Statistics;
using Tables.Catalogue.Wording;
using Tables.Input.Requests;
using Tables.Regression;
using Tables.Regression.Samples;

namespace Tables.Diagnosis.Requests;

/// <summary>Reads the settings that say how the rows of a fit are judged.</summary>
internal static class CriteriaSettings
{
    private static readonly Measure[] Offered = FitDiagnosis.Offered;
    private static readonly string[] Choices = [.. Offered.Select(measure => measure.Name), .. NamedTests.Names];

    public static Criteria Criteria(this Settings given)
    {
        string[]? named = given.List("--statistics")?.Select(name => Choices[Domain.Choice(name, Choices, "--statistics")])
            .Distinct()
            .ToArray();
        string[] tests = [.. named?.Intersect(NamedTests.Names) ?? []];
        Measure[]? chosen = named?.Except(tests).Select(Domain.Statistic).DefaultIfEmpty(Measure.U).ToArray();
        int? esdSteps = given.Whole("--esd-steps", 1, Rosner.MostSteps);
        if (esdSteps is not null && !tests.Contains(Rosner.Name))
        {
            throw new InputException("--esd-steps needs --statistics esd.");
        }

        Dictionary<Measure, RuleOfThumb> own = [];
        foreach (string item in given.Texts("--cutoff").SelectMany(list => list.Split(',')))
        {
            if (item.Split('=', 2, StringSplitOptions.TrimEntries) is not [var name, var value])
            {
                throw new InputException($"--cutoff: {Plain.Quote(item)} needs a statistic and a value with a decimal point, as in cook=0.5.");
            }

            Measure measure = Find(name, "--cutoff");
            if (!own.TryAdd(measure, CutOffChoice.Read(measure, value)))
            {
                throw new InputException($"--cutoff names {measure} twice.");
            }
        }

        Measure[] shown = chosen ?? FitDiagnosis.Usual;
        return new Criteria(given.Read("--method", Domain.Method), given.Number("--alpha", Domain.Alpha) ?? 0.05, given.Flag("--familywise"))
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
