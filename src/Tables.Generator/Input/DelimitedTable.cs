using Tables.Catalogue.Wording;

namespace Tables.Generator.Input;

/// <summary>CSV, TSV, or a table pasted as text.</summary>
internal sealed class DelimitedTable : InputTable
{
    private const int SampleRows = 300;

    // A file with tabs or semicolons may hold decimal commas too, and any file may hold spaces, so the earlier ones are preferred.
    private static readonly char[] Candidates = ['\t', ';', ',', ' '];

    private readonly Func<TextReader> open;
    private readonly char separator;
    private readonly bool declares;

    public DelimitedTable(Func<TextReader> open, char? chosen)
    {
        this.open = open;
        char[] start = new char[8];
        using (TextReader reader = open())
        {
            _ = reader.ReadBlock(start, 0, start.Length);
        }

        string first = new string(start).TrimStart('"');
        declares = first.StartsWith("sep=", StringComparison.OrdinalIgnoreCase) && first[4] is not ('\r' or '\n' or '\0' or '"');
        separator = chosen ?? (declares ? first[4] : Guess());
    }

    public override IEnumerable<Row> Rows => Split(separator).Skip(declares ? 1 : 0);

    public override char? Separator => separator;

    public override string Place(int row) => $"line {row}";

    private IEnumerable<Row> Split(char by)
    {
        using TextReader reader = open();
        LineSplitter splitter = new(reader, by);
        while (splitter.Next() is { } row)
        {
            yield return row;
        }
    }

    private char Guess()
    {
        int[] scores = Array.ConvertAll(Candidates, Score);
        return scores.Max() == 0 ? ',' : Candidates[Array.FindIndex(scores, score => 2 * score >= scores.Max())];
    }

    /// <summary>How many of the first lines look like rows of data when split this way.</summary>
    private int Score(char candidate)
    {
        static bool IsDatum(string text) => NumberSyntax.IsNumber(text) || new Field(text).IsDash;
        static bool IsSeveral(string text) => text.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries) is { Length: > 1 } words && words.All(IsDatum) && !IsDatum(text);
        int score = 0;
        try
        {
            foreach (Row row in Split(candidate).Where(row => !row.IsBlank).Take(SampleRows))
            {
                int numbers = row.Fields.Count(field => IsDatum(field.Text));
                score += row.Fields.Length > 1 && numbers > 0 && (candidate == ' ' ? 4 * numbers >= row.Fields.Length : !row.Fields.Any(field => IsSeveral(field.Text))) ? 1 : 0;
            }
        }
        catch (InputException)
        {
            // The fault may come from the wrong separator alone. If it is real, reading the rows reports it.
        }

        return score;
    }
}
