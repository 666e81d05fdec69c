using ClosedXML.Excel;
using Tables.Catalogue.Wording;
using Tables.Documents;

namespace Tables.Publishing.Excel;

/// <summary>A worksheet that keeps text as text, and remembers the values that ClosedXML would not save in full.</summary>
internal sealed class Sheet(IXLWorksheet cells)
{
    public const int LongestText = 32_767;

    public IXLWorksheet Cells { get; } = cells;

    /// <summary>By address: numbers that need more than ClosedXML's 15 digits, and the results of formulas.</summary>
    public Dictionary<string, Datum> Exact { get; } = [];

    /// <summary>Gives the XML of the rows under the header. It is told the styles of any cells in row 2, which it replaces.</summary>
    public Func<string[], string>? MoreRows { get; set; }

    /// <summary>The address of the last cell of those rows.</summary>
    public string Corner { get; set; } = "A1";

    /// <summary>Text that a cell can hold. An ellipsis shows where it was cut at Excel's limit.</summary>
    public static string Fit(string text) => Plain.Shorten(Plain.OneLine(text), LongestText - 1);

    public static void StyleHeader(IXLRange range)
    {
        range.Style.Font.Bold = true;
        range.Style.Border.BottomBorder = XLBorderStyleValues.Thin;
    }

    public IXLCell Put(int row, int column, string text)
    {
        // ClosedXML takes a leading apostrophe as Excel's sign for text, and drops it.
        return Cells.Cell(row, column).SetValue(Fit(text.StartsWith('\'') ? "'" + text : text));
    }

    public IXLCell Put(int row, int column, double number)
    {
        if (double.IsInfinity(number))
        {
            IXLCell cell = Put(row, column, number > 0 ? "∞" : "-∞");
            cell.Style.Alignment.Horizontal = XLAlignmentHorizontalValues.Right;
            return cell;
        }

        if (number != (int)number)
        {
            Exact[$"{XLHelper.GetColumnLetterFromNumber(column)}{row}"] = number;
        }

        return Cells.Cell(row, column).SetValue(number);
    }

    /// <summary>Text across the first columns of a row, which grows to hold it. The width is in characters.</summary>
    public IXLStyle Prose(int row, int columns, string text, double width, double size = 11)
    {
        IXLStyle style = Put(row, 1, text).Style;
        style.Font.FontSize = size;
        style.Alignment.SetWrapText().Alignment.Vertical = XLAlignmentVerticalValues.Center;
        Cells.Range(row, 1, row, columns).Merge();
        Cells.Row(row).Height = Math.Min(409, 6 + (1.36 * size * Plain.Wrap(text, width, line => line.Length).Count));
        return style;
    }

    /// <summary>Sets the print area, and scales it to the width of the page and to some pages in height; 0 is any number.</summary>
    public void PrintTo(int row, int column, int pagesTall = 0)
    {
        Cells.PageSetup.PrintAreas.Clear();
        Cells.PageSetup.PrintAreas.Add(1, 1, row, column);
        double width = Enumerable.Range(1, column).Sum(index => Cells.Column(index).Width);
        Cells.PageSetup.PageOrientation = width > 150 ? XLPageOrientation.Landscape : XLPageOrientation.Portrait;
        Cells.PageSetup.FitToPages((int)Math.Ceiling(width / 220), pagesTall);
    }
}
