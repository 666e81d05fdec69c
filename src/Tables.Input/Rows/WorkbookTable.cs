using System.Globalization;
using System.IO.Compression;
using System.Text;
using ExcelDataReader;
using Tables.Catalogue.Running;
using Tables.Catalogue.Wording;
using Tables.Input.Bytes;
using Tables.Input.Syntax;

namespace Tables.Input.Rows;

/// <summary>One sheet of an Excel workbook, streamed.</summary>
internal sealed class WorkbookTable : InputTable
{
    public const long LargestUnpacked = 1L << 30, MostCells = 50_000_000;

    private const int MostPacking = 200, LastSheetRow = 1_048_576;

    private readonly ByteSource source;
    private readonly string sheet;
    private readonly WorkbookParts? parts;
    private readonly bool? countsFrom1904;
    private readonly Lazy<Dictionary<string, string>> unsaved;

    static WorkbookTable() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public WorkbookTable(ByteSource source, string? wanted)
    {
        this.source = source;
        List<(string Name, bool IsVisible, bool IsFilled)> sheets = Guarded(ListSheets);
        string[] names = [.. sheets.Select(each => each.Name)];
        string[] usable = [.. sheets.Where(each => each.IsVisible && each.IsFilled).Select(each => each.Name)];
        FilledSheets = [.. sheets.Where(each => each.IsFilled).Select(each => each.Name)];
        IsOurs = names.Contains(Product.ContentsSheet) && names.Contains(Product.DataSheet);
        sheet = wanted is not null ? NamedSheet(names, wanted)
            : IsOurs ? Product.DataSheet
            : usable.FirstOrDefault() ?? throw new ForeignFormatException("the workbook is empty.");
        parts = ForeignFormats.IsZip(source.Head) ? Guarded(() => new WorkbookParts(source)) : null;
        countsFrom1904 = parts?.CountsFrom1904;
        unsaved = new(() => Guarded(() => parts?.FormulasWithoutResults(sheet)) ?? []);
        if (wanted is null && usable.Length > 1)
        {
            Note($"Read the sheet '{sheet}'; --sheet chooses among the others: {Plain.List([.. usable.Where(name => name != sheet)], 5)}.");
        }
    }

    public override IEnumerable<Row> Rows
    {
        get
        {
            using IExcelDataReader reader = Guarded(OpenSheet);
            ILookup<int, CellRange> merges = (reader.MergeCells ?? [])
                .Where(range => range.ToRow > range.FromRow)
                .ToLookup(range => range.FromRow + 1);
            Dictionary<int, (Field Field, int LastRow)> carried = [];
            HiddenColumns.UnionWith(Guarded(() => Enumerable.Range(0, reader.FieldCount).Where(column => reader.GetColumnWidth(column) == 0).ToArray()));
            for (int number = 1; Guarded(() => ReadRow(reader, number)) is { } fields; number++)
            {
                Row row = new(number, fields);
                FillMerged(row, merges[number], carried);
                yield return row;
            }
        }
    }

    /// <summary>The hidden or filtered rows among those that have been read.</summary>
    public HashSet<int> HiddenRows { get; } = [];

    public HashSet<int> HiddenColumns { get; } = [];

    public bool CountsFrom1904 => countsFrom1904 == true;

    public string Name => sheet;

    /// <summary>The names of the workbook's sheets that hold anything, hidden or not.</summary>
    public string[] FilledSheets { get; }

    /// <summary>Whether the tool wrote the workbook.</summary>
    public bool IsOurs { get; }

    /// <summary>The files within an .xlsx workbook; null for any other kind.</summary>
    public WorkbookParts? Parts => parts;

    public static string Address(int row, int column) => $"{Letters(column)}{row}";

    public static bool Recognises(byte[] head) => ForeignFormats.IsZip(head) || head is [0xD0, 0xCF, 0x11, 0xE0, ..];

    public override string Place(int row) => $"{sheet}!row {row}";

    public override string Place(int row, int column) => $"{sheet}!{Address(row, column)}";

    private static string Letters(int column) =>
        (column >= 26 ? Letters((column / 26) - 1) : "") + (char)('A' + (column % 26));

