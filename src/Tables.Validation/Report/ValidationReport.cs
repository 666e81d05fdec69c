using Tables.Catalogue.Cells;
using Tables.Catalogue.Wording;
using Tables.Documents;
using Tables.Validation.Faults;

namespace Tables.Validation.Report;

/// <summary>A file's assessment as a document.</summary>
/// <param name="file">The assessment.</param>
/// <param name="precision">The digits to show.</param>
/// <param name="isCorrected">Whether a corrected file goes with it.</param>
internal sealed class ValidationReport(FileAssessment file, Precision precision, bool isCorrected = false)
{
    /// <summary>The file's name, if it has one.</summary>
    public string Name { get; init; } = "";

    /// <summary>The methods that some files were checked against.</summary>
    public static string MethodsOf(IEnumerable<FileAssessment> files) =>
        string.Join(", ", files.SelectMany(each => each.Verdicts).Select(verdict => verdict.Claim.Cell.Method).Distinct().DefaultIfEmpty().Select(method => method.Name()));

    /// <summary>The findings and the reader's notes.</summary>
    public IEnumerable<string> Summary() =>
        [.. isCorrected && file.Caution() is { } caution ? [caution] : Array.Empty<string>(), file.Headline(), .. file.OfTables(), .. file.Notes()];

    public Document Document() => new(
        "Validation report",
        MethodsOf([file]),
        CellRecords.Of([(Name, file)], precision),
        Summary().Select(line => (Block)new Paragraph(line)).Concat(Lists()));

    /// <summary>All the cells, right or wrong, in the order in which they stand.</summary>
    public IEnumerable<Block> EveryCell() => CellLists().Where(lists => lists.HasCells).Select(lists => lists.EveryCell());

    /// <summary>The wrong cells of each table, by kind.</summary>
    public IEnumerable<Block> Lists()
    {
        IEnumerable<Block> lists = CellLists().SelectMany(table => table.ByKind());
        bool hasGross = file.Tables.Any(table => table.Of(FaultKind.Gross).Length > 0);
        Paragraph legend = new(
            "The true rate is the share of clean rows or samples that the given value flags; for a Bonferroni table, a bound on it."
            + (hasGross ? " An error is gross if it moves that rate by more than a tenth." : ""));
        return file.Verdicts.Any(verdict => verdict.Rate is not null) ? lists.Append(legend) : lists;
    }

    private IEnumerable<CellLists> CellLists() =>
        file.Tables.Select((table, index) => new CellLists(table, precision, file.Tables.Length > 1 ? index + 1 : null));
}
