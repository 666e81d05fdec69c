using System.Globalization;
using System.Text.RegularExpressions;
using ExcelDataReader;
using Tables.Catalogue.Wording;
using Tables.Generator.Input.Syntax;

namespace Tables.Generator.Input.Rows;

/// <summary>Turns a workbook's cell into a field.</summary>
internal static partial class WorkbookCell
{
    private static readonly DateTime DayZero = new(1899, 12, 31), DayZeroOnOldMacs = new(1904, 1, 1);

    public static Field Read(IExcelDataReader reader, int column)
    {
        string Format() => reader.GetNumberFormatString(column) ?? "";
        return reader.GetValue(column) switch
        {
            double number when double.IsFinite(number) => new Field(Shown(number, Format()), IsTyped: true),
            int number => new Field(Shown(number, Format()), IsTyped: true),
            TimeSpan duration => new Field(Clock(duration)),
            DateTime time when !ShowsDate().IsMatch(Literals().Replace(Format(), "")) => new Field(Clock(SinceDayZero(time))),
            DateTime date => new Field(date.ToString(date.TimeOfDay == default ? "yyyy-MM-dd" : "yyyy-MM-ddTHH:mm:ss.FFF", CultureInfo.InvariantCulture)),
            null => new Field(ErrorText(reader.GetCellError(column))),
            var other => new Field(Convert.ToString(other, CultureInfo.InvariantCulture)?.Trim() ?? ""),
        };
    }

    private static TimeSpan SinceDayZero(DateTime time) => time - (time.Date == DayZeroOnOldMacs ? DayZeroOnOldMacs : DayZero);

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
