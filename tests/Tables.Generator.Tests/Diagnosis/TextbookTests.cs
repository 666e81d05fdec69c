using System.Text.Json;

namespace Tables.Generator.Tests.Diagnosis;

/// <summary>Regressions whose right reading the textbooks agree on. The data are read from R.</summary>
public sealed class TextbookTests
{
    [RFact("carData")]
    public void AWrongModelIsNotBlamedOnRows() => Assert.All<(string Data, string Formula, string Fault, string? Better)>(
        [
            ("trees", "Volume ~ Girth + Height", "scale", "log(Volume) ~ log(Girth) + log(Height)"),
            ("carData::Wool", "cycles ~ len + amp + load", "scale", "log(cycles) ~ len + amp + load"),
            ("InsectSprays", "count ~ spray", "scale", "sqrt(count) ~ spray"),
            ("iris", "Petal.Length ~ Species", "spread", null),
            ("carData::Prestige", "prestige ~ income + education", "curve", "prestige ~ log(income) + education"),
        ],
        each => Assert.Equal((each.Fault, each.Better, ""), Verdict(each.Data, each.Formula)));

    [RFact("carData")]
    public void TheRecordingErrorInDavisStandsAlone() => Assert.Equal("12", Verdict("na.omit(carData::Davis[c(2, 4)])", "weight ~ repwt").Rows);

    [RFact("MASS")]
    public void AWrongScaleHidesNoOutlier()
    {
        Assert.Equal(("scale", "log(brain) ~ log(body)", "6 16 26"), Verdict("MASS::Animals", "brain ~ body"));
        Assert.Equal((null, null, "6 16 26"), Verdict("MASS::Animals", "log(brain) ~ log(body)"));
    }

    [RFact("robustbase")]
    public void TheGiantStarsAreNoCurve() => Assert.Equal((null, null, "11 20 30 34"), Verdict("robustbase::starsCYG", "log.light ~ log.Te"));

    [RFact("datasets")]
    public void TheEndsOfADoseResponseCurveAreNoOutliers() => Assert.InRange(Verdict("DNase[2:3]", "density ~ conc").Rows.Split(' ').Length, 0, 2);

    private static (string? Fault, string? Better, string Rows) Verdict(string data, string formula)
    {
        string file = Programs.Run("Rscript", "-e", $"write.csv({data}, row.names = FALSE)");
        JsonElement result = JsonElement.Parse(Pipe(file, "diagnose - --format json --statistics t --formula", formula).Text);
        JsonElement verdict = result.GetProperty("verdict")[0];
        IEnumerable<JsonElement> named = result.GetProperty("rows").EnumerateArray().Where(row => row.GetProperty("outlier").GetInt32() == 1);
        return (verdict.GetProperty("model_fault").GetString(), verdict.GetProperty("formula").GetString(), string.Join(' ', named.Select(row => row.GetProperty("row"))));
    }
}
