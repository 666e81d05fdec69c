using System.IO.Compression;
using Tables.Catalogue.Wording;
using Tables.Input;
using Tables.Input.Rows;
using Tables.Validation.Faults;

namespace Tables.Validation.Correction;

/// <summary>A user's own file with the wrong numbers put right, and every other byte as it was.</summary>
internal static class CorrectedFile
{
    public const int Largest = 100 << 20;

    /// <param name="file">The file.</param>
    /// <param name="found">What is wrong with it.</param>
    /// <param name="assess">Judges another file as that one was judged.</param>
    public static byte[] Of(InputFile file, Assessment found, Func<InputFile, Assessment> assess)
    {
        try
        {
            byte[] bytes = found.Passes ? BytesOf(file) : Corrected(file, found, assess);
            return file.Source.WasPacked ? Packed(bytes) : bytes;
        }
        catch (InputException failure)
        {
            throw new InputException($"the file cannot be corrected: {failure.Message.TrimEnd('.')}. The report's should_read gives each right value.");
        }
    }

    public static byte[] BytesOf(InputFile file)
    {
        using Stream stream = file.Source.Open();
        byte[] bytes = stream.Length <= Largest ? new byte[stream.Length] : throw new InputException($"it is larger than the limit of {Largest >> 20} MB");
        stream.ReadExactly(bytes);
        return bytes;
    }

    private static byte[] Corrected(InputFile file, Assessment found, Func<InputFile, Assessment> assess)
    {
        byte[] bytes = found.Table is WorkbookTable workbook
            ? CorrectedWorkbook.Bytes(BytesOf(file), workbook, found)
            : new CorrectedText(BytesOf(file), file, found).Bytes();

        // No file is handed over on trust.
        using InputFile result = file.With(bytes);
        Assessment again = assess(result);
        if (again.Faults is [var fault, ..] && again.Verdicts[fault.Index].Claim is var claim)
        {
            throw new InputException($"{again.Table.Place(claim.Row, claim.Column)} would still be wrong");
        }

        return again.Verdicts.Length == found.Verdicts.Count(verdict => verdict.Expected.Value is not null)
            ? bytes
            : throw new InputException("it would no longer be read as the same table");
    }

    private static byte[] Packed(byte[] bytes)
    {
        using MemoryStream packed = new();
        using (GZipStream gzip = new(packed, CompressionLevel.Optimal))
        {
            gzip.Write(bytes);
        }

        return packed.ToArray();
    }
}
