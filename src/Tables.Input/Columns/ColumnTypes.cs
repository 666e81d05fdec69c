using Tables.Catalogue.Wording;
using Tables.Input.Syntax;

namespace Tables.Input.Columns;

/// <summary>Decides what the words in a column stand for, and turns them into numbers where the file shows how.</summary>
internal static class ColumnTypes
{
    private const int SampleSize = 200;

    /// <summary>Reads missing-value codes, durations, and one unit written beside each number. Returns a remark on what was done.</summary>
    public static string? Settle(this DataSet data, DataColumn column, NumberReader reader)
    {
        if (column.IsDeclaredText || column.WordCount == 0)
        {
            return null;
        }

        string? remark = column.HoldsDates() ? null : ConvertDurations(column) ?? ConvertUnits(data, column, reader);
        static bool IsCode(Field word) => word.IsMissing || word.IsMissingAmongNumbers;
        int[] codes = [.. column.WordRows.Where(row => IsCode(new Field(column.Text(row) ?? "")))];
        if (column.NumberCount >= Math.Max(1, column.WordCount - codes.Length) || column.HoldsDates())
        {
            Array.ForEach(codes, column.Clear);
        }

        return remark;
    }

    public static bool HoldsDates(this DataColumn column) => column.IsText && Mostly(column, TimeSyntax.IsDate);

    /// <summary>Whether a column of text was meant to hold measurements.</summary>
    public static bool HoldsSpoiltNumbers(this DataColumn column) =>
        !column.HasFewLevels()
            && Mostly(column, text => UnitSyntax.IsSpoiltNumber(text) || NumberSyntax.IsNumber(text));

    public static bool HoldsDigits(this DataColumn column) =>
        Mostly(column, text => 2 * text.Count(char.IsDigit) >= text.Length);

    /// <summary>Whether each value stands three times or more, on average.</summary>
    public static bool HasFewLevels(this DataColumn column) => 3 * column.DistinctCount() <= column.FilledCount;

    public static int DistinctCount(this DataColumn column) => column.Texts.Distinct().Count();

    /// <summary>Turns a column of dates into days since 1970.</summary>
    public static void ConvertDates(this DataSet data, DataColumn column, DateOrder? chosen)
    {
        int[] rows = [.. column.WordRows.Where(row => TimeSyntax.IsDate(column.Text(row) ?? ""))];
        double?[] Under(DateOrder order) => [.. rows.Select(row => TimeSyntax.Days(column.Text(row) ?? "", order))];

        // A short year comes first only between hyphens, as in ISO dates.
        bool hasHyphens = column.Text(rows[0])?.Contains('-', StringComparison.Ordinal) == true;
        DateOrder[] orders = chosen is { } given
            ? [given]
            : [.. Enum.GetValues<DateOrder>().Where(order => order != DateOrder.YearFirst || hasHyphens)];
        double?[][] readings = [.. orders.Select(Under).OrderByDescending(days => days.Count(day => day is not null))];
        double?[] best = readings[0];
        if (Array.IndexOf(best, null) is >= 0 and int odd)
        {
            throw data.Fault(column, rows[odd], "is not a date in the order of the others. Correct it, or give the order with --dates dmy, mdy or ymd.");
        }

        foreach (double?[] rival in readings.Where(days => !days.Contains(null) && !days.SequenceEqual(best)))
        {
            int first = best.AsSpan().CommonPrefixLength(rival);
            throw data.Fault(column, rows[first], "is a date whose day and month could be swapped. Give their order with --dates dmy, mdy or ymd.");
        }

        foreach ((int row, double? days) in rows.Zip(best))
        {
            column.Convert(row, days.GetValueOrDefault());
        }

        data.Note(column, "holds dates, which were read as days since 1970-01-01");
    }

    private static bool Mostly(DataColumn column, Func<string, bool> test)
    {
        string[] sample = [.. column.Texts.Take(SampleSize)];
        return 2 * sample.Count(test) > sample.Length;
    }

    private static string? ConvertDurations(DataColumn column)
    {
        if (!Mostly(column, text => TimeSyntax.Duration(text) is not null))
        {
            return null;
        }

        // Cells in another form stay words, and are refused if the column is used.
        bool hasSeconds = Mostly(column, text => TimeSyntax.Duration(text) is { HasThreeParts: true });
        foreach (int row in column.WordRows.ToArray())
        {
            if (TimeSyntax.Duration(column.Text(row) ?? "") is { } duration && duration.HasThreeParts == hasSeconds)
            {
                column.Convert(row, duration.Value);
            }
        }

        int first = Enumerable.Range(0, column.Count)
            .First(row => column.Written(row) is not null && !column.IsWord(row));
        string example = $"{Plain.Quote(column.Written(first) ?? "")} is {Numbers.Plain(column.Number(first))}";
        return hasSeconds
            ? "holds times, which were read as seconds"
            : $"holds times, which were read in the unit after the colon: {example}; ratios need --factors, or a column of plain numbers";
    }

    private static string? ConvertUnits(DataSet data, DataColumn column, NumberReader reader)
    {
        string? UnitOf(string? text) => UnitSyntax.Split(text ?? "")?.Unit;
        string? unit = column.Texts.Take(SampleSize).Select(UnitOf).OfType<string>()
            .CountBy(each => each).OrderByDescending(count => count.Value).FirstOrDefault().Key;
        if (unit is null || !Mostly(column, text => UnitOf(text) == unit))
        {
            return null;
        }

        // "5 mg", "10 mg" and "placebo" are the levels of a factor.
        int[] rows = [.. column.WordRows.Where(row => UnitOf(column.Text(row)) == unit)];
        if (column.WordCount - rows.Length > 1 && column.HasFewLevels())
        {
            return null;
        }

        foreach (int row in rows)
        {
            Field number = new(UnitSyntax.Split(column.Text(row) ?? "")?.Number ?? "");
            if (reader.IsDeclaredMissing(number))
            {
                column.Clear(row);
            }
            else if (reader.Read(number, data.Line(row), column.Index) is { } numeral)
            {
                column.Convert(row, numeral.Value);
            }
        }

        return $"was read as numbers in the unit {Plain.Quote(unit)}";
    }
}
