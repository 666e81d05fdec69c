namespace Tables.Regression;

/// <summary>Why a row is notable.</summary>
public enum NotableReason
{
    /// <summary>Deleting it moves a slope by more than one standard error: |DFBETAS| is above 1.</summary>
    Influential = 0,

    /// <summary>The gap from its value of a predictor to the next value is wider than the range of all the others.</summary>
    FarValue = 1,

    /// <summary>Bonferroni's t rejects its residual, under the model as given.</summary>
    LargeResidual = 2,
}

/// <summary>A plain fact about a row, which holds whatever the verdict is. It does not make the row an outlier. Immutable and thread-safe.</summary>
public sealed class NotableRow
{
    private readonly Func<string> describe;

    internal NotableRow(int row, NotableReason reason, double excess, Func<string> describe)
    {
        Row = row;
        Reason = reason;
        Excess = excess;
        this.describe = describe;
    }

    /// <summary>The row, counted from 0.</summary>
    public int Row { get; }

    /// <summary>The rule that picked it.</summary>
    public NotableReason Reason { get; }

    /// <summary>A sentence with the row's value or its effect. The columns of x are x0, x1 and so on.</summary>
    public string Description => describe();

    /// <summary>How many times its rule's limit the row reaches.</summary>
    internal double Excess { get; }

    /// <summary>The name of the predictor or the coefficient that the fact is about, if any.</summary>
    internal string? Term { get; init; }
}
