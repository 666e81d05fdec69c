using ClosedXML.Excel;
using Tables.Catalogue.Running;
using Tables.Documents;

namespace Tables.Publishing.Excel;

/// <summary>A form that finds a cut-off in the data sheet, with formulas that every spreadsheet program has.</summary>
internal sealed class LookupSheet(Sheet sheet, string[] columns, Datum[][] rows)
{
    private const string Absent = "not in this table", OtherSide = "none on this side";
    private const int Width = 30, ListColumn = 5;

    // The rows of the form.
    private const int Statistic = 3, Alpha = 4, N = 5, P = 6, R2 = 7, Scope = 8, Upper = 9, Lower = 10, Advice = 12;

    /// <summary>Fills the sheet and returns its name.</summary>
    public string Write(Lookup lookup)
    {
        // The form opens on a real cell: one of about 30 rows, from the first table.
        Datum[][] firstTable = [.. rows.TakeWhile(row => Agree(row, rows[0], "statistic", "alpha", "r2"))];
        Datum[] example = firstTable.MinBy(row => (Field(row, "value").Number is null, Math.Abs(Field(row, "n").Number.GetValueOrDefault() - 30))) ?? rows[0];

        sheet.Cells.Column(1).Width = Width;
        sheet.Cells.Column(2).Width = Width;
        sheet.Prose(1, 2, "Look up a critical value", 2 * Width, size: 15).Font.Bold = true;
        Input(Statistic, "Statistic", [.. lookup.Statistics.Select(name => (Datum)name)]);
        Input(Alpha, "α", [.. lookup.Alphas.Select(alpha => (Datum)alpha)]);
        Input(N, "n (rows)", [Field(example, "n")], isOffered: false);
        Input(P, "p (without the intercept)", [Field(example, "p")], isOffered: false);
        Input(R2, "R² (for cdr only)", [.. lookup.R2s.Select(r2 => (Datum)r2)]);
        Input(Scope, "α is for each", lookup.Scopes.Count > 1 ? [.. lookup.Scopes.Select(scope => (Datum)scope)] : []);

        foreach ((int row, string tail, string label) in new[] { (Upper, "upper", "Flag a row above"), (Lower, "lower", "Flag a row below") })
        {
            sheet.Put(row, 1, label).Style.Font.Bold = true;
            IXLCell result = sheet.Cells.Cell(row, 2);
            result.FormulaA1 = Formula(tail, hasScopes: lookup.Scopes.Count > 1);
            result.Style.Font.SetBold().Alignment.Horizontal = XLAlignmentHorizontalValues.Right;

            Datum[][] side = [.. firstTable.Where(cell => Field(cell, "tail").Text == tail)];
            double? value = side.Where(cell => Agree(cell, example, "n", "p"))
                .Select(cell => Field(cell, "value").Number)
                .FirstOrDefault();
            sheet.Exact[$"B{row}"] = value is not null ? (Datum)value : side.Length > 0 ? Absent : OtherSide;
        }

        string advice = "Change the shaded cells. For a statistic with two cut-offs, α is split evenly between them. "
            + (lookup.Scopes.Count > 1 ? "Choose sample for the most extreme of the n rows. Grubbs' statistic is always that, and takes p = 0. " : "")
            + "Only values in this workbook are found: nothing is interpolated.";
        sheet.Prose(Advice, 2, advice, 2 * Width).Font.Italic = true;
        sheet.PrintTo(Advice, 2);
        return sheet.Cells.Name;
    }

    private Datum Field(Datum[] row, string name) => row[Array.IndexOf(columns, name)];

    private bool Agree(Datum[] one, Datum[] other, params string[] names) =>
        names.All(name => Field(one, name) == Field(other, name));

    private string Range(string name)
    {
        string letter = XLHelper.GetColumnLetterFromNumber(Array.IndexOf(columns, name) + 1);
        return $"{Product.DataSheet}!${letter}$2:${letter}${rows.Length + 1}";
    }

    private string Formula(string tail, bool hasScopes)
    {
        string statistic = $"{Range("statistic")},$B${Statistic}";
        string Has(string column, string value) => $"COUNTIFS({statistic},{Range(column)},\"{value}\")>0";
        string Find(string criteria) =>
            $"IF(COUNTIFS({criteria},{Range("value")},\">=0\")=1,SUMIFS({Range("value")},{criteria}),\"{Absent}\")";

        // A statistic with two tails has half of α in each.
        string alpha = $"$B${Alpha}/IF(AND({Has("tail", "upper")},{Has("tail", "lower")}),2,1)";
        string scope = hasScopes ? $",{Range("scope")},IF({Has("scope", "row")},$B${Scope},\"sample\")" : "";
        string match = $"{statistic},{Range("tail")},\"{tail}\",{Range("alpha")},{alpha},{Range("n")},$B${N},{Range("p")},$B${P}{scope}";
        string found = $"IF({Has("r2", ">0")},{Find($"{match},{Range("r2")},$B${R2}")},{Find(match)})";
        string lacking = $"IF(COUNTIF({statistic})>0,\"{OtherSide}\",\"{Absent}\")";
        return $"IFERROR(IF({Has("tail", tail)},{found},{lacking}),\"{Absent}\")";
    }

    /// <summary>A shaded cell that starts with the first of its choices. With no choices, there is none.</summary>
    private void Input(int row, string label, Datum[] choices, bool isOffered = true)
    {
        if (choices.Length == 0)
        {
            return;
        }

        sheet.Put(row, 1, label);
        IXLStyle style = Put(row, 2, choices[0]).Style;
        style.Fill.BackgroundColor = XLColor.FromArgb(0xFF, 0xF8, 0xDC);
        style.Border.OutsideBorder = XLBorderStyleValues.Thin;
        style.Alignment.Horizontal = XLAlignmentHorizontalValues.Right;
        if (isOffered)
        {
            Offer(row, choices);
        }
    }

    private IXLCell Put(int row, int column, Datum value) =>
        value.Number is { } number ? sheet.Put(row, column, number) : sheet.Put(row, column, value.Text ?? "");

    // The choices of a drop-down list stand in a hidden column, since a list inside the rule is limited to 255 characters.
    private void Offer(int row, Datum[] choices)
    {
        int column = ListColumn + row;
        for (int i = 0; i < choices.Length; i++)
        {
            Put(i + 1, column, choices[i]);
        }

        sheet.Cells.Column(column).Hide();
        IXLDataValidation rule = sheet.Cells.Cell(row, 2).CreateDataValidation();
        rule.List(sheet.Cells.Range(1, column, choices.Length, column));
        rule.ShowErrorMessage = false;
    }
}
