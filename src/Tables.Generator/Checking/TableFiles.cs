using Tables.Catalogue.Wording;
using Tables.Input;
using Tables.Input.Bytes;
using Tables.Validation.Requests;

namespace Tables.Generator.Checking;

/// <summary>What the tool does with a file of tables, and the page and the packages do not.</summary>
internal static class TableFiles
{
    private static readonly string[] OfWorkbooks = [".xlsx", ".xlsm", ".xltx", ".xltm"];
    private static readonly string[] OfOtherBinaries = [".xls", ".xlsb", ".ods", ".pdf", ".docx", ".doc", ".odt", ".zip"];
    private static readonly string[] OfTextFormats = [".csv", ".tsv", ".json", ".md", ".tex", ".html", ".htm"];

    /// <summary>A PDF is read as its text.</summary>
    public static InputFile Open(TableCheck check, ByteSource source, out bool isPdf)
    {
        isPdf = source.Head.AsSpan().StartsWith("%PDF"u8);
        if (!isPdf)
        {
            return check.Open(source);
        }

        using (source)
        {
            PdfText text = PdfText.Read(source);
            return check.Open(ByteSource.InMemory(text.Bytes), text.LineName);
        }
    }

    /// <summary>A corrected copy is in the format of the original, and its name must not say otherwise.</summary>
    public static void RequireFitName(string? copy, string original, InputFile file, bool isPdf)
    {
        if (copy is null)
        {
            return;
        }

        if (isPdf)
        {
            throw new InputException("a PDF cannot be corrected. Without --corrected, the report gives each right value.");
        }

        (string wanted, string own) = (ExtensionOf(copy), ExtensionOf(original));
        bool isOtherText = OfTextFormats.Contains(wanted) && own is not ("" or ".txt") && wanted[..Math.Min(4, wanted.Length)] != own[..Math.Min(4, own.Length)];
        bool isOtherFormat = file.IsWorkbook
            ? wanted.Length > 0 && !OfWorkbooks.Contains(wanted)
            : OfWorkbooks.Contains(wanted) || OfOtherBinaries.Contains(wanted) || isOtherText;
        if ((wanted != own && isOtherFormat) || (IsPacked(copy) && !file.Source.WasPacked))
        {
            string right = own.Length > 0 ? own : file.IsWorkbook ? OfWorkbooks[0] : ".txt";
            throw new InputException($"--corrected writes your file in its own format, which {Path.GetFileName(copy)} does not name. End the name in {right}.");
        }
    }

    private static bool IsPacked(string path) => path.EndsWith(".gz", StringComparison.OrdinalIgnoreCase);

    private static string ExtensionOf(string path) => Path.GetExtension(IsPacked(path) ? path[..^3] : path).ToLowerInvariant();
}