    private static string NamedSheet(string[] names, string wanted) =>
        Array.Find(names, name => name == wanted)
        ?? Array.Find(names, name => Spelling.Fold(name) == Spelling.Fold(wanted))
        ?? (int.TryParse(wanted, CultureInfo.InvariantCulture, out int number) ? names.ElementAtOrDefault(number - 1) : null)
        ?? throw new InputException($"the workbook has no sheet {Plain.Quote(wanted)}. It has {Plain.List(names)}.");

    // A damaged workbook can fail anywhere in the zip, XML and Excel readers, with any kind of exception.
    private static T Guarded<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception failure) when (failure is not (InputException or OutOfMemoryException))
        {
            throw new InputException($"the workbook is corrupt, protected by a password, or not an Excel file: {Plain.Shorten(failure.Message, 150)}");
        }
    }

    private Field[]? ReadRow(IExcelDataReader reader, int number)
    {
        if (!reader.Read())
        {
            return null;
        }

        if (reader.RowHeight == 0)
        {
            HiddenRows.Add(number);
        }

        Field Cell(int column)
        {
            Field field = WorkbookCell.Read(reader, column, countsFrom1904);
            string? formula = field.IsEmpty && unsaved.Value.Count > 0
                ? unsaved.Value.GetValueOrDefault(Address(number, column))
                : null;
            return formula is null ? field : new Field(Field.UnsavedFormula, Original: new Original(formula));
        }

        return [.. Enumerable.Range(0, reader.FieldCount).Select(Cell)];
    }

    /// <summary>A merged cell holds its value at the top only, and shows it beside each of its rows.</summary>
    private void FillMerged(Row row, IEnumerable<CellRange> starting, Dictionary<int, (Field Field, int LastRow)> carried)
    {
        bool isBlank = carried.Count > 0 && row.IsBlank;
        foreach ((int column, (Field field, int lastRow)) in carried)
        {
            if (row.Number <= lastRow && !isBlank && row[column].IsEmpty)
            {
                row.Fields[column] = field.InPlaceOf(row[column]);
                Note("Merged cells were filled down.");
            }
        }

        foreach (CellRange range in starting.Where(range => range.FromColumn >= 0 && !row[range.FromColumn].IsEmpty))
        {
            carried[range.FromColumn] = (row[range.FromColumn], range.ToRow + 1);
        }
    }

    private List<(string Name, bool IsVisible, bool IsFilled)> ListSheets()
    {
        if (ForeignFormats.IsZip(source.Head))
        {
            RequireModestSize();
        }

        using IExcelDataReader reader = ExcelReaderFactory.CreateReader(source.Open());
        List<(string, bool, bool)> found = [];
        do
        {
            found.Add((reader.Name ?? "", reader.VisibleState == "visible", reader.FieldCount > 0));
        }
        while (reader.NextResult());
        return found;
    }

    private IExcelDataReader OpenSheet()
    {
        IExcelDataReader reader = ExcelReaderFactory.CreateReader(source.Open());
        while (reader.Name != sheet && reader.NextResult())
        {
            // Sheets can only be reached in order.
        }

        (long Size, long Limit, string Unit)[] extents =
        [
            (reader.RowCount, LastSheetRow, "rows"),
            (reader.FieldCount, MostColumns, "columns"),
            ((long)reader.RowCount * reader.FieldCount, MostCells, "cells"),
        ];
        foreach ((_, long limit, string unit) in extents.Where(extent => extent.Size > extent.Limit))
        {
            reader.Dispose();
            throw PastLimit($"the sheet '{sheet}'", limit, unit);
        }

        return reader;
    }

    // The zip reader stops at each part's declared length, so these sums cannot be got round.
    private void RequireModestSize()
    {
        using ZipArchive archive = new(source.Open());
        double unpacked = archive.Entries.Sum(entry => (double)entry.Length);
        double packed = archive.Entries.Sum(entry => (double)entry.CompressedLength);
        if (unpacked > LargestUnpacked || (unpacked > 16 << 20 && unpacked > MostPacking * packed))
        {
            throw new InputException(
                $"the workbook unpacks to {unpacked / (1 << 20):N0} MB; the limit is {LargestUnpacked >> 20:N0} MB, and {MostPacking} times its packed size.");
        }
    }
}
