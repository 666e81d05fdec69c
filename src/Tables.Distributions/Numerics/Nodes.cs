namespace Tables.Distributions.Numerics;

/// <summary>A batch of points inside one <see cref="Piece"/>, and what an integrand is at each.</summary>
internal struct Nodes
{
    public Lanes At;

    /// <summary>Distances to the ends of the piece, carried apart because subtraction would lose them near a kink.</summary>
    public Lanes FromStart, ToEnd;

    /// <summary>The conditional tail probability.</summary>
    public Lanes Tail;

    /// <summary>The size of that tail's derivative in log x.</summary>
    public Lanes Slope;
}

/// <summary>A tail probability of a statistic at some x, given the variable that is integrated out.</summary>
internal interface IConditionalTail
{
    /// <summary>Fills <see cref="Nodes.Tail"/> and <see cref="Nodes.Slope"/>.</summary>
    void Evaluate(in Piece piece, ref Nodes nodes);
}
