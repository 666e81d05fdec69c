using Tables.Distributions;

namespace Tables.Reference;

/// <summary>A row of the everyday reference files: statistic, n, df, df2, coverage, α and the value.</summary>
internal sealed record EverydayPoint(string[] Row)
{
    public double Value => Field(6);

    /// <summary>The relative error that is promised.</summary>
    public double Tolerance => Row[1].Length > 0 ? 1e-9 : new[] { Field(2), Field(3) }.Any(df => df is > 1e4 and < double.PositiveInfinity) ? 1e-11 : 1e-13;

    public double Ours() => Row[0] switch
    {
        "normal" => SamplingDistribution.Normal().InverseUpperTail(Field(5)),
        "student-t" => SamplingDistribution.StudentT(Field(2)).InverseUpperTail(Field(5)),
        "chi-squared" => SamplingDistribution.ChiSquared(Field(2)).InverseUpperTail(Field(5)),
        "f" => SamplingDistribution.F(Field(2), Field(3)).InverseUpperTail(Field(5)),
        "studentized-range" => ClassicDistribution.StudentizedRange((int)Field(1), Field(2)).CriticalValue(Field(5)),
        "tolerance" => ClassicDistribution.Tolerance((int)Field(1), Field(4)).CriticalValue(Field(5)),
        "tolerance-one-sided" => ClassicDistribution.ToleranceOneSided((int)Field(1), Field(4)).CriticalValue(Field(5)),
        "d2" => ControlChartConstants.For((int)Field(1)).RangeMean,
        _ => ControlChartConstants.For((int)Field(1)).RangeDeviation,
    };

    private double Field(int place) => Row[place] switch { "" => 0, "inf" => double.PositiveInfinity, var text => ReferenceData.Number(text) };
}
