namespace Tables.Regression;

/// <summary>What is wrong with a model, apart from any outliers.</summary>
public enum ModelFault
{
    /// <summary>No fault was found.</summary>
    None = 0,

    /// <summary>A log, square root or reciprocal of the response fits, perhaps with logs of the predictors.</summary>
    Scale = 1,

    /// <summary>The mean lacks a term: a power or the log of a predictor, an interaction, or the intercept.</summary>
    Curve = 2,

    /// <summary>The errors' spread changes with the fit, a predictor or a factor's level.</summary>
    Spread = 3,

    /// <summary>None of those helps, and the errors are skewed, heavy-tailed or mixed.</summary>
    Tails = 4,

    /// <summary>Neighbouring errors are alike, in an order that was given. <see cref="LinearFit"/> takes no order, and never finds this.</summary>
    Dependence = 5,
}
