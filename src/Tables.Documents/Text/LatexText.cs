using System.Text;
using Tables.Catalogue.Wording;

namespace Tables.Documents.Text;

/// <summary>Plain text as LaTeX source that prints it as typed, with no package and under any engine.</summary>
internal static class LatexText
{
    private const string Greek = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ";
    private const string NeedT1 = "«»ÐÞðþĄąĐđĘęĮįŊŋŲųǪǫ˛‚„‹›";

    private static readonly string[] GreekNames =
        "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon phi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega".Split(' ');

    public static string Escape(string text)
    {
        StringBuilder source = new();
        int previous = 0;
        foreach (Rune rune in Plain.OneLine(text).EnumerateRunes())
        {
            // An empty group breaks the ligatures that would turn -- into a dash or '' into a quotation mark.
            source.Append(rune.Value == previous && previous is '-' or '\'' or ',' ? "{}" : "").Append(Escape(rune));
            previous = rune.Value;
        }

        return source.ToString();
    }

    private static string Escape(Rune rune) => rune.Value switch
    {
        '%' or '&' or '_' or '#' or '$' or '{' or '}' => $"\\{rune}",
        '[' or ']' or '*' => $"{{{rune}}}",
        '\\' => @"\textbackslash{}",
        '~' => @"\textasciitilde{}",
        '^' => @"\textasciicircum{}",
        '<' => @"\textless{}",
        '>' => @"\textgreater{}",
        '|' => @"\textbar{}",
        '`' => @"\textasciigrave{}",
        '"' => @"\texttt{\char34}",
        '²' => @"\textsuperscript{2}",
        '–' => "--",
        '—' => "---",
        '−' => "$-$",
        '∞' => @"$\infty$",
        '√' => @"$\surd$",
        '≤' => @"$\le$",
        '≥' => @"$\ge$",
        '†' => @"\dag{}",
        '…' => @"\dots{}",
        < 0x80 => rune.ToString(),
        _ when Greek.IndexOf(rune.ToString(), StringComparison.Ordinal) is >= 0 and int letter =>
            $"$\\{GreekNames[letter]}$",

        _ => Foreign(rune),
    };

    /// <summary>
    /// XeLaTeX and LuaLaTeX take any character. pdfLaTeX stops at one that it has no definition for, so the code point stands in;
    /// and its default font encoding lacks some that it does define, such as ę, þ and «, which the encoding T1 has.
    /// </summary>
    private static string Foreign(Rune rune)
    {
        string text = NeedT1.Contains(rune.ToString(), StringComparison.Ordinal)
            ? $@"{{\fontencoding{{T1}}\selectfont {rune}}}"
            : rune.ToString();
        return $@"\ifdefined\Umathchar {rune}\else\ifcsname u8:\detokenize{{{rune}}}\endcsname {text}\else{{[U+{rune.Value:X4}]}}\fi\fi{{}}";
    }
}
