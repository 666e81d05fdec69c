using System.Globalization;
using System.Text;
using Tables.Input.Rows;
using Tables.Input.Syntax;

namespace Tables.Validation.Scanning;

/// <summary>A text or a sheet as one stream of numbers.</summary>
internal sealed class ScannedText
{
    /// <summary>The most characters that are searched for tables.</summary>
    public const int Longest = 30_000_000;

    private readonly bool isSheet;

    private ScannedText(string text, char? mark, bool isSheet)
    {
        (Text, this.isSheet) = (text, isSheet);
        HasDecimalCommas = mark is null ? DecimalCommas.AreIn(text) : mark == ',';
        Numbers = NumberScanner.Scan(text, HasDecimalCommas);
    }

    public string Text { get; }

    public bool HasDecimalCommas { get; }

    public PlacedNumber[] Numbers { get; }

    private Lines Lines => field ??= new(Text);

    /// <param name="text">The text.</param>
    /// <param name="mark">The decimal mark, if the user gave it.</param>
    public static ScannedText Of(string text, char? mark = null) => new(text, mark, isSheet: false);

    /// <summary>A sheet is scanned with a line for each row, and a tab between cells.</summary>
    public static ScannedText? OfSheet(InputTable sheet, char? mark)
    {
        static string OneCell(Field field) => field.Text.ReplaceLineEndings(" ").Replace('\t', ' ');
        StringBuilder text = new();
        foreach (Row row in sheet.Rows.TakeWhile(_ => text.Length <= Longest))
        {
            text.AppendJoin('\t', row.Fields.Take(row.FilledWidth).Select(OneCell)).Append('\n');
        }

        return text.Length <= Longest ? new(text.ToString(), mark, isSheet: true) : null;
    }

    /// <summary>The line of a number, from 1.</summary>
    public int LineOf(int index) => Lines.At(Numbers[index].Start);

    /// <summary>Its place in its line, from 0: a character, or the cell of a sheet.</summary>
    public int ColumnOf(int index)
    {
        ReadOnlySpan<char> before = Text.AsSpan(Lines.StartOf(LineOf(index))..Numbers[index].Start);
        return isSheet ? before.Count('\t') : before.Length;
    }

    /// <summary>The index of the first number on a line or after it.</summary>
    public int FirstFrom(int line)
    {
        int start = Lines.StartOf(line);
        (int low, int high) = (0, Numbers.Length);
        while (low < high)
        {
            int middle = (low + high) / 2;
            (low, high) = Numbers[middle].Start < start ? (middle + 1, high) : (low, middle);
        }

        return low;
    }

    /// <summary>The text between two numbers.</summary>
    public ReadOnlySpan<char> Between(int first, int second) => Text.AsSpan(Numbers[first].End..Numbers[second].Start);

    public bool StartsLine(int index) => index == 0 || Between(index - 1, index).ContainsAny('\n', '\r');

    /// <summary>A number with the digits that it shows.</summary>
    public Numeral NumeralAt(int index)
    {
        PlacedNumber number = Numbers[index];
        string written = Text.Substring(number.Start, number.Length);
        if (number.Kind is NumberKind.Garbled or NumberKind.Infinity)
        {
            return new Numeral(written, number.Value);
        }

        string plain = written.Replace("{,}", ".", StringComparison.Ordinal).ToLower(CultureInfo.InvariantCulture);
        return Numeral.Invariant(string.Concat(plain.Select(letter => letter switch { ',' or '·' => '.', '−' or '–' => '-', 'd' => 'e', _ => letter })));
    }
}
