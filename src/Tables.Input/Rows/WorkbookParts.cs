using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;
using Tables.Input.Bytes;

namespace Tables.Input.Rows;

/// <summary>What the XML of an .xlsx file says, and ExcelDataReader does not pass on.</summary>
internal sealed class WorkbookParts(ByteSource source)
{
    private readonly XElement[] workbook = Elements(source, "workbook.xml");

    public bool CountsFrom1904 => workbook.Any(element => Attribute(element, "date1904") is "1" or "true");

    public static ZipArchiveEntry? Find(ZipArchive archive, string name) =>
        archive.Entries.FirstOrDefault(entry => entry.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    /// <summary>The name of the file that holds a sheet.</summary>
    public string? PartOf(string sheet)
    {
        string? id = Attribute(Array.Find(workbook, each => each.Name.LocalName == "sheet" && Attribute(each, "name") == sheet), "id");
        return Path.GetFileName(Attribute(Array.Find(Elements(source, "workbook.xml.rels"), each => Attribute(each, "Id") == id), "Target"));
    }

    /// <summary>The formulas that no spreadsheet program has computed yet, by address.</summary>
    public Dictionary<string, string> FormulasWithoutResults(string sheet)
    {
        using ZipArchive archive = new(source.Open());
        using XmlReader? xml = PartOf(sheet) is { } part ? Open(archive, part) : null;
        Dictionary<string, string> formulas = [];
        for (string? address = null; xml is not null && xml.Read();)
        {
            switch (xml.NodeType == XmlNodeType.Element ? xml.LocalName : "")
            {
                case "c":
                    // A formula may have the empty text as its result.
                    address = xml.GetAttribute("t") is "str" or "inlineStr" ? null : xml.GetAttribute("r");
                    break;
                case "f" when address is not null:
                    formulas[address] = "=" + (!xml.IsEmptyElement && xml.Read() ? xml.Value : "");
                    break;
                case "v" when address is not null && !xml.IsEmptyElement && xml.Read() && xml.HasValue:
                    formulas.Remove(address);
                    break;
            }
        }

        return formulas;
    }

    private static string? Attribute(XElement? element, string name) =>
        element?.Attributes().FirstOrDefault(each => each.Name.LocalName == name)?.Value;

    private static XElement[] Elements(ByteSource source, string part)
    {
        using ZipArchive archive = new(source.Open());
        using XmlReader? xml = Open(archive, part);
        return xml is null ? [] : [.. XElement.Load(xml).Descendants()];
    }

    private static XmlReader? Open(ZipArchive archive, string name) =>
        Find(archive, name) is { } part
            ? XmlReader.Create(part.Open(), new XmlReaderSettings { CloseInput = true })
            : null;
}
