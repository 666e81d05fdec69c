using ClosedXML.Excel;
using Tables.Generator.Hosting;

namespace Tables.Generator.Documents.Excel;

/// <summary>A form that finds a cut-off in the data sheet, with formulas that every spreadsheet program has.</summary>
internal static class LookupSheet
{
    private const string Absent = "not in this table", OtherSide = "none on this side";
    private const int Width = 30, ListColumn = 5;

    /// <summary>Fills the sheet and returns its name.</summary>
    public static string Write(Sheet sheet, Lookup lookup, string[] columns, Datum[][] rows)
    {
        Datum Field(Datum[] row, string name) => row[Array.IndexOf(columns, name)];
        string Letter(string name) => XLHelper.GetColumnLetterFromNumber(Array.IndexOf(columns, name) + 1);
        string Range(string name) => $"{Product.DataSheet}!${Letter(name)}$2:${Letter(name)}${rows.Length + 1}";

        // The form opens on a real cell: one of about 30 rows, from the first table.
        Datum[][] firstTable = [.. rows.TakeWhile(row => Field(row, "statistic") == Field(rows[0], "statistic") && Field(row, "alpha") == Field(rows[0], "alpha") && Field(row, "r2") == Field(rows[0], "r2"))];
        Datum[] example = firstTable.MinBy(row => (Field(row, "value").Number is null, Math.Abs(Field(row, "n").Number.GetValueOrDefault() - 30))) ?? rows[0];

        (sheet.Cells.Column(1).Width, sheet.Cells.Column(2).Width) = (Width, Width);
        sheet.Prose(1, 2, "Look up a critical value", 2 * Width, size: 15).Font.Bold = true;
        sheet.Put(3, 2, lookup.Statistics[0]);
        sheet.Put(4, 2, lookup.Alphas[0]);
        sheet.Put(5, 2, Field(example, "n").Number.GetValueOrDefault());
        sheet.Put(6, 2, Field(example, "p").Number.GetValueOrDefault());
        Offer(sheet, 3, [.. lookup.Statistics.Select(name => (Datum)name)]);
        Offer(sheet, 4, [.. lookup.Alphas.Select(alpha => (Datum)alpha)]);
        string[] labels = ["Statistic", "α", "n (rows)", "p (without the intercept)", .. lookup.R2s.Count > 0 ? ["R² (for cdr only)"] : Array.Empty<string>()];
        if (lookup.R2s.Count > 0)
        {
            sheet.Put(7, 2, lookup.R2s[0]);
            Offer(sheet, 7, [.. lookup.R2s.Select(r2 => (Datum)r2)]);
        }

        for (int i = 0; i < labels.Length; i++)
        {
            sheet.Put(3 + i, 1, labels[i]);
            IXLStyle input = sheet.Cells.Cell(3 + i, 2).Style;
            (input.Fill.BackgroundColor, input.Border.OutsideBorder) = (XLColor.FromArgb(0xFF, 0xF8, 0xDC), XLBorderStyleValues.Thin);
            input.Alignment.Horizontal = XLAlignmentHorizontalValues.Right;
        }

        string Has(string tail) => $"COUNTIFS({Range("statistic")},$B$3,{Range("tail")},\"{tail}\")>0";
        foreach ((int row, string tail, string label) in new[] { (9, "upper", "Flag a row above"), (10, "lower", "Flag a row below") })
        {
            // A statistic with two tails has half of α in each.
            string match = $"{Range("statistic")},$B$3,{Range("tail")},\"{tail}\",{Range("alpha")},$B$4/IF(AND({Has("upper")},{Has("lower")}),2,1),{Range("n")},$B$5,{Range("p")},$B$6";
            string Find(string criteria) => $"IF(COUNTIFS({criteria},{Range("value")},\">=0\")=1,SUMIFS({Range("value")},{criteria}),\"{Absent}\")";
            sheet.Put(row, 1, label).Style.Font.Bold = true;
            IXLCell result = sheet.Cells.Cell(row, 2);
            result.FormulaA1 = $"IFERROR(IF({Has(tail)},IF($B$3=\"cdr\",{Find($"{match},{Range("r2")},$B$7")},{Find(match)}),"
                + $"IF(COUNTIF({Range("statistic")},$B$3)>0,\"{OtherSide}\",\"{Absent}\")),\"{Absent}\")";
            result.Style.Font.SetBold().Alignment.Horizontal = XLAlignmentHorizontalValues.Right;

            Datum[][] side = [.. firstTable.Where(cell => Field(cell, "tail").Text == tail)];
            double? value = side.Where(cell => Field(cell, "n") == Field(example, "n") && Field(cell, "p") == Field(example, "p")).Select(cell => Field(cell, "value").Number).FirstOrDefault();
            sheet.Exact[$"B{row}"] = value is not null ? (Datum)value : side.Length > 0 ? Absent : OtherSide;
        }

        sheet.Prose(12, 2, "Change the shaded cells. For a statistic with two cut-offs, α is split evenly between them. Only values in this workbook are found: nothing is interpolated.", 2 * Width).Font.Italic = true;
        sheet.PrintTo(12, 2);
        return sheet.Cells.Name;
    }

    // The choices of a drop-down list stand in a hidden column, since a list inside the rule is limited to 255 characters.
    private static void Offer(Sheet sheet, int row, Datum[] choices)
    {
        int column = ListColumn + row;
        for (int i = 0; i < choices.Length; i++)
        {
            _ = choices[i].Number is { } number ? sheet.Put(i + 1, column, number) : sheet.Put(i + 1, column, choices[i].Text ?? "");
        }

        sheet.Cells.Column(column).Hide();
        IXLDataValidation rule = sheet.Cells.Cell(row, 2).CreateDataValidation();
        rule.List(sheet.Cells.Range(1, column, choices.Length, column));
        rule.ShowErrorMessage = false;
    }
}
