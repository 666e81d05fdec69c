using System.Globalization;
using System.IO.Compression;
using ExcelDataReader;
using Tables.Catalogue.Wording;
using Tables.Generator.Hosting;

namespace Tables.Generator.Input;

/// <summary>One sheet of an Excel workbook, streamed.</summary>
internal sealed class WorkbookTable : InputTable
{
    public const long LargestUnpacked = 1L << 30, MostCells = 50_000_000;

    private const int MostPacking = 200, LastSheetRow = 1_048_576;

    private readonly Func<Stream> open;
    private readonly string sheet;
    private readonly Dictionary<string, string> errors;

    public WorkbookTable(Func<Stream> open, bool isZipped, string? wanted)
    {
        this.open = open;
        List<(string Name, bool Usable)> sheets = Guarded(() =>
        {
            if (isZipped)
            {
                RequireModestSize();
            }

            using IExcelDataReader reader = ExcelReaderFactory.CreateReader(open());
            List<(string, bool)> found = [];
            do
            {
                found.Add((reader.Name ?? "", reader.VisibleState == "visible" && reader.FieldCount > 0));
            }
            while (reader.NextResult());
            return found;
        });

        string[] names = [.. sheets.Select(each => each.Name)], usable = [.. sheets.Where(each => each.Usable).Select(each => each.Name)];
        bool isOurs = names.Contains(Product.ContentsSheet) && names.Contains(Product.DataSheet);
        sheet = wanted is null
            ? isOurs ? Product.DataSheet : usable.FirstOrDefault() ?? throw new InputException("the workbook is empty.")
            : Array.Find(names, name => name.Trim().Equals(wanted.Trim(), StringComparison.OrdinalIgnoreCase))
                ?? (int.TryParse(wanted, CultureInfo.InvariantCulture, out int number) ? names.ElementAtOrDefault(number - 1) : null)
                ?? throw new InputException($"the workbook has no sheet {Plain.Quote(wanted)}. It has {Plain.List(names)}.");
        using Stream stream = open();
        errors = isZipped ? Guarded(() => ErrorCells.Find(stream, sheet)) : [];
        if (wanted is null && usable.Length > 1)
        {
            Notes.Add($"Read the sheet '{sheet}'; --sheet chooses among the others: {Plain.List([.. usable.Where(name => name != sheet)], 5)}.");
        }
    }

    public override IEnumerable<Row> Rows
    {
        get
        {
            using IExcelDataReader reader = Guarded(OpenSheet);
            for (int number = 1; Guarded(() => reader.Read() ? ReadRow(reader, number) : null) is { } fields; number++)
            {
                yield return new Row(number, fields);
            }
        }
    }

    public override string Place(int row) => $"{sheet}!row {row}";

    public override string Place(int row, int column) => $"{sheet}!{Letters(column)}{row}";

    private static string Letters(int column) => (column >= 26 ? Letters((column / 26) - 1) : "") + (char)('A' + (column % 26));

    // A damaged workbook can fail anywhere in the zip, XML and Excel readers, with any kind of exception.
    private static T Guarded<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception failure) when (failure is not InputException)
        {
            throw new InputException($"the workbook is corrupt, protected by a password, or not an Excel file: {Plain.Shorten(failure.Message, 150)}");
        }
    }

    private Field[] ReadRow(IExcelDataReader reader, int row) => [.. Enumerable.Range(0, reader.FieldCount).Select(column => reader.GetValue(column) switch
    {
        double number when double.IsFinite(number) => new Field(Shown(number, reader.GetNumberFormatString(column) ?? ""), IsTyped: true),
        int number => new Field(Shown(number, reader.GetNumberFormatString(column) ?? ""), IsTyped: true),
        DateTime date => new Field(date.ToString(date.TimeOfDay == default ? "yyyy-MM-dd" : "s", CultureInfo.InvariantCulture)),
        null => errors.Count > 0 && errors.TryGetValue($"{Letters(column)}{row}", out string? error) ? new Field(error) : Field.Empty,
        var other => new Field(Convert.ToString(other, CultureInfo.InvariantCulture)?.Trim() ?? ""),
    })];

    /// <summary>All the digits that are stored, and any trailing zeros that the cell's format adds: 2.5 shown as 2.500 claims three decimals.</summary>
    private static string Shown(double number, string format)
    {
        string plain = Numbers.Plain(number);
        int point = format.IndexOf('.', StringComparison.Ordinal), decimals = point < 0 ? 0 : format.Skip(point + 1).TakeWhile(c => c == '0').Count();
        string padded = Numbers.Fixed(number, Math.Min(decimals, 30));
        return !format.Contains('E', StringComparison.Ordinal) && padded.StartsWith(plain, StringComparison.Ordinal) ? padded : plain;
    }

    private IExcelDataReader OpenSheet()
    {
        IExcelDataReader reader = ExcelReaderFactory.CreateReader(open());
        while (reader.Name != sheet && reader.NextResult())
        {
            // Sheets can only be reached in order.
        }

        if (reader.RowCount > LastSheetRow || reader.FieldCount > MostColumns || (long)reader.RowCount * reader.FieldCount > MostCells)
        {
            string size = $"{reader.RowCount:N0} rows and {reader.FieldCount:N0} columns";
            reader.Dispose();
            throw new InputException($"the sheet '{sheet}' spans {size}, more than the limit of {MostCells:N0} cells.");
        }

        return reader;
    }

    // The zip reader stops at each part's declared length, so these sums cannot be got round.
    private void RequireModestSize()
    {
        using ZipArchive archive = new(open());
        double unpacked = archive.Entries.Sum(entry => (double)entry.Length), packed = archive.Entries.Sum(entry => (double)entry.CompressedLength);
        if (unpacked > LargestUnpacked || (unpacked > 16 << 20 && unpacked > MostPacking * packed))
        {
            throw new InputException($"the workbook unpacks to {unpacked / (1 << 20):N0} MB; the limit is {LargestUnpacked >> 20:N0} MB, and {MostPacking} times its packed size.");
        }
    }
}
