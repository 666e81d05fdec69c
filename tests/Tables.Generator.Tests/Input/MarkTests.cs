using static Tables.Generator.Tests.Input.Twelve;

namespace Tables.Generator.Tests.Input;

/// <summary>What is written beside a number, and how a level is spelt, is never guessed at.</summary>
public class MarkTests
{
    [Theory]
    [InlineData("{1}%", "25")]
    [InlineData("{1}", "25%")]
    [InlineData("{1} %", "$25")]
    [InlineData("{2}K", "850")]
    [InlineData("{2}K", "2M")]
    [InlineData("{1} kg", "850")]
    [InlineData("{2}:30", "45")]
    [InlineData("2025-03-{4}", "45720")]
    public void ACellThatDisagreesIsNamed(string usual, string fourth)
    {
        Outcome outcome = Diagnose(WithFourth(usual, fourth), "--predictors x,z");
        outcome.IsRefusal($"line 5, column 2: '{fourth}'");
        Assert.Equal(0, Diagnose(WithFourth(usual, fourth), "--predictors z").Code);
    }

    [Theory]
    [InlineData("{1}%", "0", "{1}", "0")]
    [InlineData("{1} kg", "0", "{1}", "0")]
    [InlineData("{1}", "$10.5", "{1}", "10.5")]
    [InlineData("{1}", "1,000.5", "{1}", "1000.5")]
    [InlineData("{1}%", "Null", "{1}", "NA")]
    public void MarksThatChangeNoValueMayDiffer(string usual, string fourth, string plain, string plainFourth) =>
        Assert.Equal(Diagnose(WithFourth(plain, plainFourth)).Fit, Diagnose(WithFourth(usual, fourth)).Fit);

    [Fact]
    public void ALoneBracketAndARatioGetANote()
    {
        Has(Diagnose(WithFourth("{1}", "(51)")).Error, "line 5, column 2: '(51)'", "-51");
        Assert.DoesNotContain("brackets", Run("diagnose --response y", Case("accounting.csv")).Text, StringComparison.Ordinal);
        Has(Diagnose(Saved("x,z,y", i => $"1:{10 + i}," + "{2},{3}")).Error, "'1:10' is 70", "--factors");
    }

    [Theory]
    [InlineData("Na", "")]
    [InlineData("Null", "")]
    [InlineData("Nan", "")]
    [InlineData("Nat", "")]
    [InlineData("NA", "--not-missing NA")]
    public void ALevelMayLookLikeAMissingValue(string level, string options)
    {
        Assert.Equal(WithSites, Diagnose(WithLevels(level, level, "south"), options).Fit);
        Assert.Equal(WithoutFourth, Diagnose(WithFourth("{1}", level), options).Fit);
    }

    [Fact]
    public void RowsLostToALevelNamedNaAreToldOfTheOption() => Has(Diagnose(WithLevels("NA", "NA", "EU")).Error, "rows 1, 2, 3, 4 (missing", "--not-missing NA");

    [Theory]
    [InlineData("RR", "rr")]
    [InlineData("Co", "CO")]
    [InlineData("M", "m")]
    [InlineData("AABB", "aabb")]
    [InlineData("AaBb", "AABb")]
    [InlineData("type A", "type a")]
    public void CodesAreMergedOnlyOnRequest(string one, string other)
    {
        Diagnose(WithLevels(one, other, "south")).IsRefusal("--case-sensitive");
        Has(Diagnose(WithLevels(one, other, "south"), "--case-sensitive").Fit, "p=5");
        Assert.Equal(WithSites, Diagnose(WithLevels(one, other, "south"), "--ignore-case").Fit);
    }

    [Theory]
    [InlineData("North", "NORTH")]
    [InlineData("No", "no")]
    [InlineData("Isle Of Man", "isle of man")]
    [InlineData("Site 1", "site 1")]
    public void WordsAreMerged(string one, string other) => Assert.Equal(WithSites, Diagnose(WithLevels(one, other, "south")).Fit);

    [Theory]
    [InlineData("Run number,y", "{4},{3}", "p=1")]
    [InlineData("id,Carbon number,y", "{4}07,{4},{3}", "p=1")]
    [InlineData("name,Obs,y", "{0},{4},{3}", "p=1")]
    [InlineData("Unnamed: 0,y", "{4},{3}", "p=0")]
    [InlineData("Run number,x,y", "{4},{1},{3}", "p=1")]
    public void TheOnlyPredictorIsNoSerialNumber(string header, string pattern, string size) => Has(Diagnose(Saved(header, pattern)).Fit, size);

    private static string WithFourth(string usual, string fourth) => Saved("name;x;z;y", i => "{0};" + (i == 3 ? fourth : usual) + ";{2};{3}");

    /// <summary>The first site is spelt in two ways, and the second has another name.</summary>
    private static string WithLevels(string one, string other, string second) =>
        Saved("site,x,z,y", i => (i / 4) switch { 0 => i % 2 == 0 ? one : other, 1 => second, _ => "west" } + ",{1},{2},{3}");
}
