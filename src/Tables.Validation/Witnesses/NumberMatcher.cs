using Tables.Input.Rows;
using Tables.Input.Syntax;
using Tables.Validation.Code;
using Tables.Validation.Scanning;

namespace Tables.Validation.Witnesses;

/// <summary>Finds the number in the stream that a label's cell is, so that the two witnesses speak of the same thing.</summary>
/// <param name="text">The stream.</param>
/// <param name="rows">What the labels were read from.</param>
internal sealed class NumberMatcher(ScannedText text, InputTable rows)
{
    // A row may go on for some lines, as in LaTeX.
    private const int Reach = 2000;

    private readonly bool[] isTaken = new bool[text.Numbers.Length];
    private int last;

    /// <summary>The first number from the cell's line on that has its digits, and that no other cell has taken.</summary>
    public int? Find(int row, int column, Numeral given)
    {
        // JSON's rows are records, and not lines.
        int start = rows is JsonTable ? Math.Max(0, last - 20) : text.FirstFrom(row);
        bool hasPlace = rows is WorkbookTable or SourceCode;
        bool mayGoOn = rows is JsonTable or LatexTable or StackedTable or SourceCode;
        int end = mayGoOn ? Math.Min(isTaken.Length, Math.Max(start, last) + Reach) : text.FirstFrom(row + 1);
        double unit = double.IsFinite(given.Value) && given.Value != 0 ? given.Unit : double.NaN;
        for (int index = start; index < end; index++)
        {
            if (!isTaken[index] && IsSame(index, given, unit) && !(hasPlace && text.LineOf(index) == row && text.ColumnOf(index) < column))
            {
                isTaken[last = index] = true;
                return index;
            }
        }

        return null;
    }

    private bool IsSame(int index, Numeral given, double unit)
    {
        PlacedNumber number = text.Numbers[index];

        // The stream keeps units in single precision, which the most extreme numbers outrun.
        bool hasOtherDigits = float.IsNormal(number.Unit) && Math.Abs((number.Unit / unit) - 1) > 0.1;
        return double.IsNaN(given.Value)
            ? number.Kind != NumberKind.Whole && given.Text.AsSpan().Contains(text.Text.AsSpan(number.Start, number.Length), StringComparison.Ordinal)
            : number.Magnitude == Math.Abs(given.Value) && !hasOtherDigits;
    }
}
