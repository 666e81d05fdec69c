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
            : new Effect($"({string.Join(" + ", group.Select(Name))})", EffectKind.Factor) { Levels = LevelsOf(group) };
        Term[] terms = [.. groups.SelectMany((group, index) => group.Select(j => new Term(Name(j), index + 1, columns[j])))];
        return (terms, [.. groups.Select(EffectOf)]);
    }

    private static Level[] LevelsOf(List<int> columns) =>
    [
        new("neither", $"{string.Join(" + ", columns.Select(Name))} == 0", Group: 0),
        .. columns.Select((column, place) => new Level(Name(column), $"{Name(column)} == 1", place + 1)),
    ];

    private static string Name(int column) => $"x{column}";
}
