namespace Tables.Distributions;

/// <summary>A diagnostic of one row of a least-squares fit with n rows and p predictors. p does not count the intercept.</summary>
public enum Statistic
{
    /// <summary>Hadi's influence measure H².</summary>
    Hadi = 0,

    /// <summary>The squared Welsch-Kuh distance WK², which is DFFITS².</summary>
    WelschKuhSquared = 1,

    /// <summary>The absolute internally studentized residual |r|.</summary>
    InternalResidual = 2,

    /// <summary>V = √(1 − h). Small values are the unusual ones.</summary>
    V = 3,

    /// <summary>The absolute value of DFFITS.</summary>
    Dffits = 4,

    /// <summary>The absolute externally studentized residual |t|.</summary>
    ExternalResidual = 5,

    /// <summary>U = |e|/s, the absolute residual over the residual standard deviation.</summary>
    U = 6,

    /// <summary>The leverage h.</summary>
    Leverage = 7,

    /// <summary>Cook's distance.</summary>
    Cook = 8,

    /// <summary>The covariance ratio. Both small and large values are unusual.</summary>
    CovarianceRatio = 9,
}
