using Tables.Catalogue.Statistics;
using Tables.Distributions;
using Tables.Generator.Hosting;
using Tables.Generator.Modelling;
using Tables.Regression;
using Tables.Regression.Fitting;

namespace Tables.Generator.Diagnosis;

/// <summary>How the rows are to be judged. With no method, the model decides.</summary>
internal sealed record Criteria(Method? Method, double Alpha, bool Familywise);

/// <summary>A fit, and every statistic's verdict on its rows.</summary>
internal sealed class Findings
{
    public static readonly Measure[] Order = [.. Diagnostic.All.Select(diagnostic => diagnostic.Measure)];

    private readonly Lazy<(int Row, double PValue)[]> ranking;

    public Findings(Model model, Criteria criteria, Workers workers)
    {
        Model = model;
        Influence = new Influence(model.Fit());
        Criteria = criteria;
        Workers = workers;
        Method = criteria.Method ?? (SuitsExact ? Method.Exact : Method.Design);
        Design = Method == Method.Design ? Influence.Design : null;
        Screens = workers.Map(Diagnostic.All, diagnostic => new Screen(Influence, diagnostic, Method, criteria.Alpha, criteria.Familywise));
        ranking = new(Rank);
    }

    public Influence Influence { get; }

    public Fit Fit => Influence.Fit;

    public Model Model { get; }

    public Criteria Criteria { get; }

    public Workers Workers { get; }

    public Method Method { get; }

    public Design? Design { get; }

    public Screen[] Screens { get; }

    public bool SuitsExact => Model is { HasIntercept: true, HasDummies: false, Weights: null };

    /// <summary>The rows that any statistic flags, from the most extreme to the least, each with its smallest p-value.</summary>
    public (int Row, double PValue)[] Ranking => ranking.Value;

    public Screen this[Measure measure] => Screens[Array.IndexOf(Order, measure)];

    /// <summary>A row's label, or else its number.</summary>
    public string Name(int row) => Model.Labels?[row] is { Length: > 0 } label ? label : $"{Model.RowNumbers[row]}";

    /// <summary>Computes all the p-values across the workers.</summary>
    public double[]?[] Probabilities() => Workers.Map(Screens, screen => screen.Probabilities);

    private (int Row, double PValue)[] Rank()
    {
        double[]?[] probabilities = Probabilities();
        Dictionary<int, double> rows = [];
        foreach ((Screen screen, double[]? pValues) in Screens.Zip(probabilities))
        {
            foreach (int row in screen.Flagged)
            {
                rows[row] = double.MinNumber(rows.GetValueOrDefault(row, double.NaN), pValues?[row] ?? double.NaN);
            }
        }

        // Hadi's measure settles ties, as when p-values underflow or the method has none.
        return [.. rows.OrderBy(row => row.Value).ThenByDescending(row => this[Measure.Hadi].Value(row.Key)).ThenBy(row => row.Key).Select(row => (row.Key, row.Value))];
    }
}
