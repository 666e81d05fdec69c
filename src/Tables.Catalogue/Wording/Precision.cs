namespace Tables.Catalogue.Wording;

/// <summary>How many significant digits a table shows.</summary>
/// <param name="Asked">The user's choice, which is followed to the letter.</param>
/// <param name="Usual">The number otherwise.</param>
internal readonly record struct Precision(int? Asked, int Usual = 6)
{
    public string Text(double value) => Numbers.Significant(value, Asked ?? DigitsFor(value));

    private int DigitsFor(double value)
    {
        // Close to 1, the distance from 1 is what matters.
        double distance = Math.Abs(value - 1);
        if (distance < 0.01)
        {
            return distance == 0 ? 1 : distance < 1e-15 ? Usual : Math.Max(Usual, Math.Min(3 - (int)Math.Log10(distance), 12));
        }

        double size = Math.Abs(value);
        bool isShorterWithoutExponent = size is >= 10 and < 9_999_999;
        return isShorterWithoutExponent ? Math.Max(Usual, (int)Math.Log10(size + 0.5) + 1) : Usual;
    }
}
