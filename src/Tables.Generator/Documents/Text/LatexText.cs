using System.Text;
using Tables.Catalogue.Wording;

namespace Tables.Generator.Documents.Text;

/// <summary>Plain text as LaTeX source that prints it as typed, with no package and under any engine.</summary>
internal static class LatexText
{
    private const string Greek = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ";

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
        _ when Greek.IndexOf(rune.ToString(), StringComparison.Ordinal) is >= 0 and int letter => $"$\\{GreekNames[letter]}$",

        // pdfLaTeX stops at a character that it has no definition for, so there the code point stands in for it.
        _ => $@"\ifnum0\ifdefined\Umathchar1\fi\ifcsname u8:\detokenize{{{rune}}}\endcsname1\fi>0 {rune}\else{{[U+{rune.Value:X4}]}}\fi{{}}",
    };
}
