using Tables.Regression.Fitting;

namespace Tables.Regression.Outliers;

internal enum Procedure
{
    ForwardSearch,
    TrimmedFit,
    Bonferroni,
}

/// <summary>Chooses the test that suits a design, and runs it.</summary>
internal static class OutlierSearch
{
    /// <summary>The share of Gaussian rows that are barred from the start for lying far out.</summary>
    public const double StartLevel = 0.025;

    public const int MostSimulatedRows = 500, FewestSpareRows = 7;

    private const int RowsPerTerm = 20, MostRounds = 3;
    private const double MostSimulatedWork = 2e6, MostTrimmedWork = 2e10, LaterRoundShare = 0.2;

    /// <summary>The test for a design, and why it is not a better one.</summary>
    public static (Procedure Procedure, string Reason) Choose(Influence influence)
    {
        Fit fit = influence.Fit;
        double work = (double)fit.N * fit.Rank * fit.Rank;
        if (fit.IsPerfect)
        {
            return (Procedure.Bonferroni, "the fit is perfect");
        }

        if (fit.N - fit.Rank < FewestSpareRows)
        {
            return (Procedure.Bonferroni, $"the design is too small: the search needs {FewestSpareRows} more rows than coefficients");
        }

        if (RestsOnTwoRows(influence))
        {
            return (Procedure.Bonferroni, "the design is too sparse: a coefficient rests on one or two rows, as that of a rare level does");
        }

        if (fit.N > MostSimulatedRows && fit.N >= RowsPerTerm * fit.Rank && work <= MostTrimmedWork)
        {
            return (Procedure.TrimmedFit, "");
        }

        return work <= MostSimulatedWork
            ? (Procedure.ForwardSearch, "")
            : (Procedure.Bonferroni, "the design has too many coefficients for the search");
    }

    public static Finding Run(Influence influence, Procedure procedure, TestSettings settings)
    {
        Finding found = procedure switch
        {
            Procedure.ForwardSearch => WithLaterRounds(influence.Fit, Search(influence, settings), settings),
            Procedure.TrimmedFit => TrimmedTest.Run(influence, settings),
            _ => Bonferroni.Test(influence, settings.Alpha),
        };
        return found with { Rows = Twins.With(found.Rows, influence.Fit.Problem) };
    }

    /// <summary>Searches the rows in their shuffled order, since the starts and the simulated errors go by position.</summary>
    private static Finding Search(Influence influence, TestSettings settings)
    {
        int[] order = influence.Shuffle.Sample(influence.Fit.N);
        Influence shuffled = new(new Fit(influence.Fit.Problem.OnRows(order)));
        Finding found = new SearchTest(shuffled, Outskirts.Find(shuffled.Fit.Terms, StartLevel), settings).Run();
        return found with { Rows = Array.ConvertAll(found.Rows, place => order[place]) };
    }

    /// <summary>The strongest signal names one group, so the other rows are searched again, at a stricter level.</summary>
    private static Finding WithLaterRounds(Fit fit, Finding first, TestSettings settings)
    {
        List<int> named = [.. first.Rows];
        TestSettings strict = settings with { Alpha = LaterRoundShare * settings.Alpha, NeedsPValue = false };
        for (int round = 1, added = named.Count; round < MostRounds && added > 0; round++)
        {
            int[] rest = [.. Enumerable.Range(0, fit.N).Except(named)];
            Influence? others = Influence.TryOf(fit.Problem.OnRows(rest));
            int[] more = others is not null && Choose(others).Procedure == Procedure.ForwardSearch
                ? Search(others, strict).Rows
                : [];

            // Outliers are a minority.
            added = 2 * (named.Count + more.Length) < fit.N - fit.Rank ? more.Length : 0;
            named.AddRange(more.Take(added).Select(row => rest[row]));
        }

        return first with { Rows = [.. named.Order()] };
    }

    /// <summary>Whether deleting some two rows would lower the rank. One of them then has a leverage of at least one half.</summary>
    private static bool RestsOnTwoRows(Influence influence)
    {
        Fit fit = influence.Fit;
        foreach (int row in Enumerable.Range(0, fit.N).Where(row => influence.Leverage(row) > 0.499))
        {
            // A row that is merely far out has a leverage close to 1, and leaves a rest that is not rounding.
            double rest = 1 - influence.Leverage(row);
            double[] hat = fit.Combine([.. fit.Q.Select(column => column[row])]);
            bool Completes(int other) =>
                other != row && (rest * (1 - influence.Leverage(other))) - (hat[other] * hat[other]) <= 1e-9 * rest;
            if (Enumerable.Range(0, fit.N).Any(Completes))
            {
                return true;
            }
        }

        return false;
    }
}
