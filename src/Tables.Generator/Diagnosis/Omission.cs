using Tables.Catalogue.Wording;
using Tables.Generator.Modelling;
using Tables.Regression.Fitting;

namespace Tables.Generator.Diagnosis;

/// <summary>What leaving out the user's rows does to the fit.</summary>
internal sealed class Omission
{
    public Omission(Model model, int[] rows)
    {
        Whole = new Influence(model.Fit());
        Others = new Refit(Whole, rows);
        Rows = rows;
        Cited = Plain.List(rows, model.Cite, 20);

        // Where too little is left, fitting it again says what is lacking.
        Rest = Others.Influence ?? new Influence((model.OnRows(Others.Kept()) with { Shortage = " That is after --exclude." }).Fit());
    }

    public Influence Whole { get; }

    public Refit Others { get; }

    public Influence Rest { get; }

    public int[] Rows { get; }

    public string Cited { get; }
}
