using Tables.Catalogue.Running;
using Tables.Input.Syntax;
using Tables.Validation.Causes;
using Tables.Validation.Claims;
using Tables.Validation.Found;
using Tables.Validation.Judging;

namespace Tables.Validation.Faults;

/// <summary>All that is found of a table's claims: which hold, what is wrong with the others, and why.</summary>
internal sealed class Assessment
{
    private readonly Dictionary<int, Fault> byIndex;
    private readonly int unexplainedCount;
    private readonly RightNumbers right;

    public Assessment(FoundTable table, Judge judge, Workers workers, Action<double>? progress = null)
    {
        (Table, Judge) = (table, judge);
        UsualDigits digits = new(table.Claims);

        // Small chunks share out a few slow cells, and large ones spare many quick cells the handing over.
        int chunk = Math.Clamp(table.Claims.Count / 200, 16, 1000);
        Verdicts = workers.Map(table.Claims, claim => judge.Decide(digits.WithZeroPadded(claim)), chunk, progress);
        Explanation = Explanation.Find(Verdicts, judge, workers);
        right = new RightNumbers(digits, judge);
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

    public FoundTable Table { get; }

    public Judge Judge { get; }

    public Verdict[] Verdicts { get; }

    public Explanation? Explanation { get; }

    /// <summary>The wrong cells, the most harmful first.</summary>
    public Fault[] Faults { get; }

    public bool Passes => Faults.Length == 0;

    /// <summary>Whether the cells without a cause are few enough to be misprints, and not some mistake that is unknown here.</summary>
    public bool HasLoneMisprints => Explanation is not null || 4 * unexplainedCount <= Verdicts.Length;

    /// <summary>Whether the user has stated the question and the cause is known, so that every cell should answer that question.</summary>
    public bool IsRewritten => Table.IsStated && Explanation is { Cause.MayBeUndone: true };

    /// <summary>What a wrong cell should read. A misprint in a table that is right for another question should answer that one.</summary>
    /// <param name="index">The place of its verdict.</param>
    /// <param name="mustHold">Whether to add digits until it meets a tolerance.</param>
    public Numeral? ShouldRead(int index, bool mustHold = false)
    {
        Verdict verdict = Verdicts[index];
        return Explanation is { Cause.MayBeUndone: false } && Explanation.Cells[index].Explains
            ? null
            : right.For(OtherQuestion(index) is { } slip ? verdict with { Expected = verdict.Claim.Expected(slip) } : verdict, mustHold);
    }

    /// <summary>The question that <see cref="ShouldRead"/> answers, in words.</summary>
    public string QuestionOf(int index) => OtherQuestion(index) switch
    {
        null => Description.Of([Verdicts[index].Claim]),
        { Instead: { } other } => Description.Of([other]),
        _ => $"{Description.Of([Verdicts[index].Claim])}; allowing for {Explanation?.Cause.Name}",
    };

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

    private Slip? OtherQuestion(int index) =>
        !Verdicts[index].Holds && !IsRewritten && Explanation?.Cells[index] is { Fits: false } ? Explanation.Cause.For(Verdicts[index].Claim) : null;

    private static bool IsMoreThanRounding(Fault fault) =>
        fault.Kind is FaultKind.Gross or FaultKind.NoSuchCell or FaultKind.Explained || (fault.Kind == FaultKind.Slight && fault.Units > Nearness.FewUnits);
}
