using System.IO.Compression;
using System.Xml.Linq;
using Tables.Catalogue.Wording;
using Tables.Input.Rows;
using Tables.Input.Syntax;
using Tables.Validation.Faults;
using Tables.Validation.Judging;

namespace Tables.Validation.Correction;

/// <summary>Puts the right values into one sheet's XML. A library that loads and saves a workbook would drop what it does not know.</summary>
internal static class CorrectedWorkbook
{
    public static byte[] Bytes(byte[] bytes, WorkbookTable table, Assessment found)
    {
        using MemoryStream copy = new();
        copy.Write(bytes);
        using (ZipArchive archive = table.PartName is null
            ? throw new InputException("it is in Excel's old format; save it as .xlsx")
            : new(copy, ZipArchiveMode.Update, leaveOpen: true))
        {
            using Stream part = (WorkbookParts.Find(archive, table.PartName) ?? throw new InputException("its sheet was not found")).Open();
            XDocument sheet = XDocument.Load(part, LoadOptions.PreserveWhitespace);
            ILookup<string?, XElement> cells = sheet.Descendants().Where(each => each.Name.LocalName == "c").ToLookup(cell => (string?)cell.Attribute("r"));
            foreach (Verdict verdict in found.Verdicts.Where(verdict => !verdict.Holds))
            {
                (int row, int column) = (verdict.Claim.Row, verdict.Claim.Column);
                XElement cell = cells[WorkbookTable.Address(row, column)].FirstOrDefault(each => each.HasElements)
                    ?? throw new InputException($"{table.Place(row, column)} has no value of its own to replace");
                if (cell.Element(cell.Name.Namespace + "f") is not null)
                {
                    throw new InputException($"{table.Place(row, column)} holds a formula, which a number must not replace; mend the formula");
                }

                Put(found.Right.For(verdict, mustHold: true), cell);
            }

            part.SetLength(0);
            sheet.Save(part, SaveOptions.DisableFormatting);
        }

        return copy.ToArray();
    }

    /// <summary>The cell keeps its style. Text that stood for a number becomes one.</summary>
    private static void Put(Numeral? right, XElement cell)
    {
        cell.RemoveNodes();
        cell.SetAttributeValue("t", null);
        if (right is { } number && double.IsFinite(number.Value))
        {
            cell.Add(new XElement(cell.Name.Namespace + "v", number.Text));
        }
    }
}
