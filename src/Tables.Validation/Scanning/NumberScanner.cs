using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

namespace Tables.Validation.Scanning;

/// <summary>Lists the numbers of any text, with the punctuation between them. It knows no language and no layout.</summary>
internal sealed partial class NumberScanner
{
    private const int LongestNumber = 60, ExactDigits = 15;

    private static readonly double[] Powers = [.. Enumerable.Range(0, LongestNumber + 1).Select(power => Math.Pow(10, power))];

    private readonly string text;
    private readonly bool hasDecimalCommas;
    private readonly List<PlacedNumber> numbers = [];
    private GapCode gap;
    private int place;

    private NumberScanner(string text, bool hasDecimalCommas) => (this.text, this.hasDecimalCommas) = (text, hasDecimalCommas);

    public static PlacedNumber[] Scan(string text, bool hasDecimalCommas) => new NumberScanner(text, hasDecimalCommas).ReadAll();

    private static bool IsDigit(char letter) => char.IsAsciiDigit(letter);

    private static bool IsInWord(char letter) => char.IsAsciiLetterOrDigit(letter) || letter == '_';

    private char At(int index) => (uint)index < (uint)text.Length ? text[index] : default;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private PlacedNumber[] ReadAll()
    {
        while (place < text.Length)
        {
            char letter = text[place];
            if (IsDigit(letter) || StartsWithMark())
            {
                ReadNumber();
            }
            else if (char.IsLetter(letter) || letter == '_')
            {
                ReadWord();
            }
            else if (!(letter is '<' or '&' or '\\' && SkipMarkup()))
            {
                ReadMark(letter);
            }
        }

        return [.. numbers];
    }

    private bool StartsWithMark() =>
        text[place] == '.' && IsDigit(At(place + 1)) && !IsDigit(At(place - 1)) && At(place - 1) != '.';

    /// <summary>A dash is a sign before a number, unless it joins that to something, as in 1-10.</summary>
    private bool IsSign(int index) =>
        At(index) is '-' or '−' or '–'
        && (IsDigit(At(index + 1)) || (At(index + 1) == '.' && IsDigit(At(index + 2))))
        && !IsInWord(At(index - 1))
        && At(index - 1) is not ('.' or ')' or '-' or '/');

    private void ReadMark(char letter)
    {
        if (letter == '∞')
        {
            AddInfinity(1);
            return;
        }

        if (letter == '\n' || (letter == '\r' && At(place + 1) != '\n'))
        {
            gap.AddLineBreak();
        }
        else if (!char.IsWhiteSpace(letter) && !IsSign(place))
        {
            gap.AddMark(letter);
        }

        place++;
    }

    private void ReadWord()
    {
        int end = place + 1;
        while (IsInWord(At(end)))
        {
            end++;
        }

        ReadOnlySpan<char> word = text.AsSpan(place, end - place);
        if (word is "O" or "o" or "l" or "I" && At(end) == '.' && IsDigit(At(end + 1)) && IsDigit(At(end + 2)))
        {
            AddGarbled(place);
        }
        else if (word is "inf" or "Inf" or "INF" or "infinity" or "Infinity" or "INFINITY" or "oo" or "infty")
        {
            AddInfinity(word.Length);
        }
        else
        {
            gap.AddWord();
            place = end;
        }
    }

