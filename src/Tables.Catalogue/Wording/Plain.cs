namespace Tables.Catalogue.Wording;

internal static class Plain
{
    /// <summary>Turns line breaks and control codes into spaces, so that a user's text can neither break a layout nor drive a terminal.</summary>
    public static string OneLine(string text) =>
        text.Any(IsControl) ? string.Concat(text.Select(c => IsControl(c) ? ' ' : c)) : text;

    /// <summary>A user's text in quotes for a message, cut short if it is long.</summary>
    public static string Quote(string text) => $"'{Shorten(text, 40)}'";

    public static string Shorten(string text, int most) =>
        text.Length <= most ? text : text[..(char.IsHighSurrogate(text[most - 2]) ? most - 2 : most - 1)] + "…";

    /// <summary>The first few items of a list, and how many more there are.</summary>
    public static string List<T>(IReadOnlyCollection<T> items, int most = 10) => List(items, item => $"{item}", most);

    public static string List<T>(IReadOnlyCollection<T> items, Func<T, string> show, int most = 10) =>
        string.Join(", ", items.Take(most).Select(show)) + (items.Count > most ? $" and {items.Count - most:N0} more" : "");

    public static string Capitalise(string text) => char.ToUpperInvariant(text[0]) + text[1..];

    /// <summary>A whole list, as in "a, b and c".</summary>
    public static string And(string[] items) =>
        items.Length > 1 ? $"{string.Join(", ", items[..^1])} and {items[^1]}" : string.Concat(items);

    /// <summary>Breaks text into lines no wider than a limit, at spaces where it can.</summary>
    public static List<string> Wrap(string text, double limit, Func<string, double> width)
    {
        List<string> lines = [""];
        foreach (string word in OneLine(text).Split(' '))
        {
            string longer = lines[^1].Length == 0 ? word : $"{lines[^1]} {word}";
            if (width(longer) <= limit)
            {
                lines[^1] = longer;
            }
            else if (width(word) <= limit)
            {
                lines.Add(word);
            }
            else
            {
                foreach (System.Text.Rune letter in (lines[^1].Length == 0 ? word : " " + word).EnumerateRunes())
                {
                    if (width(lines[^1] + letter) > limit)
                    {
                        lines.Add("");
                    }

                    lines[^1] += letter;
                }
            }
        }

        return lines;
    }

    private static bool IsControl(char c) => char.IsControl(c) || c is '\u2028' or '\u2029' or '\uFFFE' or '\uFFFF';
}
