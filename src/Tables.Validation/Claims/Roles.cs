using Tables.Catalogue.Wording;
using Tables.Validation.Headers;

namespace Tables.Validation.Claims;

/// <summary>The roles that <c>--columns</c> gives. They are headings like any other, but each must be understood.</summary>
internal static class Roles
{
    public const string Skip = "skip", Value = "value";

    /// <summary>The roles as headings, with none over a skipped column.</summary>
    public static string[] Headings(string[] roles)
    {
        string[] names = [.. roles.Select(role => IsSkip(role) ? "" : role)];
        if (Array.Find(names, name => name.Length > 0 && !IsKnown(name)) is { } unknown)
        {
            throw new InputException($"--columns: {Plain.Quote(unknown)} is no role. "
                + "Choose from n, p, df, alpha, confidence, statistic, tail, value, pvalue and skip, or give a label such as 0.05, p=2 or dL.");
        }

        return names.Any(name => name.Length > 0 && Keys.Of(name) is null)
            ? names
            : throw new InputException("--columns names no column of values. Call one of them value.");
    }

    public static bool IsSkip(string role) => role is Skip or "-" or "_";

    public static InputException Miscount(int roles, string place, int columns) =>
        new($"--columns gives {Numbers.Count(roles, "role")}, but {place} has {Numbers.Count(columns, "column")}.");

    private static bool IsKnown(string name) =>
        Keys.Of(name) is not null || ValueNames.Read(name) is not null || Labels.Read(name) is not null;
}
