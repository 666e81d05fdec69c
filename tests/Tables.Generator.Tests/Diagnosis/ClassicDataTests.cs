namespace Tables.Generator.Tests.Diagnosis;

/// <summary>Data whose outliers are known from the literature. They are read from R's robustbase.</summary>
public sealed class ClassicDataTests
{
    [RFact("robustbase")]
    public void HawkinsBraduKass()
    {
        Line[] rows = Diagnose("hbk", "Y");
        Assert.Equal(Enumerable.Range(1, 10), Where(rows, "kind", "bad leverage"));
        Assert.Equal(Enumerable.Range(11, 4), Where(rows, "kind", "good leverage"));
        Assert.Empty(Where(rows, "kind", "response outlier"));
    }

    [RFact("robustbase")]
    public void Wood() => Assert.Equal([4, 6, 8, 19], Where(Diagnose("wood", "y"), "outlier", "1"));

    [RFact("robustbase")]
    public void Telephone() => Assert.Equal(Enumerable.Range(15, 6), Where(Diagnose("telef", "Calls"), "outlier", "1").Except([14, 21]));

    [SharedFact]
    public void Rosner() => Assert.Equal([52, 53, 54], Where(Run("diagnose --format csv", Path.Combine(Shared, "rosner.csv")).Csv, "outlier", "1"));

    private static Line[] Diagnose(string name, string response) =>
        Pipe(Programs.Run("Rscript", "-e", $"write.csv(robustbase::{name}, row.names = FALSE)"), $"diagnose - --format csv --response {response}").Csv;

    private static IEnumerable<int> Where(Line[] rows, string column, string value) => rows.Where(row => row[column] == value).Select(row => (int)row.Number("row"));
}
