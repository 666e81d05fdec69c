using Tables.Catalogue.Wording;
using Tables.Input;
using Tables.Validation.Claims;
using Tables.Validation.Correction;
using Tables.Validation.Faults;
using Tables.Validation.Judging;
using Tables.Validation.Scanning;

namespace Tables.Generator.Checking;

/// <summary>A stretch of one line of a text. Lines and columns count from 1, and the end is the column after the last.</summary>
internal sealed record Region(int Line, int Column, int EndColumn);

/// <summary>A wrong cell, as an editor or a code host shows it.</summary>
/// <param name="Path">Its file.</param>
/// <param name="Fault">What is wrong with it.</param>
/// <param name="Message">The same in words.</param>
/// <param name="IsAllowed">Whether the user lets it pass.</param>
internal sealed record WrongCell(string Path, Fault Fault, string Message, bool IsAllowed)
{
    /// <summary>Where it is written, unless the file is a workbook or a PDF.</summary>
    public Region? Region { get; init; }

    /// <summary>What to write there, if it is a misprint.</summary>
    public string? Fix { get; init; }

    /// <summary>Real blunders come first.</summary>
    public static IEnumerable<WrongCell> Ranked(IEnumerable<WrongCell> cells) =>
        cells.OrderBy(cell => cell.IsAllowed).ThenBy(cell => cell.Fault.Kind).ThenByDescending(cell => cell.Fault.Kind == FaultKind.Gross ? cell.Fault.Harm : 0);

    public static WrongCell[] In(string path, InputFile file, FileAssessment found, bool isText)
    {
        (Assessment Table, Fault Fault)[] faults = [.. found.Tables.SelectMany(table => table.Faults.OrderBy(fault => fault.Index), (table, fault) => (table, fault))];
        Spots? spots = isText && faults.Length > 0 ? Spots.Find(file, found) : null;
        WrongCell Of(Assessment table, Fault fault)
        {
            Verdict verdict = table.Verdicts[fault.Index];
            Region? region = spots?.RegionOf(verdict.Claim);
            string message = (region is null ? $"{table.Table.Part.Place(verdict.Claim)}: " : "") + MessageOf(table, fault);
            return new WrongCell(path, fault, Plain.OneLine(message), found.Strictness.Allows(verdict)) { Region = region, Fix = spots?.FixOf(verdict.Claim) };
        }

        return [.. faults.Select(each => Of(each.Table, each.Fault))];
    }

    private static string MessageOf(Assessment table, Fault fault)
    {
        Verdict verdict = table.Verdicts[fault.Index];
        string given = Plain.Shorten(verdict.Claim.Given.Text, 24);
        string finding = table.ShouldRead(fault.Index) is { } right ? $"{given} should read {right.Text}"
            : verdict.Expected.Value is null ? $"{given} stands where no value exists"
            : $"{given} is right for another question";
        string cause = fault.Kind switch
        {
            FaultKind.Explained => $" Cause: {table.CauseOf(fault)}.",
            FaultKind.LastDigit => " It is one unit out.",
            FaultKind.Gross when verdict.Rate is { } rate => $" Its false-alarm rate is {Numbers.Percent(rate)}.",
            _ => "",
        };
        return $"{finding} ({table.QuestionOf(fault.Index)}).{cause}";
    }

    /// <summary>Where a text's wrong cells are written, and the edits that mend them.</summary>
    private sealed class Spots(Lines lines, IReadOnlyDictionary<Claim, WrittenNumber> places, Dictionary<Claim, Edit> edits)
    {
        public static Spots? Find(InputFile file, FileAssessment found)
        {
            try
            {
                CorrectedText text = new(file);
                IEnumerable<Claim> wrong = found.Verdicts.Where(verdict => !verdict.Holds).Select(verdict => verdict.Claim);
                IReadOnlyDictionary<Claim, WrittenNumber> places = text.Places(found.Tables[0].Table.Part, wrong);

                // Fortran's 3*2.262 stands for several cells, and takes more than one number to mend.
                HashSet<(int, int)> shared = [.. found.Verdicts.CountBy(verdict => (verdict.Claim.Row, verdict.Claim.Column))
                    .Where(same => same.Value > 1)
                    .Select(same => same.Key)];
                Repair[] repairs = [.. found.Tables.SelectMany(table => new Repairs(table).Made)
                    .Where(repair => places.ContainsKey(repair.Claim) && !shared.Contains((repair.Claim.Row, repair.Claim.Column)))];
                IEnumerable<KeyValuePair<Claim, Edit>> edits =
                    repairs.Zip(repairs.Length > 0 ? text.Edits(repairs) : [], (repair, edit) => KeyValuePair.Create(repair.Claim, edit));
                return new Spots(new Lines(text.Text), places, new(edits, ReferenceEqualityComparer.Instance));
            }
            catch (InputException)
            {
                // Each cell is then named by its place in the table.
                return null;
            }
        }

        public Region? RegionOf(Claim claim) => places.GetValueOrDefault(claim) is { } number && lines.At(number.Start) is var line
            ? new Region(line, number.Start - lines.StartOf(line) + 1, number.End - lines.StartOf(line) + 1)
            : null;

        public string? FixOf(Claim claim) => edits.GetValueOrDefault(claim)?.Text;
    }
}
