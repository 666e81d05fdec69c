namespace Tables.Distributions;

/// <summary>A value could not be computed to the stated accuracy. It is thrown in place of a doubtful number.</summary>
public sealed class ToleranceException : ArithmeticException
{
    internal ToleranceException(string message)
        : base(message)
    {
    }
}
