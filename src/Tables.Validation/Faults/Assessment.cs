using Tables.Catalogue.Running;
using Tables.Catalogue.Wording;
using Tables.Input.Rows;
using Tables.Validation.Causes;
using Tables.Validation.Claims;
using Tables.Validation.Judging;

namespace Tables.Validation.Faults;

/// <summary>All that is found of a file's claims: which hold, what is wrong with the others, and why.</summary>
internal sealed class Assessment
{
    private readonly Dictionary<int, Fault> byIndex;
    private readonly int unexplainedCount;

    public Assessment(ClaimList found, Judge judge, Workers workers, Action<double>? progress = null)
    {
        (Table, Judge) = (found.Table, judge);

        // Small chunks share out a few slow cells, and large ones spare many quick cells the handing over.
        int chunk = Math.Clamp(found.Claims.Count / 200, 16, 1000);
        Verdicts = workers.Map(found.Claims, judge.Decide, chunk, progress);
        if (!Verdicts.Any(verdict => verdict.Expected.Value is not null))
        {
            string reason = Verdicts is [var first, ..] ? "none of them exists, as each " + first.Expected.Note : "the table holds no values";
            throw new InputException($"no cell could be checked: {reason}.");
        }

        Explanation = Explanation.Find(Verdicts, judge, workers);
        Right = new RightNumbers(Verdicts, judge);
        int[] wrong = [.. Enumerable.Range(0, Verdicts.Length).Where(index => !Verdicts[index].Holds)];
        Fault[] faults = workers.Map(wrong, index => Fault.Of(index, Verdicts[index], Explanation, judge), chunk);

        // A lone zero is a misprint like any other.
        bool hasRun = faults.Count(fault => fault.Kind == FaultKind.Filler) > 1;
        Faults =
        [
            .. faults.Select(fault => fault.Kind == FaultKind.Filler && !hasRun ? fault with { Kind = FaultKind.Gross } : fault)
                .OrderByDescending(fault => fault.Harm)
                .ThenByDescending(fault => Verdicts[fault.Index].Error),
        ];
        byIndex = Faults.ToDictionary(fault => fault.Index);
        unexplainedCount = Faults.Count(IsMoreThanRounding);
    }

    public InputTable Table { get; }

    public Judge Judge { get; }

    public Verdict[] Verdicts { get; }

    public Explanation? Explanation { get; }

    public RightNumbers Right { get; }

    /// <summary>The wrong cells, the most harmful first.</summary>
    public Fault[] Faults { get; }

    public bool Passes => Faults.Length == 0;

    /// <summary>Whether the cells without a cause are few enough to be misprints, and not some mistake that is unknown here.</summary>
    public bool HasLoneMisprints => Explanation is not null || 4 * unexplainedCount <= Verdicts.Length;

    public Fault[] Of(FaultKind kind) => Array.FindAll(Faults, fault => fault.Kind == kind);

    public Fault? FaultAt(int index) => byIndex.TryGetValue(index, out Fault fault) ? fault : null;

    /// <summary>Why a cell is wrong, in a few words for a program; "" if that is not known.</summary>
    public string CauseOf(Fault fault) => fault.Kind switch
    {
        FaultKind.Explained => Explanation?.Cause.Name ?? "",
        FaultKind.Filler => "not tabulated",
        FaultKind.NoSuchCell => Explanation is null && HasLoneMisprints ? "misprint" : "",
        _ when !IsMoreThanRounding(fault) => "last digit",
        _ => HasLoneMisprints ? "misprint" : "",
    };

    private static bool IsMoreThanRounding(Fault fault) =>
        fault.Kind is FaultKind.Gross or FaultKind.NoSuchCell or FaultKind.Explained || (fault.Kind == FaultKind.Slight && fault.Units > Nearness.FewUnits);
}