    /// <summary>The numbers in HTML's tags and entities are no cells, and LaTeX's commands end at a digit.</summary>
    private bool SkipMarkup()
    {
        if (!(char.IsAsciiLetter(At(place + 1)) || At(place + 1) is '/' or '#') || Markup().Match(text, place) is not { Success: true } markup)
        {
            return false;
        }

        if (markup.ValueSpan is "&infin;" or "&#8734;" or @"\infty")
        {
            AddInfinity(markup.Length);
            return true;
        }

        if (markup.Groups["part"] is { Success: true } part)
        {
            gap.AddMark(char.ToUpperInvariant(part.ValueSpan[0]));
        }
        else if (markup.ValueSpan is @"\n")
        {
            gap.AddLineBreak();
        }

        place += markup.Length;
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ReadNumber()
    {
        int start = place;
        double digits = 0;
        int count = ReadDigits(ref digits);
        int mark = MarkLength(start);
        place += mark;
        int decimals = mark > 0 ? ReadDigits(ref digits) : 0;
        int end = place;
        int exponent = ReadExponent();
        if (IsGarbled(hasDecimals: decimals > 0))
        {
            AddGarbled(start);
            return;
        }

        if (place - start <= LongestNumber)
        {
            bool isExact = exponent == 0 && count + decimals <= ExactDigits;
            double size = isExact ? digits / Powers[decimals] : Parse(start, end, exponent);
            double unit = exponent == 0 ? 1 / Powers[decimals] : Math.Pow(10, exponent - decimals);
            int sign = IsSign(start - 1) ? 1 : 0;
            Add(start - sign, unit < 1 ? NumberKind.Decimal : NumberKind.Whole, sign > 0 ? -size : size, unit);
        }

        // A suffix, such as the f of 2.5f.
        while (IsInWord(At(place)))
        {
            place++;
        }
    }

    private int ReadDigits(ref double digits)
    {
        int start = place;
        for (; IsDigit(At(place)); place++)
        {
            digits = (10 * digits) + (text[place] - '0');
        }

        return place - start;
    }

    /// <summary>The length of the decimal mark here, or 0 if there is none.</summary>
    private int MarkLength(int start) => At(place) switch
    {
        '.' or '·' when IsDigit(At(place + 1)) => 1,
        '.' when At(place + 1) != '.' && ExponentLength(place + 1) > 0 => 1,
        '{' when At(place + 1) == ',' && At(place + 2) == '}' && IsDigit(At(place + 3)) => 3,
        ',' when hasDecimalCommas && DecimalCommas.IsAt(text, start, place) => 1,
        _ => 0,
    };

    private int ExponentLength(int start)
    {
        int first = start + (At(start + 1) is '-' or '+' ? 2 : 1), end = first;
        while (IsDigit(At(end)))
        {
            end++;
        }

        return At(start) is 'e' or 'E' or 'd' or 'D' && end - first is > 0 and <= 3 ? end - start : 0;
    }

    private int ReadExponent()
    {
        int length = ExponentLength(place);
        place += length;
        return length > 0 ? int.Parse(text.AsSpan(place - length + 1, length - 1), CultureInfo.InvariantCulture) : 0;
    }

    private double Parse(int start, int end, int exponent)
    {
        string plain = text[start..end].Replace("{,}", ".", StringComparison.Ordinal).Replace(',', '.').Replace('·', '.');
        return double.Parse(FormattableString.Invariant($"{plain}e{exponent}"), CultureInfo.InvariantCulture);
    }

    private bool IsGarbled(bool hasDecimals) =>
        (char.IsAsciiLetter(At(place)) || At(place) == '.') && (hasDecimals ? RestOfDecimals() : RestOfWhole()).IsMatch(text, place);

    private void AddGarbled(int start)
    {
        while (IsInWord(At(place)) || (At(place) == '.' && IsInWord(At(place + 1))))
        {
            place++;
        }

        // C's suffix stays when the number is put right.
        place -= At(place - 1) == 'f' ? 1 : 0;
        Add(start, NumberKind.Garbled, double.NaN, 1);
        place += At(place) == 'f' ? 1 : 0;
    }

    private void AddInfinity(int length)
    {
        place += length;
        Add(place - length, NumberKind.Infinity, double.PositiveInfinity, 1);
    }

    private void Add(int start, NumberKind kind, double value, double unit)
    {
        numbers.Add(new PlacedNumber(start, (short)Math.Min(place - start, short.MaxValue), kind, value, (float)unit, gap.Value));
        gap = default;
    }

    [GeneratedRegex(
        @"\G(?:</?(?i:t(?<part>[rab])[a-z]*|t(?<part>d)|t(?<part>h)|p|b|i|em|strong|span|font|div|col|br|center|su[bp])(?:[\s/][^<>]{0,1000})?>"
        + @"|&\#?\w{2,8};|\\h?phantom\{[^{}]{0,40}\}|\\[nt](?=[iI]nf)|\\[a-zA-Z]+)")]
    private static partial Regex Markup();

    // As in 2.5O8, 2.50O and 2.5.08, but not Rust's 2.5f64.
    [GeneratedRegex(@"\G(?:(?!f(?:32|64))[a-zA-Z][0-9]|[OoI](?![a-zA-Z])|[OolI]{2}(?![a-zA-Z])|\.[0-9])")]
    private static partial Regex RestOfDecimals();

    // As in 2.O15 and 1O.83.
    [GeneratedRegex(@"\G(?:\.[OolI]+[0-9]|[OolI]\.[0-9])")]
    private static partial Regex RestOfWhole();
}
