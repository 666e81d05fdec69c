using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using Tables.Catalogue.Wording;

namespace Tables.Input.Bytes;

/// <summary>A file is in a format that is not read, or holds nothing that is.</summary>
internal sealed class ForeignFormatException(string message) : InputException(message);

/// <summary>Knows the formats that are not read by their signatures, and says how to export them.</summary>
internal static partial class ForeignFormats
{
    private const string Unpack = "unpack it, and give the file inside", Markup = "an HTML or XML file";

    // The patterns are matched against the first bytes, read as Latin-1.
    private static readonly (string Signature, string Name, string Advice)[] Known =
    [
        (@"^\$FL[23]|^.{0,300}SPSS PORT FILE", "an SPSS file", "in SPSS, use File > Export > CSV Data"),
        (@"^<stata_dta>|^[\x66-\x73][\x01\x02]\x01", "a Stata file", "in Stata, run: export delimited data.csv"),
        (@"^\0{12}\xC2\xEA\x81[\x60\x63]|^HEADER RECORD\*{7}|^\*\*COMPRESSED\*\*", "a SAS file", "in SAS, run PROC EXPORT with DBMS=CSV"),
        (@"^RD[ABX][23]\n|^[XB]\n\0{0,3}[\x02\x03]\0|^A\n[23]\n\d{6}\n", "an R data file", "in R, load it and call write.csv(data, \"data.csv\")"),
        (@"^PAR1[\x00-\x1F]|^PAR1.*\0", "a Parquet file", "in pandas, call read_parquet(file).to_csv(\"data.csv\")"),
        (@"^ARROW1\0|^FEA1.*\0", "an Arrow or Feather file", "in pandas, call read_feather(file).to_csv(\"data.csv\")"),
        (@"^%PDF", "a PDF file", "copy its table into a text file, or run: pdftotext -layout FILE"),
        (@"^SQLite format 3\0", "an SQLite database", "export one table as CSV"),
        (@"^MATLAB \d\.\d MAT-file", "a MATLAB file", "in MATLAB, call writetable(data, \"data.csv\")"),
        (@"^\x89HDF", "an HDF5 file", "export one table as CSV"),
        (@"^\x93NUMPY", "a NumPy file", "in Python, call numpy.savetxt with a header"),
        (@"^\x80[\x02-\x05]", "a Python pickle", "in pandas, call to_csv(\"data.csv\")"),
        (@"^BZh[1-9]1AY&SY", "packed with bzip2, as some R data files are", Unpack + "; in R, call write.csv"),
        (@"^\xFD7zXZ\0", "packed with xz, as some R data files are", Unpack + "; in R, call write.csv"),
        (@"^\x28\xB5\x2F\xFD", "packed with Zstandard", Unpack),
        (@"^7z\xBC\xAF|^Rar!\x1A|^.{257}ustar[\0 ]", "an archive of files", Unpack),
        (@"^\x1F\x8B", "packed with gzip twice", Unpack),
        (@"^\x89PNG|^\xFF\xD8\xFF", "a picture", "type its table into a text file"),
        (@"^\{\\rtf", "an RTF document", "copy its table into a text file"),
        (@"^<\?xml.*<office:document", "an OpenDocument file", "save it as .xlsx or .csv"),
        (@"^(?:\xEF\xBB\xBF)?\s*<(?i:\?xml|!doctype html|html|table)[\s>]", Markup,
            "open it in a spreadsheet program, and save it as .xlsx or .csv"),
    ];

    public static bool IsZip(byte[] head) =>
        head is [(byte)'P', (byte)'K', 3, 4, ..] or [(byte)'P', (byte)'K', 5, 6, ..];

    /// <param name="source">A file.</param>
    /// <param name="allowsMarkup">Whether HTML and XML will do, as they do where only the numbers are wanted.</param>
    public static void Refuse(ByteSource source, bool allowsMarkup = false)
    {
        if (IsZip(source.Head))
        {
            RefuseOtherZip(source);
            return;
        }

        // Ordinary text is let through before a score of patterns is compiled.
        string head = Encoding.Latin1.GetString(source.Head);
        foreach ((string signature, string name, string advice) in MayBeForeign().IsMatch(head) ? Known : [])
        {
            if (!(allowsMarkup && name == Markup) && Regex.IsMatch(head, signature, RegexOptions.Singleline))
            {
                throw Refusal(name, advice);
            }
        }
    }

    private static void RefuseOtherZip(ByteSource source)
    {
        string[] parts;
        try
        {
            using ZipArchive archive = new(source.Open());
            parts = [.. archive.Entries.Select(entry => entry.FullName.Replace('\\', '/'))];
        }
        catch (Exception failure) when (failure is InvalidDataException or IOException or ArgumentException)
        {
            throw new InputException("the workbook or zip file is corrupt or cut short.");
        }

        bool Has(string start) => parts.Any(part => part.StartsWith(start, StringComparison.OrdinalIgnoreCase));
        if (Has("word/") || Has("ppt/"))
        {
            throw Refusal("a Word or PowerPoint document", "copy its table into a text file");
        }

        if (Has("mimetype") || Has("content.xml"))
        {
            throw Refusal("an OpenDocument file", "save it as .xlsx or .csv");
        }

        if (Has("Index/Document.iwa"))
        {
            throw Refusal("an Apple Numbers file", "use File > Export To > Excel or CSV");
        }

        if (!Has("xl/") && !Has("[Content_Types].xml"))
        {
            throw Refusal($"a zip archive of {Plain.List([.. parts.Select(Plain.Quote).DefaultIfEmpty("nothing")], 3)}", Unpack);
        }
    }

    private static ForeignFormatException Refusal(string name, string advice) =>
        new($"this is {name}, which is not read; {advice}.");

    [GeneratedRegex(@"[\x00-\x08\x0E-\x1F\x80-\xFF]|^\s*[$%<{*]|^(?:HEADER|RDA|A\n|PAR1|MATLAB|BZh)|SPSS")]
    private static partial Regex MayBeForeign();
}
