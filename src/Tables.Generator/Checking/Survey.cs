using Tables.Catalogue.Wording;
using Tables.Documents;
using Tables.Validation.Faults;
using Tables.Validation.Report;

namespace Tables.Generator.Checking;

/// <summary>What came of many files.</summary>
/// <param name="files">In the order of their paths.</param>
/// <param name="isStrict">Whether finding no table is a failure.</param>
internal sealed class Survey(CheckedFile[] files, bool isStrict)
{
    private readonly (string Path, FileAssessment Found)[] withTables = [.. from file in files where file.Found is not null select (file.Path, file.Found)];

    public bool Passes => withTables.All(file => file.Found.Passes) && !(isStrict && withTables.Length == 0);

    public IEnumerable<WrongCell> WrongCells => WrongCell.Ranked(files.SelectMany(file => file.WrongCells));

    public IEnumerable<CheckedFile> NotChecked => files.Where(file => file.Obstacle is not null);

    /// <summary>The counts of files, tables, cells and errors.</summary>
    public string LastLine
    {
        get
        {
            FileAssessment[] found = Array.ConvertAll(withTables, file => file.Found);
            int tables = found.Sum(file => file.Tables.Count(table => table.Verdicts.Length > 0));
            (int wrong, int allowed) = (found.Sum(file => file.WrongCount), found.Sum(file => file.AllowedCount));
            (int Count, string Noun)[] skipped = [(found.Sum(file => file.UncheckedCount), "number"), (NotChecked.Count(), "file")];
            string[] left = [.. skipped.Where(each => each.Count > 0).Select(each => Numbers.Count(each.Count, each.Noun))];
            return $"{(Passes ? "PASS" : "FAIL")}: {Numbers.Count(files.Length, "file")}, {Numbers.Count(tables, "table")}, "
                + $"{Numbers.Count(found.Sum(file => file.CellCount), "cell")}, {Numbers.Count(wrong, "error")}{(allowed > 0 ? $" ({allowed:N0} allowed)" : "")}."
                + (tables == 0 ? " No table was found." : "")
                + (left.Length > 0 ? $" Not checked: {Plain.And(left)}." : "");
        }
    }

    /// <summary>A line for each table, each file that was not checked and each wrong cell, and then the counts.</summary>
    public IEnumerable<string> Lines() =>
    [
        .. withTables.SelectMany(file => file.Found.Tables, (file, table) => LineOf(file.Path, file.Found, table)),
        .. NotChecked.Select(file => $"not checked  {file.Path}: {file.Obstacle}"),
        .. WrongCells.Select(cell => $"{cell.Path}{(cell.Region is { } at ? $":{at.Line}:{at.Column}" : "")}: {(cell.IsAllowed ? "allowed: " : "")}{cell.Message}"),
        LastLine,
    ];

    public Document Document(Precision precision) => new(
        "Validation report",
        ValidationReport.MethodsOf(withTables.Select(file => file.Found)),
        CellRecords.Of(withTables, precision),
        Lines().Select(line => new Paragraph(line)));

    private static string LineOf(string path, FileAssessment file, Assessment table)
    {
        string outcome = table.Verdicts.Length == 0 ? "not checked" : file.Strictness.Passes(table) ? "pass" : "FAIL";
        string skipped = table.Table is { Claims.Count: > 0, Unchecked.Count: > 0 and int count } ? $" Not checked: {Numbers.Count(count, "more number")}." : "";
        string cause = table.Explanation is { Cause: var known } ? $" Cause: {known.Explanation}." : "";
        return $"{outcome}  {path}, {table.Table.Place}: {table.Tally()}{skipped}{cause}{table.Warning()?.Insert(0, " ")}";
    }
}
