using Tables.Catalogue.Wording;
using Tables.Input.Columns;
using Tables.Input.Rows;
using Tables.Input.Syntax;

namespace Tables.Diagnosis.Modelling;

/// <summary>Where a sheet holds other data than its user sees.</summary>
internal static class HiddenCells
{
    private const int MostListed = 20;

    public static void RefuseUnsavedFormulas(DataSet data, DataColumn column)
    {
        foreach (int row in column.WordRows.Where(row => column.Text(row) == Field.UnsavedFormula))
        {
            throw new InputException($"{data.Table.Place(data.Line(row), column.Index)}: {column.Title} holds a formula with no saved result. "
                + "Open the workbook in a spreadsheet program, and save it again.");
        }
    }

    public static void Warn(DataSet data, IEnumerable<int> fitted, IEnumerable<DataColumn> used)
    {
        if (data.Table is not WorkbookTable sheet)
        {
            return;
        }

        int[] rows = [.. fitted.Where(row => sheet.HiddenRows.Contains(data.Line(row))).Select(row => row + 1)];
        if (rows.Length > 0)
        {
            string option = rows.Length <= MostListed
                ? $"--exclude {string.Join(',', rows)}"
                : $"They are {Plain.List(rows)}; --exclude";
            sheet.Warn($"the fit includes {Numbers.Count(rows.Length, "hidden or filtered row")} of the sheet. {option} leaves that out.");
        }

        foreach (DataColumn column in used.Where(column => sheet.HiddenColumns.Contains(column.Index)))
        {
            sheet.Warn($"{column.Title} is hidden in the sheet, and is in the model.");
        }
    }
}
