using Tables.Catalogue.Running;
using Tables.Catalogue.Wording;
using Tables.Validation.Found;
using Tables.Validation.Judging;

namespace Tables.Validation.Faults;

/// <summary>All that is found of a file: each of its tables, judged on its own.</summary>
internal sealed class FileAssessment
{
    public FileAssessment(IReadOnlyList<FoundTable> tables, Judge judge, Workers workers, Action<double>? progress = null)
    {
        Judge = judge;
        (double all, int done) = (tables.Sum(table => table.Claims.Count), 0);
        Assessment Assess(FoundTable table)
        {
            Assessment found = new(table, judge, workers, share => progress?.Invoke((done + (share * table.Claims.Count)) / all));
            done += table.Claims.Count;
            return found;
        }

        Tables = [.. tables.Select(Assess)];
        if (!Verdicts.Any(verdict => verdict.Expected.Value is not null))
        {
            throw new InputException($"no cell could be checked: none of them exists, as each {Verdicts.First().Expected.Note}.");
        }
    }

    public Judge Judge { get; }

    public required Strictness Strictness { get; init; }

    /// <summary>In the order of the file. Those that neither witness knows have no verdicts.</summary>
    public Assessment[] Tables { get; }

    public IEnumerable<Verdict> Verdicts => Tables.SelectMany(table => table.Verdicts);

    public int CellCount => Tables.Sum(table => table.Verdicts.Length);

    public int WrongCount => Tables.Sum(table => table.Faults.Length);

    public int AllowedCount => Tables.Sum(table => table.Faults.Count(fault => Strictness.Allows(table.Verdicts[fault.Index])));

    public int UncheckedCount => Tables.Sum(table => table.Table.Unchecked.Count);

    public bool Passes => Tables.All(Strictness.Passes);
}
