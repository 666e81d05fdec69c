using Tables.Catalogue.Wording;
using Tables.Generator.Hosting;
using Tables.Input;
using Tables.Input.Bytes;
using Tables.Validation.Correction;
using Tables.Validation.Faults;
using Tables.Validation.Requests;

namespace Tables.Generator.Checking;

/// <summary>What came of one file among many. With no assessment and no obstacle, it holds no table.</summary>
internal sealed record CheckedFile(string Path)
{
    public FileAssessment? Found { get; init; }

    public WrongCell[] WrongCells { get; init; } = [];

    /// <summary>Why it was not checked.</summary>
    public string? Obstacle { get; init; }

    /// <summary>Its corrected copy, if one was asked for and anything was changed.</summary>
    public byte[]? Mended { get; init; }

    /// <summary>Why any of its wrong numbers were not corrected.</summary>
    public string[] Left { get; init; } = [];

    /// <summary>Checks a file. Whatever stands in the way is recorded, and stops nothing.</summary>
    public static CheckedFile Of(Listed listed, TableCheck check, bool corrects)
    {
        try
        {
            return listed.Obstacle is null && (listed.IsNamed || Sieve.MayHoldTable(listed.Path))
                ? Check(listed, check, corrects)
                : new CheckedFile(listed.Path) { Obstacle = listed.Obstacle };
        }
        catch (ForeignFormatException) when (!listed.IsNamed)
        {
            return new CheckedFile(listed.Path);
        }
        catch (Exception failure) when (failure is InputException or ArithmeticException or IOException or UnauthorizedAccessException)
        {
            return new CheckedFile(listed.Path) { Obstacle = failure is UnauthorizedAccessException ? "permission denied." : failure.Message };
        }
    }

    private static CheckedFile Check(Listed listed, TableCheck check, bool corrects)
    {
        using InputFile file = TableFiles.Open(check, UserFiles.Open(listed.Path), out bool isPdf);
        FileAssessment? Assess(InputFile each) => listed.IsNamed ? check.Assess(each) : check.Search(each);
        if (Assess(file) is not { } found)
        {
            return new CheckedFile(listed.Path);
        }

        CheckedFile result = new(listed.Path) { Found = found, WrongCells = WrongCell.In(listed.Path, file, found, isText: !isPdf && !file.IsWorkbook) };
        try
        {
            CorrectedFile? copy = !corrects || found.WrongCount == 0 ? null
                : isPdf ? throw new InputException("a PDF cannot be corrected.")
                : CorrectedFile.Of(file, found, each => Assess(each) ?? throw new InputException("it would no longer be read as a table"));
            return result with { Mended = copy?.Changed > 0 ? copy.Bytes : null, Left = copy?.Left ?? [] };
        }
        catch (InputException refusal)
        {
            return result with { Left = [Plain.Capitalise(refusal.Message)] };
        }
    }
}
