using Tables.Catalogue.Wording;
using Tables.Diagnosis.Formulas;

namespace Tables.Diagnosis.Modelling;

/// <summary>The places of the columns that a request names, by their roles.</summary>
internal sealed class Wishes
{
    public Wishes(ModelHeader header, ModelRequest request)
    {
        Formula formula = header.Formula;
        TermList outline = formula.Outline();
        int[] Of(IEnumerable<Variable> variables) =>
            [.. variables.SelectMany(variable => variable.Inner.Names).Where(name => name.Column != -1).Select(header.IndexOf).Distinct()];
        int[] factors = Array.ConvertAll(request.Factors, header.Headings.Find);

        Response = [.. formula.Response.Names.Select(header.IndexOf).Distinct()];
        Weights = [.. header.Weights?.Names.Select(header.IndexOf).Distinct() ?? []];
        OnlyWeights = header.Weights is Name ? Weights[0] : null;
        Label = request.Label is null ? null : header.Headings.Find(request.Label);
        By = request.By is null ? null : header.Headings.Find(request.By);
        Mentioned = [.. Of(outline.Variables).Union(formula.HasDot ? factors : [])];
        Named = [.. Of(outline.Used).Union(factors)];
        Removed = [.. Mentioned.Except(Named)];

        // A column that only factor() uses may hold anything.
        Variable[] coded = [.. outline.Used.Where(variable => variable is { IsFactor: true, Inner: Name })];
        Text = formula.HasDot ? factors : [.. factors.Union(Of(coded).Except(Of(outline.Used.Except(coded))))];

        // Such a term would give a perfect fit.
        string Key(Expression expression) => expression.Bare.Write(name => $"#{name.Column ?? header.IndexOf(name)}");
        bool isFactorToo = formula.Response is Name && factors.Contains(Response[0]);
        if (isFactorToo
            || outline.Used.Any(variable => !variable.IsFactor && Key(variable.Inner) == Key(formula.Response)))
        {
            string shown = formula.Response.Write(name => header.Headings.Columns[header.IndexOf(name)].Text);
            throw formula.Response.Place.Fault($"the response {Plain.Quote(shown)} cannot also be a predictor.");
        }
    }

    /// <summary>The columns that the response is computed from.</summary>
    public int[] Response { get; }

    /// <summary>The columns that the weights are computed from.</summary>
    public int[] Weights { get; }

    /// <summary>A column that is the weights, and so no predictor by default. One that they are computed from, as in 1/x, still is.</summary>
    public int? OnlyWeights { get; }

    public int? Label { get; }

    public int? By { get; }

    /// <summary>All that the right side names.</summary>
    public int[] Mentioned { get; }

    /// <summary>Those that are predictors by name, whatever they look like.</summary>
    public int[] Named { get; }

    /// <summary>Those that are named only to be taken out.</summary>
    public int[] Removed { get; }

    /// <summary>Those that are read as text.</summary>
    public int[] Text { get; }
}
