using System.Text;
using System.Text.RegularExpressions;

namespace Tables.Publishing.Pdf;

/// <summary>Puts right-to-left text in the order in which it is drawn. PDFsharp draws each string from the left.</summary>
/// <remarks>This is Unicode's bidirectional algorithm for a left-to-right line with no explicit embeddings.</remarks>
internal static partial class Direction
{
    private const string Letter = @"[\u0590-\u065F\u066E-\u06EF\u06FA-\u08FF\uFB1D-\uFDFF\uFE70-\uFEFC]";
    private const string Brackets = "()[]{}<>«»";

    public static string InVisualOrder(string text) =>
        Ascii.IsValid(text) ? text : Run().Replace(text, run => Reverse(run.Value));

    /// <summary>Whether a letter is of Arabic, or of a script of South or South-East Asia that joins or reorders its letters.</summary>
    public static bool NeedsShaping(Rune letter) =>
        letter.Value is (>= 0x0600 and < 0x0E00) or (>= 0x0F00 and < 0x10A0) or (>= 0x1780 and < 0x18B0);

    // Numbers keep their own order, accents stay with their letter, and brackets face the other way.
    private static string Reverse(string run) => string.Concat(Unit().Matches(run).Reverse().Select(unit =>
        Brackets.IndexOf(unit.Value, StringComparison.Ordinal) is >= 0 and int bracket ? $"{Brackets[bracket ^ 1]}" : unit.Value));

    [GeneratedRegex($@"{Letter}(?:[^\p{{L}}()]*(?:{Letter}|\d%?|\((?:[^\p{{L}}()]|{Letter})+\)))*")]
    private static partial Regex Run();

    [GeneratedRegex(@"\d+(?:[.,:/]\d+)*%?|\p{Cs}{2}|.\p{M}*")]
    private static partial Regex Unit();
}
