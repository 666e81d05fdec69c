using System.IO.Compression;
using Tables.Catalogue.Wording;
using Tables.Input;
using Tables.Input.Rows;
using Tables.Validation.Faults;

namespace Tables.Validation.Correction;

/// <summary>A user's own file with its misprints put right, and every other byte as it was.</summary>
/// <param name="Bytes">The copy.</param>
/// <param name="Changed">How many numbers differ in it.</param>
/// <param name="Left">A sentence for each reason why wrong numbers were left.</param>
internal sealed record CorrectedFile(byte[] Bytes, int Changed, string[] Left)
{
    public const int Largest = 100 << 20;

    /// <param name="file">The file.</param>
    /// <param name="found">What is wrong with it.</param>
    /// <param name="assess">Judges another file as that one was judged.</param>
    public static CorrectedFile Of(InputFile file, FileAssessment found, Func<InputFile, FileAssessment> assess)
    {
        try
        {
            Repairs[] tables = Array.ConvertAll(found.Tables, table => new Repairs(table));
            Repair[] repairs = [.. tables.SelectMany(table => table.Made)];
            byte[] bytes = repairs.Length == 0 ? BytesOf(file) : Corrected(file, found, repairs, copy => Verify(file.With(copy), found, repairs, assess));
            return new CorrectedFile(file.Source.WasPacked ? Packed(bytes) : bytes, repairs.Length, [.. tables.SelectMany(table => table.Left)]);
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

    private static byte[] Corrected(InputFile file, FileAssessment found, Repair[] repairs, Action<byte[]> verify)
    {
        if (!file.IsWorkbook)
        {
            byte[] text = new CorrectedText(file).With(repairs, found.Verdicts.Select(verdict => verdict.Claim));
            verify(text);
            return text;
        }

        CorrectedWorkbook workbook = new(BytesOf(file), (WorkbookTable)file.Table, repairs);
        verify(workbook.WithOldResults());
        return workbook.Finished();
    }

    /// <summary>No file is handed over on trust. The copy must have all the cells, and be wrong only where it was left so.</summary>
    private static void Verify(InputFile copy, FileAssessment found, Repair[] repairs, Func<InputFile, FileAssessment> assess)
    {
        using (copy)
        {
            FileAssessment again = assess(copy);
            HashSet<(string?, int, string)> written = [.. repairs.Select(repair => (repair.Part.Sheet?.Name, repair.Claim.Row, repair.Right?.Text ?? ""))];
            IEnumerable<Repair> remaining = again.Tables.SelectMany(table => new Repairs(table).Made);
            if (remaining.FirstOrDefault(repair => written.Contains((repair.Part.Sheet?.Name, repair.Claim.Row, repair.Right?.Text ?? ""))) is { } missed)
            {
                throw new InputException($"{missed.Part.Place(missed.Claim)} would still be wrong");
            }

            if (again.CellCount - again.WrongCount < found.CellCount - found.WrongCount)
            {
                throw new InputException("it would no longer be read as the same table");
            }
        }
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
