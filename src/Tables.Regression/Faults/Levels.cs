namespace Tables.Regression.Faults;

/// <summary>How the verdict's α is spent.</summary>
internal readonly record struct Levels(double Alpha)
{
    /// <summary>For each of the four checks: of the scale, the curve, the spread and the shape.</summary>
    public double Check => Alpha / 4;

    /// <summary>For calling the errors mixed on the word of the forward search alone.</summary>
    public double Search => Alpha / 2;

    /// <summary>For setting rows aside. A laxer level would peel a clean sample, layer by layer.</summary>
    public double Row => Math.Min(Alpha, 0.05);

    /// <summary>For naming a row under a better model. The outlier test, too, gives a single row half of α.</summary>
    public double Naming => Row / 2;
}
