using static Tables.Generator.Tests.Input.Twelve;

namespace Tables.Generator.Tests.Input;

/// <summary>Where the data end, and what instruments write around them.</summary>
public class TableEndTests
{
    private static readonly string Named = Saved("name,x,z,y", "{0},{1},{2},{3}"), Bare = Saved("y,z,x", "{3},{2},{1}");

    [Theory]
    [InlineData("\nResults\n,1,2,3\nA,0.75,0.5,41.2\nB,3.9,3.65,0.4\n")]
    [InlineData(",,,\nResults,,,\nwell,low,mid,high\nA,0.75,0.5,41.2\n")]
    [InlineData("\nwell,low,mid,high\nA,0.75,0.5,41.2\n")]
    [InlineData("\nPlate 2\n\nA,1,2,3,4,5,6\nB,1,2,3,4,5,7\n")]
    [InlineData("\n450\n\n,1,2,3\nA,0.75,0.5,41.2\n")]
    [InlineData("\nStatistics\nMean,6.4,8.9,10.4\nRatio,1,2,3\n")]
    public void ASecondTableIsLeftOutWithAWarning(string below)
    {
        Outcome outcome = Diagnose(Named + below);
        Assert.Equal(Right, outcome.Fit);
        Has(outcome.Error, "Warning: another table starts at line 15");
    }

    [Fact]
    public void SoIsOneThatIsLongerAndWider() => Assert.Equal(
        Right,
        Diagnose(Named + "\nResults\n" + string.Concat(Enumerable.Range(0, 30).Select(row => $"{row},a,b,c,{row}.5\n"))).Fit);

    [Fact]
    public void RowsThatCouldBeMoreDataAreAskedAboutAndBothAnswersWork()
    {
        string file = Named + "\nResults\nA,0.75,0.5,41.2\nB,3.9,3.65,0.4\n";
        Diagnose(file).IsRefusal("line 15 'Results' follows a blank line, and may start another table. Give --last-line 13");
        Assert.Equal(Right, Diagnose(file, "--last-line 13").Fit);
        Assert.StartsWith("n=14 ", Diagnose(file, "--last-line end").Fit, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("\n")]
    [InlineData(",,,\n,,,\n")]
    [InlineData("\n# second batch\n")]
    [InlineData("\nname,x,z,y\n")]
    [InlineData("\nPage 2\nname,x,z,y\n")]
    [InlineData("spare,,,\n\n")]
    [InlineData("\nspare,,4,\n")]
    public void BatchesAreReadThrough(string between) =>
        Assert.Equal(Right, Diagnose(Saved("name,x,z,y", row => (row == 7 ? between : "") + "{0},{1},{2},{3}")).Fit);

    [Theory]
    [InlineData("Read on: 2025-03-01,,\n450nm,,\nMode: Absorbance,,\n")]
    [InlineData("\n450nm,,\n")]
    [InlineData("Settings,,\nTemperature,25.3,\nWavelength,450,nm\n37 °C,,\n")]
    public void AFooterIsNoData(string footer) => Assert.Equal(Right, Diagnose(Bare + footer).Fit);

    [Fact]
    public void AFooterThatIsNotKnownGetsAdviceThatApplies()
    {
        Diagnose(Bare + "450nm,1,2\n").IsRefusal("give --last-line 13.");
        Assert.Equal(Right, Diagnose(Bare + "450nm,1,2\n", "--last-line 13").Fit);
    }

    [Fact]
    public void ALoneQuantityInMidTableIsStillAnError() =>
        Diagnose(Saved("y,z,x", row => (row == 5 ? "450nm,,\n" : "") + "{3},{2},{1}")).IsRefusal("'450nm'");

    [Fact]
    public void ARemarkAmongSpacesIsNotedButAnotherNumberIsRefused()
    {
        string With(string remark) => Saved("x z y", row => "{1} {2} {3}" + (row > 9 ? remark : ""));
        Outcome outcome = Diagnose(With(" not checked"));
        Assert.Equal(Right, outcome.Fit);
        Has(outcome.Error, "line 12 'not checked'");
        Diagnose(With(" 7")).IsRefusal("'7' stands beyond it");
    }

    [Theory]
    [InlineData("id")]
    [InlineData("iccid")]
    public void LongSerialNumbersKeepTheirDigitsAndAreNoPredictor(string heading)
    {
        Outcome outcome = Diagnose(Saved($"{heading},x,z,y", "73112003044055061{4:00},{1},{2},{3}"));
        Assert.Equal(Right, outcome.Fit);
        Has(outcome.Text, "\"7311200304405506107\"");
    }

    [Fact]
    public void SoTheOutlierIsNamedByItsOwn() => Has(Run("diagnose --response y", Case("questions/long-ids.csv")).Prose, "8944500102198360259");

    [Fact]
    public void ButLargeAmountsAreAPredictor() =>
        Assert.StartsWith("n=12 p=3 ", Diagnose(Saved("debt,x,z,y", "{4}{4}00000000000017,{1},{2},{3}")).Fit, StringComparison.Ordinal);

    [Theory]
    [InlineData("{4:00} Mar 2025  9:08:24  AM")]
    [InlineData("{4}  Mar  2025")]
    [InlineData("2025-03-{4:00}\u00A0 09:08")]
    public void SpacesInsideADateDoNotMatter(string date) => Assert.Equal(
        Diagnose(Saved("date,x,z,y", "2025-03-{4:00},{1},{2},{3}"), "--predictors date,x,z").Fit,
        Diagnose(Saved("date,x,z,y", date + ",{1},{2},{3}"), "--predictors date,x,z").Fit);

    [Fact]
    public void AColumnOfWordsHasNoSayInTheDecimalMark()
    {
        string file = Saved("x,z,y,rooms", row => "{1}00,{2},{3}00," + (row == 3 ? "\"1,5\"" : "lab"));
        Assert.Equal(Right, Diagnose(file, "--predictors x,z").Fit);
        Assert.StartsWith("n=12 p=3 ", Diagnose(file).Fit, StringComparison.Ordinal);
    }

    [Fact]
    public void ButAColumnOfNumbersHas() =>
        Diagnose(Saved("x,z,y", row => (row == 3 ? "\"10,5\"" : "{1}") + ",{2},{3}")).IsRefusal("decimal");

    [Theory]
    [InlineData("Hal N", false)]
    [InlineData("Malmö SE", false)]
    [InlineData("N", true)]
    [InlineData("Valid N", true)]
    [InlineData("Group mean", true)]
    public void AnInitialIsNoLabelOfASummary(string name, bool isDoubted) => Assert.Equal(
        isDoubted,
        Diagnose(Saved("name,x,z,y", row => (row == 11 ? name : "{0}") + ",{1},{2},{3}")).Error.Contains("is labelled like", StringComparison.Ordinal));

    [Theory]
    [InlineData("a`b")]
    [InlineData(@"a\`")]
    [InlineData(@"a\")]
    public void AdviceOnANameWithABacktickParses(string name)
    {
        string file = Csv($"{name},y", Enumerable.Range(1, 30).Select(x => new object[] { x, (x * x) + (3 * Math.Sin(7 * x)) }));
        string formula = System.Text.Json.JsonElement.Parse(Diagnose(file).Text).GetProperty("verdict")[0].GetProperty("formula").GetString() ?? "";
        Assert.StartsWith("n=30 p=2 ", Pipe(file, "diagnose - --format json --formula", formula).Fit, StringComparison.Ordinal);
    }
}
