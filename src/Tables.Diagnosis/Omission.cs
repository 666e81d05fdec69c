using Tables.Catalogue.Wording;
using Tables.Diagnosis.Modelling;
using Tables.Regression.Fitting;

namespace Tables.Diagnosis;

/// <summary>What leaving out the user's rows does to the fit.</summary>
internal sealed class Omission
{
    public Omission(Model model, int[] rows)
    {
        Whole = new Influence(model.Fit());
        Rest = new Influence(model.Without(rows).Fit());
        Others = new Refit(Whole, rows, Rest);
        Rows = rows;
        Cited = Plain.List(rows, model.Cite, 20);
    }

    public Influence Whole { get; }

    public Refit Others { get; }

    public Influence Rest { get; }

    public int[] Rows { get; }

    public string Cited { get; }
}
