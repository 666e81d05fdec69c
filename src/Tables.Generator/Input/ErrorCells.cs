using System.Xml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Spreadsheet;

namespace Tables.Generator.Input;

/// <summary>Finds the cells of a sheet that hold an error such as #DIV/0!, which ExcelDataReader passes off as empty.</summary>
internal static class ErrorCells
{
    /// <summary>The text of each error, by address.</summary>
    public static Dictionary<string, string> Find(Stream workbook, string sheetName)
    {
        using SpreadsheetDocument document = SpreadsheetDocument.Open(workbook, isEditable: false);
        Dictionary<string, string> errors = [];
        if (document.WorkbookPart is not { } book || book.Workbook.Descendants<Sheet>().FirstOrDefault(sheet => sheet.Name == sheetName)?.Id?.Value is not { } id)
        {
            return errors;
        }

        using XmlReader xml = XmlReader.Create(book.GetPartById(id).GetStream());
        string? address = null;
        while (xml.Read())
        {
            if (xml is { NodeType: XmlNodeType.Element, LocalName: "c" })
            {
                address = xml.GetAttribute("t") == "e" ? xml.GetAttribute("r") : null;
            }
            else if (address is not null && xml is { NodeType: XmlNodeType.Element, LocalName: "v" } && xml.Read())
            {
                errors[address] = xml.Value;
            }
        }

        return errors;
    }
}
