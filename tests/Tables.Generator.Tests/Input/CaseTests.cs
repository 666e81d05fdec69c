using System.Text.RegularExpressions;

namespace Tables.Generator.Tests.Input;

public class CaseTests
{
    private static readonly Dictionary<string, Line> Cases =
        Line.Parse(File.ReadAllText(Case("cases.csv"))).ToDictionary(line => line["file"]);

    public static TheoryData<string> Files => [.. Cases.Keys];

    [Theory]
    [MemberData(nameof(Files))]
    public void AFileGivesItsRightResult(string file)
    {
        Line expected = Cases[file];
        bool isFit = expected["command"] == "diagnose";
        Outcome outcome = Run($"{expected["command"]} {expected["options"]} --format {(isFit ? "json" : "csv")}", Case(file));
        if (expected["right"].Length == 0 || file == "stray-quotes.csv")
        {
            Assert.Equal(2, outcome.Code);
            Assert.Matches(new Regex(expected["or_refusal_names"], RegexOptions.IgnoreCase), outcome.Error);
            return;
        }

        Assert.Equal(expected["right"], isFit ? outcome.Fit : string.Join(' ', outcome.Csv.CountBy(line => line["verdict"]).Select(count => $"{count.Key}={count.Value}")));
    }
}
