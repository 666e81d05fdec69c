using Tables.Regression.Numerics;

namespace Tables.Regression.Fitting;

/// <summary>A fit made afresh without some rows, and how every row of the whole stands to it.</summary>
internal sealed class Refit
{
    private readonly Fit whole;
    private readonly int[] left;
    private readonly Lazy<Influence?> influence;

    /// <param name="whole">The fit to all the rows.</param>
    /// <param name="left">The rows to leave out, in ascending order.</param>
    /// <param name="rest">The fit without them, if it has been made.</param>
    public Refit(Influence whole, int[] left, Influence? rest = null)
    {
        this.whole = whole.Fit;
        this.left = left;
        influence = new(() => left.Length == 0 ? whole : rest ?? Influence.TryOf(whole.Fit.Problem.ViewOfRows(Kept(whole.Fit.N, left))));
    }

    /// <summary>Null if too little is left to fit.</summary>
    public Fit? Fit => influence.Value?.Fit;

    /// <summary>The rows that remain of so many.</summary>
    public static int[] Kept(int rows, int[] left)
    {
        int[] kept = new int[rows - left.Length];
        for (int row = 0, passed = 0; row < rows; row++)
        {
            if (passed < left.Length && left[passed] == row)
            {
                passed++;
            }
            else
            {
                kept[row - passed] = row;
            }
        }

        return kept;
    }

    public bool Lacks(int row) => Array.BinarySearch(left, row) >= 0;

    /// <summary>The place here of a term of the whole fit, or −1 if the remaining rows do not determine it.</summary>
    public int PlaceOf(int term) => Fit?.Places[Array.IndexOf(whole.Places, term)] ?? -1;

    /// <summary>x′(X′X)⁻¹x of a row, where X holds the other remaining rows. It is h/(1 − h) for the leverage h that the row has or would have.</summary>
    public double Potential(int row)
    {
        if (influence.Value is not { } rest)
        {
            return double.NaN;
        }

        if (!Lacks(row))
        {
            double leverage = rest.Leverage(Place(row));
            return leverage / (1 - leverage);
        }

        double[] inBasis = new double[rest.Fit.Rank];
        foreach ((int term, double value) in Predictors(row, rest.Fit))
        {
            Vectors.AddScaled(inBasis, value, rest.Fit.InverseRows[term]);
        }

        return RelativeWeight(row, rest.Fit) * Vectors.Dot(inBasis, inBasis);
    }

    /// <summary>The row's studentized residual from the other remaining rows.</summary>
    public double Studentized(int row)
    {
        if (influence.Value is not { } rest)
        {
            return double.NaN;
        }

        if (!Lacks(row))
        {
            return rest.Studentized(Place(row));
        }

        double miss = whole.Problem.Response[row] - Predict(row, rest.Fit);
        double variance = rest.Fit.IsPerfect ? 0 : rest.Fit.Variance;
        return miss * Math.Sqrt(RelativeWeight(row, rest.Fit) / (variance * (1 + Potential(row))));
    }

    /// <summary>The value that the remaining rows predict for a row.</summary>
    public double Fitted(int row) =>
        Fit is not { } rest ? double.NaN : Lacks(row) ? Predict(row, rest) : rest.Fitted(Place(row));

    /// <summary>Cook's distance of the rows as a group, or null if the others do not determine every coefficient.</summary>
    public double? CooksDistance()
    {
        if (Fit is not { } rest || rest.Rank < whole.Rank || whole.IsPerfect)
        {
            return null;
        }

        double Shift(int row) => whole.Fitted(row) - Fitted(row);
        return Enumerable.Range(0, whole.N).Sum(row => whole.Weight(row) * Math.Pow(Shift(row), 2)) / (whole.Rank * whole.Variance);
    }

    private int Place(int row) => row - ~Array.BinarySearch(left, row);

    private double RelativeWeight(int row, Fit rest) => (whole.Problem.Weights?[row] ?? 1) / rest.LargestWeight;

    private double Predict(int row, Fit rest) =>
        Predictors(row, rest).Sum(each => rest.Coefficients[each.Term] * each.Value);

    private IEnumerable<(int Term, double Value)> Predictors(int row, Fit rest) =>
        whole.Problem.Terms.Select((term, index) => (Term: rest.Places[index], Value: term.Values[row]))
            .Where(each => each.Term >= 0);
}
