using System.Text.RegularExpressions;
using Tables.Catalogue.Cells;
using Tables.Generator.Input.Rows;

namespace Tables.Generator.Validation.Headers;

/// <summary>Parts a row into headings, and reads the labels of a grid.</summary>
internal static partial class HeadingCells
{
    /// <summary>In text parted by spaces, "p = 1" and "sample size (n)" are each one heading, and a rule beside one is none.</summary>
    public static string[] Of(Row row, bool isSpaced)
    {
        IEnumerable<string> cells = row.Fields.Select(field => field.Text);
        if (!isSpaced)
        {
            return [.. cells];
        }

        string words = string.Join('\n', cells.Where(cell => !cell.All(c => c == '-')));
        return Joint().Replace(words, " ").Split('\n');
    }

    /// <summary>Whether a row of text parted by spaces is a sentence.</summary>
    public static bool IsProse(Row row) => row.Fields.Any(field => Punctuated().IsMatch(field.Text));

    /// <summary>The facts in a label such as 3, p = 3, 0.05 or "upper 5% point".</summary>
    /// <param name="text">The label.</param>
    /// <param name="across">What a bare number stands for, if anything says.</param>
    /// <param name="isInPerCent">Whether a bare level is in per cent.</param>
    public static Facts? Label(string text, Key? across = null, bool isInPerCent = false)
    {
        Match match = Prefixed().Match(Phrases.Tidy(text));
        across = Keys.Of(match.Groups["key"].Value) ?? across;
        if (match.Groups["number"].Value is "∞" or "inf")
        {
            return across == Key.N ? new Facts { N = Cell.Infinite } : null;
        }

        if (Phrases.Value(match.Groups["number"].Value) is not { } number)
        {
            return Phrases.InHeading(text);
        }

        bool isLevel = across is Key.Alpha or Key.Level or Key.Confidence;
        number = isLevel && isInPerCent && !Keys.IsInPerCent(text) ? number / 100 : number;
        if (number is > 0 and < 1)
        {
            return new Facts { Level = LevelUnder(across, number) };
        }

        if (isLevel || !double.IsInteger(number) || number < 0)
        {
            return null;
        }

        return across switch
        {
            Key.N => number <= Domain.MostRows ? new Facts { N = (int)number } : null,
            Key.Degrees => number <= Domain.MostRows ? new Facts { Df = (int)number } : null,
            _ when number > Domain.MostPredictors + 1 => null,
            _ => new Facts { P = (int)number, CountsIntercept = across == Key.Coefficients ? true : null },
        };
    }

    public static Level LevelUnder(Key? key, double value) => key switch
    {
        Key.Alpha => new Level(value, LevelKind.Alpha),
        Key.Confidence => new Level(value, LevelKind.Confidence),
        _ => Level.Bare(value),
    };

    /// <summary>Whether labels alone make a header: levels, or values of p that rise.</summary>
    public static bool AreBareLabels(IEnumerable<string> cells, bool mayRestart = false)
    {
        Facts?[] labels = [.. cells.Where(cell => cell.Length > 0).Select(cell => Label(cell))];
        bool rise = mayRestart || labels.Zip(labels.Skip(1)).All(pair => pair.First?.P < pair.Second?.P);
        return labels.Length > 0 && (labels.All(label => label?.Level is not null) || (labels.All(label => label?.P is not null) && rise));
    }

    [GeneratedRegex(
        @"\n(?=[=\\/%(])|(?<=[=\\/])\n|(?<=critical)\n(?=value)|(?<=sample)\n(?=size)|(?<=significance|confidence)\n(?=level)"
        + @"|(?<=degrees|number|no\.|level)\n(?=of\n)|(?<=(?:degrees|number|no\.|level)\nof)\n|(?<=residual|error)\n(?=df)|(?<=one|two)\n(?=tail|side)",
        RegexOptions.IgnoreCase)]
    private static partial Regex Joint();

    [GeneratedRegex(@"[\p{L}0-9)][,;]$|\p{L}{3}[.:]$")]
    private static partial Regex Punctuated();

    // R writes 0.05 as X0.05, and p = 1 as p.1.
    [GeneratedRegex(@"^(?:(?:(?<key>[pkqn]|df|alpha|α)|[xa])(?: ?= ?| |\.+(?=[0-9]+$)(?<=[pkqn]\.+))?)?(?<number>[0-9.,][0-9.,e-]*(?: ?%)?|∞|inf)$")]
    private static partial Regex Prefixed();
}
