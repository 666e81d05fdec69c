namespace Tables.Regression.Fitting;

internal enum EffectKind
{
    /// <summary>A measured predictor, or a polynomial whose first column is linear in it.</summary>
    Number,

    /// <summary>The dummy variables of a factor.</summary>
    Factor,

    /// <summary>A product or a power of other predictors.</summary>
    Derived,
}

/// <summary>A level of a factor.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Condition">An expression that is true in its rows.</param>
/// <param name="Group">The <see cref="Problem.GroupOf"/> of its rows.</param>
internal sealed record Level(string Name, string Condition, double Group);

/// <summary>A term of a model's formula. It has one or more columns in the design.</summary>
/// <param name="Label">As a formula has it.</param>
/// <param name="Kind">What it is.</param>
internal sealed record Effect(string Label, EffectKind Kind)
{
    /// <summary>The predictor itself, which differs from the label for a polynomial.</summary>
    public string Variable { get; init; } = Label;

    /// <summary>A factor's levels, where they are known.</summary>
    public Level[] Levels { get; init; } = [];

    /// <summary>Whether its log may take its place: it is no log already, and no other term is made from it.</summary>
    public bool AllowsLog { get; init; }

    /// <summary>An orthogonal polynomial's first column is its variable, less this centre and over this unit.</summary>
    public (double Centre, double Unit) Scaling { get; init; } = (0, 1);

    /// <summary>The variable's value, from that of the first column.</summary>
    public double ValueAt(double inColumn) => Scaling.Centre + (Scaling.Unit * inColumn);
}
