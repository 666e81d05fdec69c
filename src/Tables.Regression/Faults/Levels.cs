namespace Tables.Regression.Faults;

/// <summary>How the verdict's α is spent.</summary>
internal readonly record struct Levels(double Alpha)
{
    /// <summary>For each of the four checks: of the scale, the curve, the spread and the shape.</summary>
    public double Check { get; private init; } = Alpha / 4;

    /// <summary>For the check of dependence. The other four spend less than their share, and leave about this much.</summary>
    public double Dependence => Alpha / 5;

    /// <summary>For setting rows aside. A laxer level would peel a clean sample, layer by layer.</summary>
    public double Row => Math.Min(Alpha, 0.05);

    /// <summary>For confirming a fault that has shown already, without the rows that it would clear. Each check then has the whole of α.</summary>
    public Levels Confirming => this with { Check = Alpha };
}
