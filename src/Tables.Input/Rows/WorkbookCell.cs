using System.Globalization;
using System.Text.RegularExpressions;
using ExcelDataReader;
using Tables.Catalogue.Wording;
using Tables.Input.Syntax;

namespace Tables.Input.Rows;

/// <summary>Turns a workbook's cell into a field.</summary>
internal static partial class WorkbookCell
{
    private const int DaysTo1904 = 1462;

    /// <param name="reader">The sheet, at a row.</param>
    /// <param name="column">The cell's column.</param>
    /// <param name="countsFrom1904">The workbook's date system, if it is known.</param>
    public static Field Read(IExcelDataReader reader, int column, bool? countsFrom1904)
    {
        object? value = reader.GetValue(column);
        string format = reader.GetNumberFormatString(column) ?? "";
        int formatId = reader.GetNumberFormatIndex(column);
        Field Cell(string text, object? stored, bool isTyped = false) =>
            new(text, isTyped, new Original(stored, format, formatId));

        // Excel keeps a time to the millisecond, and the reader cuts it off where it should round.
        Field Time(double days)
        {
            double milliseconds = Math.Round(days * TimeSpan.MillisecondsPerDay);
            return Cell(Clock(TimeSpan.FromMilliseconds(milliseconds)), milliseconds / TimeSpan.MillisecondsPerDay);
        }

        return value switch
        {
            double number when double.IsFinite(number) => Cell(Shown(number, format), number, isTyped: true),
            int number => Cell(Shown(number, format), (double)number, isTyped: true),
            TimeSpan duration => Time(duration.TotalDays),
            DateTime time when !ShowsDate().IsMatch(Literals().Replace(format, "")) =>
                Time(Serial(time, countsFrom1904 ?? IsNear1904(time))),
            DateTime date => Cell(Iso(date), Serial(date, countsFrom1904 ?? false)),
            bool truth => Cell($"{truth}", truth),
            null => Cell(ErrorText(reader.GetCellError(column)), reader.GetCellError(column)),
            _ => Convert.ToString(value, CultureInfo.InvariantCulture) is { } text
                ? Cell(text.Trim(), text)
                : Field.Empty,
        };
    }

    /// <summary>The number that the cell holds. The reader moves it to 1900, adds a day for Excel's 29 February, and drops a small one's sign.</summary>
    private static double Serial(DateTime time, bool countsFrom1904) => time.ToOADate() switch
    {
        var days when countsFrom1904 => days - DaysTo1904,
        >= 0 and < 1 and var days => -days,
        >= 1 and < 61 and var days => days - 1,
        var days => days,
    };

    // The reader does not tell an .xls file's date system, and no duration lasts four years.
    private static bool IsNear1904(DateTime time) => time.Year is >= 1903 and <= 1905;

    private static string Iso(DateTime date) =>
        date.ToString(date.TimeOfDay == default ? "yyyy-MM-dd" : "yyyy-MM-ddTHH:mm:ss.FFF", CultureInfo.InvariantCulture);

    private static string Clock(TimeSpan time) => string.Create(
        CultureInfo.InvariantCulture,
        $"{(time < TimeSpan.Zero ? "-" : "")}{(long)Math.Abs(time.TotalHours)}:{time:mm\\:ss}{(time.Milliseconds == 0 ? "" : $"{time:\\.fff}")}");

    private static string ErrorText(CellError? error) => error switch
    {
        null => "",
        CellError.NA => "#N/A",
        CellError.DIV0 => "#DIV/0!",
        CellError.NAME => "#NAME?",
        _ => $"#{error}!",
    };

    /// <summary>All the digits that are stored, and any trailing zeros that the cell's format adds: 2.5 shown as 2.500 claims three decimals.</summary>
    private static string Shown(double number, string format)
    {
        string plain = Numbers.Plain(number);
        int point = format.IndexOf('.', StringComparison.Ordinal);
        if (point < 0 || format.Contains('E', StringComparison.Ordinal))
        {
            return plain;
        }

        int decimals = format.Skip(point + 1).TakeWhile(c => c == '0').Count();
        string padded = Numbers.Fixed(number, Math.Min(decimals, 30));
        return padded.StartsWith(plain, StringComparison.Ordinal) ? padded : plain;
    }

    // An m is a month unless hours or seconds stand beside it.
    [GeneratedRegex("[dy]|^[^hs]*$", RegexOptions.IgnoreCase)]
    private static partial Regex ShowsDate();

    [GeneratedRegex(@"""[^""]*""|\\.|\[[^\]]*\]")]
    private static partial Regex Literals();
}
