using Tables.Regression.Numerics;

namespace Tables.Regression.Fitting;

/// <summary>The terms of a matrix that came with no formula. Neighbouring columns of 0 and 1 that never share a 1 are one factor.</summary>
internal static class BareDesign
{
    public static (Term[] Terms, Effect[] Effects) Of(double[][] columns)
    {
        bool[] isDummy = Array.ConvertAll(columns, column => Array.TrueForAll(column, value => value is 0 or 1));
        List<List<int>> groups = [];
        for (int j = 0; j < columns.Length; j++)
        {
            bool Excludes(int other) => isDummy[other] && Vectors.Dot(columns[other], columns[j]) == 0;
            if (isDummy[j] && groups is [.., var last] && last.TrueForAll(Excludes))
            {
                last.Add(j);
            }
            else
            {
                groups.Add([j]);
            }
        }

        Effect EffectOf(List<int> group) => group is [var only]
            ? new Effect(Name(only), EffectKind.Number) { AllowsLog = true }
            : new Effect($"({string.Join(" + ", group.Select(Name))})", EffectKind.Factor);
        Term[] terms = [.. groups.SelectMany((group, index) => group.Select(j => new Term(Name(j), index + 1, columns[j])))];
        return (terms, [.. groups.Select(EffectOf)]);
    }

    private static string Name(int column) => $"x{column}";
}
