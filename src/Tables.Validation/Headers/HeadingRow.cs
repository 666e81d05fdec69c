using System.Text.RegularExpressions;
using Tables.Input.Rows;

namespace Tables.Validation.Headers;

/// <summary>A line of text, parted into headings.</summary>
/// <param name="Number">Its number in the file.</param>
/// <param name="Cells">The headings.</param>
/// <param name="IsSpaced">Whether spaces parted them, so that a heading's place does not show its column.</param>
internal sealed partial record HeadingRow(int Number, string[] Cells, bool IsSpaced)
{
    public string First => Array.Find(Cells, cell => cell.Length > 0) ?? "";

    public int FilledCount => Cells.Count(cell => cell.Length > 0);

    /// <summary>What a "one tail" or "two tails" before a row of levels says.</summary>
    public Sides? Sides => Phrases.InCaption(this[0]).Sides;

    public string this[int column] => column < Cells.Length ? Cells[column] : "";

    public static HeadingRow Of(Row row, InputTable table)
    {
        string[] cells = [.. row.Fields.Select(field => field.Text)];
        if (table.IsSpaced)
        {
            return new HeadingRow(row.Number, Joined(cells), IsSpaced: true);
        }

        // A header that was typed with spaces may stand over rows that were pasted with tabs.
        string[] parted = table.Separator == '\t' ? [.. cells.SelectMany(Parted)] : cells;
        return new HeadingRow(row.Number, [.. parted.Select(Corner)], IsSpaced: parted.Length > cells.Length);
    }

    /// <summary>Whether a row of text parted by spaces is a sentence. A name and a colon before numbers are not.</summary>
    public static bool IsProse(Row row) =>
        row.Fields.Any(field => Punctuated().IsMatch(field.Text)) && !NamedNumbers().IsMatch(row.Text);

    /// <summary>Among spaces, "p = 1" and "sample size (n)" are each one heading, and a rule beside one is none.</summary>
    private static string[] Joined(IEnumerable<string> words)
    {
        string lines = string.Join('\n', words.Where(word => !word.All(c => c == '-')));
        return [.. Joint().Replace(lines, " ").Split('\n').Select(Corner)];
    }

    private static string[] Parted(string cell)
    {
        static bool IsHeading(string text) =>
            Keys.Of(text) is not null || Labels.Read(text) is not null || ValueNames.Read(text) is not null;
        string[] parts = Joined(cell.Split(' ', StringSplitOptions.RemoveEmptyEntries));
        bool isSeveral = parts.Length > 1 && parts.All(IsHeading) && (parts.Length > 2 || !IsHeading(cell));
        return isSeveral && (Keys.Of(parts[0]) is not null || Labels.AreBare(parts, mayRestart: true)) ? parts : [cell];
    }

    /// <summary>Writes a corner with two arrows, such as "α→ n↓", in the form n\α.</summary>
    private static string Corner(string cell) =>
        Down().Match(cell) is { Success: true } down && Right().Match(cell) is { Success: true } right
            ? $@"{down.Groups["name"].Value}\{right.Groups["name"].Value}"
            : cell;

    [GeneratedRegex(
        @"\n(?=[=\\/%(→⇒↓⇓])|(?<=[=\\/])\n|(?<=critical)\n(?=value)|(?<=sample)\n(?=size)|(?<=significance|confidence|sig\.)\n(?=level)"
        + @"|(?<=degrees|number|no\.|level)\n(?=of\n)|(?<=(?:degrees|number|no\.|level)\nof)\n|(?<=residual|error)\n(?=df)|(?<=one|two)\n(?=tail|side)"
        + @"|(?<=[→⇒↓⇓])\n(?=\p{L}+\n?[→⇒↓⇓])|(?<=crit)\n(?=α|alpha|[0-9.])|(?<=\n\p{L})\n(?=crit\b)|(?<=[0-9])\n(?=replicates)",
        RegexOptions.IgnoreCase)]
    private static partial Regex Joint();

    [GeneratedRegex(@"[\p{L}0-9)][,;]$|\p{L}{3}(?<![Ss]ig)[.:]$")]
    private static partial Regex Punctuated();

    [GeneratedRegex(@"^[\p{L} ]+:(?: [0-9]+){3,}$")]
    private static partial Regex NamedNumbers();

    [GeneratedRegex(@"(?<name>\p{L}[\p{L} ]{0,40}?) ?[↓⇓]")]
    private static partial Regex Down();

    [GeneratedRegex(@"(?<name>\p{L}[\p{L} ]{0,40}?) ?[→⇒]")]
    private static partial Regex Right();
}
