using Tables.Catalogue.Wording;
using Tables.Generator.Formulas;

namespace Tables.Generator.Modelling;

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
        Weights = request.Weights is null ? null : header.Headings.Find(request.Weights);
        Label = request.Label is null ? null : header.Headings.Find(request.Label);
        Mentioned = [.. Of(outline.Variables).Union(formula.HasDot ? factors : [])];
        Named = [.. Of(outline.Used).Union(factors)];
        Removed = [.. Mentioned.Except(Named)];

        // A column that only factor() uses may hold anything.
        Variable[] coded = [.. outline.Used.Where(variable => variable is { IsFactor: true, Inner: Name })];
        Text = formula.HasDot ? factors : [.. factors.Union(Of(coded).Except(Of(outline.Used.Except(coded))))];

        int[] bare = [.. Of(outline.Used.Where(variable => variable.Whole is Name)), .. factors];
        if (formula.Response is Name response && bare.Contains(Response[0]))
        {
            throw response.Place.Fault($"the response {Plain.Quote(header.Headings.Columns[Response[0]].Text)} cannot also be a predictor.");
        }
    }

    /// <summary>The columns that the response is computed from.</summary>
    public int[] Response { get; }

    public int? Weights { get; }

    public int? Label { get; }

    /// <summary>All that the right side names.</summary>
    public int[] Mentioned { get; }

    /// <summary>Those that are predictors by name, whatever they look like.</summary>
    public int[] Named { get; }

    /// <summary>Those that are named only to be taken out.</summary>
    public int[] Removed { get; }

    /// <summary>Those that are read as text.</summary>
    public int[] Text { get; }
}
