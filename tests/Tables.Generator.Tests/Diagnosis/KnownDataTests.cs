using System.Text.Json;

namespace Tables.Generator.Tests.Diagnosis;

/// <summary>Real regressions whose right reading is known.</summary>
public sealed class KnownDataTests
{
    private static readonly string Folder = Path.Combine(Shared, "real");

    [SharedFact]
    public void EachIsReadAsItsTextbookReadsIt() => Assert.All(
        Line.Parse(File.ReadAllText(Path.Combine(Folder, "known.csv"))),
        known =>
        {
            JsonElement result = JsonElement.Parse(Pipe(Read(known["data"]), "diagnose - --format json --statistics t --formula", known["formula"]).Text);
            string[] Rows(IEnumerable<JsonElement> records) => [.. records.Select(record => record.GetProperty("row").GetRawText())];
            string[] named = Rows(result.GetProperty("rows").EnumerateArray().Where(row => row.GetProperty("outlier").GetInt32() == 1));
            Assert.Empty(Words(known["must_be_shown"]).Except(Rows(result.GetProperty("notable").EnumerateArray())));
            Assert.Empty(known["must_not_be_outliers"] == "all" ? named : named.Intersect(Words(known["must_not_be_outliers"])));
            Assert.True(known["fault"] == "" || Words(known["fault"]).Contains(result.GetProperty("verdict")[0].GetProperty("model_fault").GetString()));
        });

    [SharedFact]
    public void ASlipInHookersDataIsNamedAndQuoted() => Has(
        Pipe(Read("hooker").Replace(",196.4", ",1964", StringComparison.Ordinal), "diagnose - --response pres").Prose,
        "1 row is an outlier",
        "Try --formula 'log(pres) ~ bp'",
        "row 9: bp is 1964, and the others run from 180.6 to 210.8.",
        "Without it, the slope of bp goes from 0.0014 to 0.44.");

    [SharedFact]
    public void ARejectedSampleIsNotCalledFreeOfOutliers() => Has(
        Pipe(Read("fuel"), "diagnose - --formula", "Fuel ~ Tax + Dlic + Income + log(Miles)").Prose,
        "Verdict: the residuals are unusual as a whole at α = 0.05 (p = 0.036), but no row stands apart.");

    private static string Read(string name) => File.ReadAllText(Path.Combine(Folder, name + ".csv"));

    private static string[] Words(string text) => text.Split(' ', StringSplitOptions.RemoveEmptyEntries);
}
