using Tables.Regression.Fitting;

namespace Tables.Regression.Facts;

/// <summary>The rows that three plain rules pick, under the model as given. No judgement has a say in them.</summary>
internal static class NotableRows
{
    /// <summary>One fact for each row and rule. The worst row comes first, with its facts together.</summary>
    public static NotableRow[] Of(Influence influence, double alpha)
    {
        NotableRow[] facts = [.. FarValues.Of(influence.Fit), .. LargeResiduals.Of(influence, alpha), .. InfluentialRows.Of(influence)];
        return
        [
            .. facts.GroupBy(fact => fact.Row)
                .OrderByDescending(ofRow => (float)ofRow.Max(fact => fact.Excess))
                .ThenBy(ofRow => ofRow.Key)
                .SelectMany(ofRow => ofRow),
        ];
    }
}
