using Tables.Catalogue.Statistics;
using Tables.Catalogue.Wording;
using Tables.Diagnosis.Formulas;
using Tables.Distributions;

namespace Tables.Diagnosis;

/// <summary>Reads a user's own cut-off: a number, a rule by name, or arithmetic in n and p.</summary>
internal static class CutOffChoice
{
    private const string MedianF = "median-f";

    public static RuleOfThumb Read(Measure measure, string text)
    {
        if (measure == Measure.Cook && Simplified(text) == MedianF)
        {
            return RuleOfThumb.Above(MedianF, MedianOfF);
        }

        if (Array.Find(measure.Rules, rule => Simplified(rule.Formula) == Simplified(text)) is { } known)
        {
            return known;
        }

        Func<double, double, double>[] ends = [.. text.Split("..").Select(end => Compile(end, measure, text))];
        return (measure.UsualTail, ends) switch
        {
            (Tail.Upper, [var upper]) => RuleOfThumb.Above(text, upper),
            (Tail.Lower, [var lower]) => new(text, (n, p) => new Band(lower(n, p), null)),
            (Tail.Both, [var lower, var upper]) =>
                new(text, (n, p) => lower(n, p) < upper(n, p) ? new Band(lower(n, p), upper(n, p)) : throw Refusal(measure, text)),
            _ => throw Refusal(measure, text),
        };
    }

    /// <summary>Cook's own yardstick: the median of F with p + 1 and n − p − 1 degrees of freedom. It comes from the beta law of a leverage.</summary>
    private static double MedianOfF(double n, double p)
    {
        double least = 1 / (n + 1);
        double leverage = InfluenceDistribution.Exact(Statistic.Leverage, (int)n + 1, (int)p + 1).InverseUpperTail(0.5);
        return (leverage - least) / (1 - leverage) * (n - p - 1) / (p + 1);
    }

    private static Func<double, double, double> Compile(string end, Measure measure, string whole)
    {
        Expression expression;
        try
        {
            expression = FormulaParser.Alone(end);
            Arithmetic.Check(expression);
        }
        catch (InputException)
        {
            throw Refusal(measure, whole);
        }

        double At(double n, double p)
        {
            Arithmetic arithmetic = new(name => _ => name.Value == "n" ? n : p, _ => _ => null, rows: 1);
            double value = arithmetic.Compile(expression)(0);
            return value is >= 0 and < double.PositiveInfinity ? value : throw Refusal(measure, whole);
        }

        return expression.Names.All(name => name.Value is "n" or "p") ? At : throw Refusal(measure, whole);
    }

    /// <summary>A rule as it can be typed.</summary>
    private static string Simplified(string rule) =>
        string.Concat(rule.ToLowerInvariant().Select(letter => letter switch { '−' => "-", '√' => "sqrt", '±' => "+-", ' ' => "", _ => $"{letter}" }));

    private static InputException Refusal(Measure measure, string text)
    {
        string form = measure.UsualTail == Tail.Both
            ? "two rising values, as in 0.8..1.2"
            : "a value that is not negative, or arithmetic such as 3*(p+1)/n";
        string[] rules = [.. measure.Rules.Select(rule => Simplified(rule.Formula)), .. measure == Measure.Cook ? [MedianF] : Array.Empty<string>()];
        return new InputException($"--cutoff: {Plain.Quote(text)} is no cut-off for {measure}. "
            + $"Give {form}{(rules.Length > 0 ? $", or one of the rules {string.Join(", ", rules)}" : "")}.");
    }
}
