using System.IO.Compression;
using System.Xml.Linq;
using Tables.Catalogue.Wording;
using Tables.Input.Rows;

namespace Tables.Validation.Correction;

/// <summary>Puts the right values into a workbook's XML. A library that loads and saves a workbook would drop what it does not know.</summary>
internal sealed class CorrectedWorkbook
{
    private const string BookPart = "workbook.xml";

    // What follows calcPr in a workbook, by the schema.
    private static readonly string[] AfterCalculation =
        ["oleSize", "customWorkbookViews", "pivotCaches", "smartTagPr", "smartTagTypes", "webPublishing", "fileRecoveryPr", "webPublishObjects", "extLst"];

    private readonly byte[] original;
    private readonly XDocument book;
    private readonly Dictionary<string, (string Part, XDocument Xml)> sheets;
    private readonly Formula[] formulas;
    private readonly List<Area> changed = [];

    public CorrectedWorkbook(byte[] bytes, WorkbookTable table, IEnumerable<Repair> repairs)
    {
        WorkbookParts parts = table.Parts ?? throw new InputException("it is in Excel's old format; save it as .xlsx");
        using ZipArchive archive = new(new MemoryStream(original = bytes));
        book = Load(archive, BookPart);
        sheets = table.FilledSheets.Select(name => (name, parts.PartOf(name) ?? "")).ToDictionary(each => each.name, each => (each.Item2, Load(archive, each.Item2)));
        string[] names = [.. Named(book, "definedName").Select(name => (string?)name.Attribute("name")).OfType<string>()];
        formulas = [.. sheets.SelectMany(sheet => Formula.In(sheet.Key, Named(sheet.Value.Xml, "c"), names))];
        foreach (IGrouping<string, Repair> onSheet in repairs.GroupBy(repair => repair.Part.Sheet?.Name ?? ""))
        {
            ILookup<string?, XElement> cells = Named(sheets[onSheet.Key].Xml, "c").ToLookup(cell => (string?)cell.Attribute("r"));
            foreach (Repair repair in onSheet)
            {
                Put(repair, onSheet.Key, cells);
            }
        }
    }

    /// <summary>The workbook with its new values, and its formulas' old results.</summary>
    public byte[] WithOldResults() => Saved(changed, isBookChanged: false);

    /// <summary>The workbook without the results that depend on a new value. A spreadsheet program works those out when it opens the file.</summary>
    public byte[] Finished()
    {
        List<Area> stale = Formula.Stale(formulas, changed);
        foreach (IGrouping<string, Area> onSheet in stale.GroupBy(area => area.Sheet))
        {
            HashSet<Area> single = [.. onSheet];
            Area[] ranges = [.. onSheet.Where(area => area.Top != area.Bottom || area.Left != area.Right)];
            bool IsStale(XElement cell) => Area.In((string?)cell.Attribute("r") ?? "", onSheet.Key).Any(place => single.Contains(place) || ranges.Any(place.Overlaps));
            foreach (XElement cell in Named(sheets[onSheet.Key].Xml, "c").Where(IsStale).Where(cell => IsResult(cell, onSheet.Key)).ToArray())
            {
                cell.Elements(cell.Name.Namespace + "v").Remove();
                cell.SetAttributeValue("t", null);
            }
        }

        if (stale.Count > 0 && book.Root is { } root)
        {
            CalculationOf(root).SetAttributeValue("fullCalcOnLoad", 1);
        }

        return Saved([.. changed, .. stale], isBookChanged: stale.Count > 0);
    }

    private static IEnumerable<XElement> Named(XContainer xml, string name) => xml.Descendants().Where(each => each.Name.LocalName == name);

    private static XDocument Load(ZipArchive archive, string name)
    {
        using Stream part = (WorkbookParts.Find(archive, name) ?? throw new InputException("one of its sheets was not found")).Open();
        return XDocument.Load(part, LoadOptions.PreserveWhitespace);
    }

