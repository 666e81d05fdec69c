namespace Tables.Validation.Scanning;

/// <summary>Sums up what stands between two numbers. All words are alike, and white space counts only where there is nothing else.</summary>
internal struct GapCode
{
    public const int Space = 1, NewLine = 2, BlankLine = 3;

    private const char AnyWord = 'a';

    private int marks;
    private int lineBreaks;
    private char last;

    public readonly int Value => last == default ? Space + Math.Min(lineBreaks, 2) : marks | 4;

    public void AddLineBreak() => lineBreaks++;

    public void AddWord()
    {
        if (last != AnyWord)
        {
            AddMark(AnyWord);
        }
    }

    public void AddMark(char mark)
    {
        // Quotation marks, emphasis and footnotes' stars come and go within one table.
        if (mark is not ('"' or '\'' or '`' or '*' or '$' or '±' or '+'))
        {
            marks = unchecked((marks * 31) + (mark << 3));
            last = mark;
        }
    }
}
