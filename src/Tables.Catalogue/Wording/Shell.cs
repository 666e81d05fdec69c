namespace Tables.Catalogue.Wording;

/// <summary>Writes the words of a command that a user is to paste.</summary>
internal static class Shell
{
    public static string Quote(string word) => word.Length > 0 && word.All(c => char.IsLetterOrDigit(c) || "-_.,/:=%+".Contains(c, StringComparison.Ordinal))
        ? word
        : $"'{word.Replace("'", @"'\''", StringComparison.Ordinal)}'";
}
