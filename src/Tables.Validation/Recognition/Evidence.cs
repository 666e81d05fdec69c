using Tables.Validation.Scanning;

namespace Tables.Validation.Recognition;

/// <summary>
/// Adds up, in bits, how unlikely it is that a run of numbers follows a series by chance.
/// Any smooth run is nearly straight, so from its third number on only the series' bend counts.
/// </summary>
internal struct Evidence
{
    private const double MissCost = 4, MostPerNumber = 16;

    private double last, beforeLast;
    private int seen;

    /// <summary>Whether the table's last digits are often out. A straight stretch then proves nothing, since any smooth run comes that near.</summary>
    public bool IsRough { get; init; }

    public double Bits { get; private set; }

    /// <summary>How many numbers had a value to be compared with.</summary>
    public int Count { get; private set; }

    public int Matches { get; private set; }

    public int ExactMatches { get; private set; }

    /// <param name="number">The next number.</param>
    /// <param name="value">The series' value there, or NaN.</param>
    /// <param name="surprise">How far that value is from what the cells in other columns predict.</param>
    public void Add(in PlacedNumber number, double value, double surprise = double.PositiveInfinity)
    {
        if (double.IsNaN(value))
        {
            return;
        }

        Match match = number.To(value);
        double unit = Matching.UnitOf(number), step = Math.Abs(value - last) / unit;

        // Two digits are too few to tell one straight line from another.
        double least = IsRough || value < 100 * unit ? 1 : 2;
        double room = seen switch
        {
            0 => 1 + (value / unit),
            1 => 1 + step,
            _ => step < 1 ? 1 : least + (Math.Abs(value - (2 * last) + beforeLast) / unit),
        };
        room = Math.Min(room, least + (surprise / unit));
        room = IsRough && seen > 1 ? Math.Max(1, room - 1) : room;
        double miss = Math.Abs(value - number.Magnitude) / unit;
        Bits += match switch
        {
            Match.None => -MissCost,
            Match.Near => Math.Clamp(Math.Log2(room / (3 * miss)), IsRough ? -0.5 : -1, MostPerNumber),
            _ => Math.Min(Math.Log2(room), MostPerNumber) - (match == Match.CutOff ? 0.5 : 0),
        };
        Count++;
        Matches += match > Match.None ? 1 : 0;
        ExactMatches += match > Match.Near ? 1 : 0;

        // The zeros at the top of D3 are no part of its curve.
        seen += value > 0 ? 1 : 0;
        (beforeLast, last) = (last, value);
    }
}
