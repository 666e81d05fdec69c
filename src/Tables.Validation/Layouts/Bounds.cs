using Tables.Validation.Headers;

namespace Tables.Validation.Layouts;

/// <summary>Names dL and dU in a Durbin-Watson table whose headings leave them to be understood.</summary>
internal static class Bounds
{
    public static Draft Name(Draft draft) =>
        draft with { Names = UnderEachP(draft.Names) ?? Array.ConvertAll(draft.Names, BySide) };

    /// <summary>In "n 1 2 3" and in "n 1 1 2 2 3 3", each p stands over a pair of columns.</summary>
    private static string[]? UnderEachP(string[] names)
    {
        IEnumerable<string> once = names.Where((name, i) => i > 0 && name.Length > 0 && name != names[i - 1]);
        Facts?[] labels = [.. once.Select(name => Labels.Read(name))];
        return labels.Length > 0 && labels.All(label => label is { P: not null, Measure: null, Level: null })
            ? [names[0], .. labels.SelectMany(label => new[] { $"p={label?.P} dL", $"p={label?.P} dU" })]
            : null;
    }

    private static string BySide(string name) => Keys.Simplify(name) switch
    {
        "l" or "lower" or "lowerbound" => "dL",
        "u" or "upper" or "upperbound" => "dU",
        _ => name,
    };
}
