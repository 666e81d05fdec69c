using Tables.Catalogue.Statistics;

namespace Tables.Generator.Tests.Commands;

public class ClassicTableTests
{
    public static TheoryData<string> Statistics => [.. Measure.All.Where(measure => measure is { Exact: ClassicLaw, IsEveryday: false }).Select(measure => measure.Name)];

    [Theory]
    [MemberData(nameof(Statistics))]
    public void SimulationFindsTheStatedRate(string name) => Assert.All([(6, 0.05), (25, 0.5)], cell =>
    {
        string second = Measure.Find(name) switch { { IsOfGroups: true } => " --df 3", { TakesP: true } => " --p 2", _ => "" };
        Line line = Run(FormattableString.Invariant($"simulate {name} --n {cell.Item1}{second} --alpha {cell.Item2} --reps 30000 --format csv")).Csv.Single();
        Assert.Equal(cell.Item2, line.Number("rate"), 4 * Math.Sqrt(cell.Item2 * (1 - cell.Item2) / 30000));
    });

    [Theory]
    [InlineData("table dixon --n 10", "at both ends: 0.465594")]
    [InlineData("table dixon-r10 --n 10", "at one end: 0.411859")]
    [InlineData("table grubbs-pair --n 10 --format csv", "for one end")]
    [InlineData("pvalue dixon 0.5 --n 10 --format json", "for both ends")]
    [InlineData("pvalue cochran 0.841255287 --n 5 --df 1", "df = 1, value 0.841255287, upper tail, for the whole sample: p-value 0.0500000")]
    [InlineData("table mandel-k --n 8 --df 2 --format json", "\"scope\":\"row\",\"r2\":null,\"df\":2")]
    [InlineData("table dixon-r22 --n 5", "needs n >= 6")]
    [InlineData("table t,cook --n 9,10 --p 1", "with any predictors, for t; and on independent normal errors of equal variance, an intercept, and jointly Gaussian predictors, for cook")]
    public void AnOutputSaysWhatItIsFor(string command, string phrase) => Has(Run(command).Prose, phrase);

    [Theory]
    [InlineData("tau")]
    [InlineData("mandel-h")]
    public void ThompsonsAndMandelsStatisticsAreU(string name) => Assert.Equal(Run("table u --n 3..9 --p 0").Text, Run($"table {name} --n 3..9").Text);

    [Theory]
    [InlineData("table lund --n 9", "r with --familywise")]
    [InlineData("table durbin-watson --n 9 --p 1", "durbin-watson-lower and durbin-watson-upper")]
    [InlineData("table tau --n 9 --p 2", "p must be 0")]
    [InlineData("table cochran --n 5", "'--df' is required")]
    [InlineData("table cochran --n 5 --df 1001", "from 1 to 1000")]
    [InlineData("table cochran --n 5 --df 2 --p 3", "p must be 0")]
    [InlineData("table cochran,hadi --n 5 --df 2 --p 1", "two commands")]
    [InlineData("table hadi --n 9 --p 1 --df 2", "only for cochran, mandel-k, student-t")]
    [InlineData("table mandel-k --n 9 --df 2 --familywise", "cochran is the test of the largest")]
    [InlineData("table dixon --n 1001", "to 1,000")]
    [InlineData("table dixon --n 9 --alpha 0.6", "to 0.5")]
    [InlineData("table grubbs-pair --n 9 --tail upper", "a lower tail only")]
    [InlineData("table durbin-watson-upper --n 900 --p 201", "p up to 200")]
    [InlineData("simulate durbin-watson-lower --n 20 --p 2 --predictors skewed", "leave --predictors out")]
    [InlineData("limits dixon --n 9", "no control limit")]
    public void WhatIsOutsideTheDomainIsRefused(string command, string phrase) => Run(command).IsRefusal(phrase);

    [Fact]
    public void AMisprintInCochransTableIsFoundUnderItsDf()
    {
        Outcome outcome = Pipe("Cochran's C at α = 0.05\ngroups,df = 1,df = 2,df = 3\n2,0.9985,0.9750,0.9392\n3,0.9669,0.8709,0.7777\n", "validate - --format csv");
        Line wrong = outcome.Csv.Single(line => line["verdict"] != "ok");
        Assert.Equal(("3", "3"), (wrong["n"], wrong["df"]));
    }

    [SharedFact]
    public void DixonsTranscriptionsHaveTheirKnownMisprints()
    {
        Line[] Check(string file, string level, double share) => Checked(
            "statistic,n,alpha,value",
            Theirs(file).Where(line => line.Number(level) * share <= 0.5).Select(line => new object[] { "dixon-" + line["statistic"], line["n"], line.Number(level) * share, line["value"] }));
        Line[] halved = Check("dixon-pycafee.csv", "alpha_two_sided", 0.5);
        Assert.Equal((954, 133), (halved.Length, halved.Count(line => Gap(line) > 0.002)));
        Assert.All([halved, Check("dixon-outliers.csv", "alpha_one_sided", 1)], lines =>
        {
            Line misprint = lines.Single(line => (line["statistic"], line["n"], line["alpha"]) == ("dixon-r21", "9", "0.005"));
            Assert.Equal((0.816, 0.7888), (misprint.Number("given"), Math.Round(misprint.Number("expected"), 4)));
        });
    }

    [SharedFact]
    public void TheOtherTranscriptionsHaveTheirs()
    {
        Line[] cochran = Checked("statistic,n,df,alpha,value", Theirs("cochran-lubchenko.csv").Select(line => line.Fields.Prepend("cochran")));
        Assert.Superset(new HashSet<(string, string)> { ("3", "3"), ("9", "5"), ("40", "8") }, cochran.Where(line => Gap(line) > 0.005).Select(line => (line["n"], line["df"])).ToHashSet());
        Assert.InRange(cochran.Count(line => Gap(line) < 0.001), 0.8 * cochran.Length, cochran.Length);

        Line[] bounds = Checked("n,p,alpha,dL,dU", Theirs("durbin-watson-shg.csv").Select(line => line.Fields));
        Assert.Equal((470, 16, 1.049), (bounds.Length, bounds.Count(line => Gap(line) > 0.0005), bounds.MaxBy(Gap)!.Number("given")));

        Line[] pair = Checked("statistic,n,alpha,value", Theirs("grubbs-pair-pycafee.csv").Select(line => new object[] { "grubbs-pair", line["n"], line.Number("alpha_two_sided") / 2, line["value"] }));
        Assert.InRange(pair.Count(line => Gap(line) < 0.001), 0.9 * pair.Length, pair.Length);

        // The misprint is 0.624, at a level of 0.8.
        Assert.Equal(0.8, Run("pvalue grubbs-pair 0.643 --n 11 --format csv").Csv.Single().Number("pvalue"), 0.003);
    }

    private static Line[] Theirs(string file) => Line.Parse(File.ReadAllText(Path.Combine(Shared, "tables", file)));

    private static Line[] Checked(string header, IEnumerable<IEnumerable<object>> rows) => Pipe(Csv(header, rows), "validate - --format csv").Csv;

    private static double Gap(Line line) => Math.Abs(line.Number("given") - line.Number("expected"));
}
