using MathNet.Numerics.Statistics;
using Tables.Catalogue.Wording;
using Tables.Regression.Faults.Models;
using Tables.Regression.Fitting;
using Tables.Regression.Numerics;

namespace Tables.Regression.Faults.Remedies;

/// <summary>A change to the terms of the mean.</summary>
internal abstract record CurveRemedy() : Remedy(ModelFault.Curve)
{
    /// <summary>The columns that it brings in.</summary>
    public abstract double[][] Columns(Explanation model);

    /// <summary>Values of at most 1 in size, whose powers and products cannot overflow.</summary>
    protected static double[] Shrunk(double[] values, double centre = 0)
    {
        double largest = values.Max(value => Math.Abs(value - centre));
        return Array.ConvertAll(values, value => largest > 0 ? (value - centre) / largest : 0);
    }
}

internal sealed record AddPowers(int Predictor, int[] Exponents) : CurveRemedy
{
    private const double FarFromZero = 30;

    public override int[] Predictors => [Predictor];

    /// <summary>Beside an intercept and the lower powers, centred powers span the same as plain ones, and lose fewer digits.</summary>
    public override double[][] Columns(Explanation model)
    {
        double[] values = model.Columns(Predictor)[0];
        double[] x = Shrunk(values, model.Problem.HasIntercept ? values.Average() : 0);
        return [.. Exponents.Select(exponent => Enumerable.Repeat(x, exponent).Aggregate(Vectors.Product))];
    }

    public override Explanation Apply(Explanation model) =>
        model.With(string.Join(" + ", Labels(model)), Columns(model), Predictor);

    public override string Describe(Explanation model, SettledFit better) =>
        $"the residuals curve along {model[Predictor].Variable}, and adding {Plain.And(Labels(model))} improves the fit";

    /// <summary>Far from 0, as dates are, plain powers are so alike that R would drop them as aliased.</summary>
    private string[] Labels(Explanation model)
    {
        (double mean, double deviation) = model.Values(Predictor).MeanStandardDeviation();
        string variable = model.Problem.HasIntercept && Math.Abs(mean) > FarFromZero * deviation
            ? Notation.Less(model[Predictor].Variable, mean, deviation)
            : model[Predictor].Variable;
        return [.. Exponents.Select(exponent => $"I({model.Problem.Notation.Power(variable, $"{exponent}")})")];
    }
}

/// <summary>The log or the reciprocal of a predictor, in its place.</summary>
internal sealed record Rescale(int Predictor, Transformation Scale) : CurveRemedy
{
    public override int[] Predictors => [Predictor];

    public override int Choices => 1;

    public override bool CanBend => false;

    public override double[][] Columns(Explanation model) => Apply(model).Columns(Predictor);

    public override Explanation Apply(Explanation model) => model.WithScaleOf(Predictor, Scale);

    public override string Describe(Explanation model, SettledFit better) =>
        $"the residuals curve along {model[Predictor].Label}, and {better.Model[Predictor].Label} fits better in its place";
}

internal sealed record AddInteraction(int First, int Second) : CurveRemedy
{
    public override int[] Predictors => [First, Second];

    public override double[][] Columns(Explanation model)
    {
        double[][] Of(int predictor) =>
            model[predictor].Kind == EffectKind.Factor
                ? model.Columns(predictor)
                : [Shrunk(model.Columns(predictor)[0])];
        double[][] seconds = Of(Second);
        return [.. Of(First).SelectMany(first => seconds.Select(second => Vectors.Product(first, second)))];
    }

    public override Explanation Apply(Explanation model) =>
        model.With($"{InProduct(model[First])}:{InProduct(model[Second])}", Columns(model), First, Second);

    public override string Describe(Explanation model, SettledFit better) =>
        $"the effect of {model[First].Variable} changes with {model[Second].Variable}, and adding their interaction improves the fit";

    private static string InProduct(Effect effect) =>
        effect.Kind == EffectKind.Factor ? effect.Label : Notation.AsVariable(effect.Variable);
}

internal sealed record AddIntercept : CurveRemedy
{
    public override double[][] Columns(Explanation model) => [Term.Intercept(model.Problem.Response.Length).Values];

    public override Explanation Apply(Explanation model) => model.WithIntercept();

    public override string Describe(Explanation model, SettledFit better) =>
        "the data do not pass through the origin, and adding an intercept improves the fit";
}
