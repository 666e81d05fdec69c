using Tables.Catalogue.Wording;
using Tables.Input.Syntax;

namespace Tables.Input.Rows;

/// <summary>Finds what parts the fields of a text file, by trying each candidate on its first lines.</summary>
internal static class SeparatorGuess
{
    private const int EnoughRecords = 100;

    // A file with tabs or semicolons may hold decimal commas too, and any file may hold spaces, so the earlier ones are preferred.
    private static readonly char[] Candidates = ['\t', ';', '|', ',', ' '];

    public static char Among(Func<char, QuoteRule, IEnumerable<Row>> split)
    {
        // A fault may come from the wrong separator alone. If it is real, reading the rows reports it.
        Trial[] trials = Array.ConvertAll(Candidates, by => Try(by, split(by, QuoteRule.Careful)) ?? Try(by, split(by, QuoteRule.Text)) ?? new Trial(by));
        Trial[] marks = trials[..^1];
        Trial spaces = trials[^1];
        if (spaces.IsHeaded
            && marks.All(trial => trial.LongestRun < spaces.LongestRun && trial.Records <= spaces.Records))
        {
            return ' ';
        }

        // In one column, a cell such as "> 100" does not make the space a separator.
        bool isOneColumn = spaces.LoneValues > spaces.Records;

        // Many lines of prose above a short table would outvote it.
        Trial[] rivals = isOneColumn || marks.Any(trial => trial.IsHeaded) ? marks : trials;
        int best = rivals.Max(trial => trial.Records);
        return best > 0
            ? rivals.First(trial => 2 * trial.Records >= best).Separator
            : marks.FirstOrDefault(trial => trial.SplitsWords)?.Separator ?? ',';
    }

    private static Trial? Try(char separator, IEnumerable<Row> rows)
    {
        Trial trial = new(separator);
        try
        {
            foreach (Row row in rows.Where(row => !row.IsBlank).Take(InputTable.HeaderReach + EnoughRecords))
            {
                trial.Add(row);
                if (trial.Records == EnoughRecords)
                {
                    break;
                }
            }
        }
        catch (InputException)
        {
            return trial.IsHeaded ? trial : null;
        }

        return trial;
    }

    private static bool IsDatum(Field field) => field.IsNumeric || field.IsDash;

    private static bool IsSeveralData(Field field) =>
        field.Text.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries) is { Length: > 1 } words
        && words.All(word => IsDatum(new Field(word)))
        && !IsDatum(field);

    private sealed class Trial(char separator)
    {
        private int headerWidth, recordsUnderHeader, rows, splitRows;

        public char Separator => separator;

        /// <summary>How many lines look like rows of data.</summary>
        public int Records { get; private set; }

        /// <summary>How many lines hold one number and nothing else.</summary>
        public int LoneValues { get; private set; }

        /// <summary>The most records under one line of words, of its own width or with a row name more.</summary>
        public int LongestRun { get; private set; }

        public bool IsHeaded => LongestRun > 1;

        /// <summary>Whether most lines have several fields, which is all that a file without numbers can show.</summary>
        public bool SplitsWords => 2 * splitRows > rows;

        public void Add(Row row)
        {
            rows++;
            LoneValues += row.Fields is [var only] && NumberSyntax.ReadPlain(only.Text, '.') is not null ? 1 : 0;
            splitRows += row.Fields.Length > 1 ? 1 : 0;
            if (!IsRecord(row))
            {
                headerWidth = row.FilledCount > 1 ? row.Fields.Length : 0;
                recordsUnderHeader = 0;
                return;
            }

            Records++;
            recordsUnderHeader += headerWidth > 0 && row.Fields.Length - headerWidth is 0 or 1 ? 1 : 0;
            LongestRun = Math.Max(LongestRun, recordsUnderHeader);
        }

        private bool IsRecord(Row row)
        {
            if (row.Fields.Length < 2)
            {
                return false;
            }

            int data = row.Fields.Count(IsDatum);
            return separator == ' ' ? 4 * data >= row.Fields.Length : data > 0 && !row.Fields.Any(IsSeveralData);
        }
    }
}
