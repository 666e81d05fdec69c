using System.CommandLine;
using Tables.Catalogue.Statistics;
using Tables.Catalogue.Wording;

namespace Tables.Generator.Commands;

/// <summary>An option for each parameter that the catalogue declares.</summary>
internal static class ParameterOptions
{
    public static void AddParameters(this Command command, bool areLists)
    {
        foreach (Parameter each in Measure.AllParameters)
        {
            command.Text(each.Option, areLists ? "LIST" : each.Name.ToUpperInvariant(), Describe(each.Name));
        }

        command.Flag("--p-counts-intercept", "p as given counts the intercept, as in many books; the output's p never does");
    }

    private static string Describe(string name)
    {
        IGrouping<string, string>[] meanings =
            [.. Measure.All.Where(measure => measure.Takes(name)).GroupBy(measure => measure.Declared(name)?.Meaning ?? "", measure => measure.Name)];
        IEnumerable<string> each = meanings.Select(same => same.Count() > 3 ? same.Key : $"for {Plain.And([.. same])}, {same.Key}");
        return Plain.Capitalise(string.Join("; ", each));
    }
}