    private static XElement CalculationOf(XElement root)
    {
        XElement? calculation = root.Element(root.Name.Namespace + "calcPr");
        if (calculation is null)
        {
            calculation = new XElement(root.Name.Namespace + "calcPr");
            root.Elements().Last(each => !AfterCalculation.Contains(each.Name.LocalName)).AddAfterSelf(calculation);
        }

        return calculation;
    }

    /// <summary>Whether a cell holds a formula's result. In an array formula only the first cell says so itself.</summary>
    private bool IsResult(XElement cell, string sheet)
    {
        static bool IsArray(XElement formula) => (string?)formula.Attribute("t") is "array" or "dataTable";
        IEnumerable<Area> Arrays() => Named(sheets[sheet].Xml, "f").Where(IsArray).SelectMany(formula => Area.In((string?)formula.Attribute("ref") ?? "", sheet));
        return cell.Element(cell.Name.Namespace + "f") is not null
            || Area.In((string?)cell.Attribute("r") ?? "", sheet).Any(place => formulas.Any(formula => formula.Fills.Overlaps(place)) && Arrays().Any(place.Overlaps));
    }

    /// <summary>The cell keeps its style, and text stays text.</summary>
    private void Put(Repair repair, string sheet, ILookup<string?, XElement> cells)
    {
        (string address, string place) = (WorkbookTable.Address(repair.Claim.Row, repair.Claim.Column), repair.Part.Place(repair.Claim));
        XElement cell = cells[address].FirstOrDefault(each => each.HasElements) ?? throw new InputException($"{place} has no value of its own to replace");
        if (IsResult(cell, sheet))
        {
            throw new InputException($"{place} holds a formula, which a number must not replace; mend the formula");
        }

        XNamespace space = cell.Name.Namespace;
        string? text = (string?)cell.Attribute("t") is "s" or "str" or "inlineStr" ? Respelt(repair) : null;
        cell.RemoveNodes();
        cell.SetAttributeValue("t", text is null ? null : "inlineStr");
        cell.Add(text is not null ? new XElement(space + "is", new XElement(space + "t", text))
            : repair.Right is { } number && double.IsFinite(number.Value) ? new XElement(space + "v", number.Text)
            : null);
        changed.AddRange(Area.In(address, sheet));
    }

    /// <summary>A cell's text with the right number in the place of the wrong one, and any mark beside it kept.</summary>
    private static string Respelt(Repair repair)
    {
        string text = repair.Part.Input.Table.Rows.First(row => row.Number == repair.Claim.Row)[repair.Claim.Column].Text;
        bool hasComma = text.Contains(',', StringComparison.Ordinal);
        WrittenNumber[] numbers = double.IsNaN(repair.Claim.Given.Value) ? [WrittenNumber.Verbatim(text, 0, text)] : [.. WrittenNumber.In(text, hasComma)];
        return numbers is [var only]
            ? text[..only.Start] + (repair.Right is { } right ? only.Respell(repair.Claim.Given, right, hasComma ? "," : ".") : "-") + text[only.End..]
            : throw new InputException($"{repair.Part.Place(repair.Claim)} holds several numbers");
    }

    private byte[] Saved(IEnumerable<Area> touched, bool isBookChanged)
    {
        using MemoryStream copy = new();
        copy.Write(original);
        using (ZipArchive archive = new(copy, ZipArchiveMode.Update, leaveOpen: true))
        {
            IEnumerable<(string, XDocument)> parts = touched.Select(area => area.Sheet).Distinct().Select(name => sheets[name]);
            foreach ((string name, XDocument xml) in isBookChanged ? parts.Append((BookPart, book)) : parts)
            {
                using Stream part = (WorkbookParts.Find(archive, name) ?? throw new InputException("one of its sheets was not found")).Open();
                part.SetLength(0);
                xml.Save(part, SaveOptions.DisableFormatting);
            }
        }

        return copy.ToArray();
    }
}
