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
        string[] options = expected["options"].Split('\'');
        Outcome outcome = Run($"{expected["command"]} --format {(isFit ? "json" : "csv")} {options[0]}", [.. options.Skip(1).Take(1), Case(file)]);
        if (expected["right"].Length == 0 || file is "stray-quotes.csv" or "case-tells-levels-apart.csv" or "reciprocal-in-formula.csv" or "row-of-field-formats.txt")
        {
            Assert.Equal(2, outcome.Code);
            Assert.Matches(new Regex(expected["or_refusal_names"], RegexOptions.IgnoreCase), outcome.Error);
            return;
        }

        Assert.Equal(expected["right"], isFit ? outcome.Fit : string.Join(' ', outcome.Csv.CountBy(line => line["verdict"]).Select(count => $"{count.Key}={count.Value}")));
    }
}
