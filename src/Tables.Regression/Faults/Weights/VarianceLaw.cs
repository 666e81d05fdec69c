namespace Tables.Regression.Faults.Weights;

/// <summary>One way for the errors' variance to change with one predictor.</summary>
/// <param name="Predictor">The number of its effect.</param>
/// <param name="Variance">The variance, up to a constant, at a value or a group of the predictor.</param>
/// <param name="Weight">One over that, as the user can paste it.</param>
/// <param name="Constants">How many constants it takes from the data.</param>
internal sealed record VarianceLaw(int Predictor, Func<double, double> Variance, string Weight, int Constants);
