using System.Globalization;
using Tables.Distributions;

namespace Tables.Reference;

/// <summary>A point of a law: its tail beyond X is Probability.</summary>
internal sealed record ReferencePoint(string Statistic, string Method, int N, int P, bool Upper, double Probability, double X)
{
    public InfluenceDistribution Law => ReferenceData.Law(Statistic, Method, N, P);

    public GrubbsDistribution? Grubbs => Statistic switch
    {
        "grubbs" => GrubbsDistribution.TwoSided(N),
        "grubbs-one-sided" => GrubbsDistribution.OneSided(N),
        _ => null,
    };

    public double Quantile() =>
        Grubbs?.InverseUpperTail(Probability) ?? (Upper ? Law.InverseUpperTail(Probability) : Law.InverseCumulativeDistribution(Probability));

    public double Tail(double x) => Upper ? Law.UpperTail(x) : Law.CumulativeDistribution(x);

    public override string ToString() => $"{Statistic} {Method} n={N} p={P} {(Upper ? "upper" : "lower")} {Probability}";

    public double QuantileError() => Math.Abs((Quantile() / X) - 1);
}

/// <summary>The independent values in this folder; its README gives their sources.</summary>
internal static class ReferenceData
{
    public static readonly string[] Names = ["hadi", "wk2", "r", "v", "dffits", "t", "u", "leverage", "cook", "covratio"];

    public static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    public static string[][] Rows(string file) => [.. File.ReadLines(Path.Combine(AppContext.BaseDirectory, "Reference", file)).Skip(1).Select(line => line.Split(','))];

    public static ReferencePoint[] Points(string file) => Array.ConvertAll(Rows(file), row => file == "tails.csv"
        ? new ReferencePoint(row[0], "exact", (int)Number(row[1]), (int)Number(row[2]), row[3] == "upper", Number(row[5]), Number(row[4]))
        : new ReferencePoint(row[0], row[1], (int)Number(row[2]), (int)Number(row[3]), row[5] == "upper", Number(row[4]), Number(row[6])));

    public static InfluenceDistribution Law(string statistic, string method, int n, int p) => (statistic, method) switch
    {
        ("dfbetas", _) => InfluenceDistribution.Dfbetas(n, p),
        ("mahalanobis", _) => InfluenceDistribution.Mahalanobis(n, p),
        (_, "exact") => InfluenceDistribution.Exact((Statistic)Array.IndexOf(Names, statistic), n, p),
        _ => InfluenceDistribution.PaperDensity((Statistic)Array.IndexOf(Names, statistic), n, p),
    };
}
