using Tables.Catalogue.Statistics;
using Tables.Generator.Input.Layout;
using Tables.Generator.Input.Rows;
using Tables.Generator.Input.Syntax;

namespace Tables.Generator.Validation.Headers;

/// <summary>Reads the last lines of some text as a header, if they are one.</summary>
/// <param name="table">The file.</param>
/// <param name="chosenColumn">The user's name for the one column of values.</param>
/// <param name="isNGiven">Whether the user gave n, so that the table need not.</param>
internal sealed class HeaderReader(InputTable table, string? chosenColumn, bool isNGiven)
{
    private const int MostUpperRows = 3;

    /// <param name="rows">The lines since the last row of data. The header ends at the last of them.</param>
    public Header? Read(IReadOnlyList<Row> rows)
    {
        Row[] near = [.. rows.Skip(rows.Count - MostUpperRows - 2).Where(row => !(table.IsSpaced && HeadingCells.IsProse(row)))];
        if (near.Length == 0 || near[^1].Number != rows[^1].Number)
        {
            return null;
        }

        // The name of the first column may stand on a line of its own, under the labels.
        string[][] cells = [.. near.Select(row => HeadingCells.Of(row, table.IsSpaced))];
        bool endsInStub = cells.Length > 1 && cells[^1].Where(cell => cell.Length > 0).ToArray() is [var stub] && Keys.Of(stub) is not null;
        int main = cells.Length - (endsInStub ? 2 : 1);
        string[] names = cells[main];
        string[][] others = [.. cells[(main + 1)..], .. cells[..main].Reverse()];

        (Key? across, bool isInPerCent) = WhatRunsAcross(names, others.FirstOrDefault(row => !endsInStub || row != cells[^1]) ?? []);
        Facts rowFacts = SidesInStub(names);
        string[] complete = WithStub(names, others, out bool isBare);
        if (Classify(complete, across, isInPerCent) is not (var values, var ignored))
        {
            return null;
        }

        List<int> lines = [.. near[main..].Select(row => row.Number)];
        values = [.. values.Select(column => column with { Facts = column.Facts.Over(rowFacts) })];
        for (int upper = main - 1; upper >= 0 && Groups(near[upper], cells[upper], complete, values) is { } groups; upper--)
        {
            string source = $"the header at {table.Place(near[upper].Number)}";
            values = [.. values.Zip(groups, (column, facts) => column with { Group = new Statement(column.Group?.Facts.Over(facts) ?? facts, source) })];
            lines.Add(near[upper].Number);
        }

        return new Header(complete, MarkHalves(values), ignored, [.. lines]) { IsBare = isBare };
    }

    private static ValueColumn[] MarkHalves(ValueColumn[] values)
    {
        static Tail? TailOf(ValueColumn column) => column.Facts.Tail ?? column.Group?.Facts.Tail;
        bool hasBoth = values.Any(column => TailOf(column) == Tail.Lower) && values.Any(column => TailOf(column) == Tail.Upper);
        return [.. values.Select(column => column with { IsHalf = hasBoth && TailOf(column) is not null && !column.Keys.ContainsKey(Key.Tail) })];
    }

    /// <summary>A row of levels may start with "one tail" or "two tails".</summary>
    private static Facts SidesInStub(string[] cells) => new() { IsOneSided = cells.Length > 0 ? Phrases.InCaption(cells[0]).IsOneSided : null };

    /// <summary>What bare labels stand for: the corner says, or a heading over them all, or else it is whichever of n and p is not down.</summary>
    private static (Key? Key, bool IsInPerCent) WhatRunsAcross(string[] names, string[] upper)
    {
        Key?[] down = [.. names.Select(Keys.Of)];
        string? corner = names.FirstOrDefault(name => Keys.Across(name) is not null);
        string? spanning = upper.Skip(1).LastOrDefault(cell => Keys.Of(cell) is not null);
        if (corner is not null || spanning is not null)
        {
            return corner is not null ? (Keys.Across(corner), Keys.IsInPerCent(corner)) : (Keys.Of(spanning ?? ""), Keys.IsInPerCent(spanning ?? ""));
        }

        bool isPDown = (down.Contains(Key.P) || down.Contains(Key.Coefficients)) && !down.Contains(Key.N) && !down.Contains(Key.Degrees);
        return (isPDown ? Key.N : null, false);
    }

    /// <summary>Gives a row of bare labels the heading of its first column: from a neighbouring line, or else n.</summary>
    private string[] WithStub(string[] names, string[][] others, out bool isBare)
    {
        if (table.IsSpaced && names is [var n, var p, _, ..] && Keys.Of(n) == Key.N
            && Keys.Of(p) == Key.P && names[2..].All(name => HeadingCells.Label(name)?.P is not null))
        {
            isBare = false;
            return [n, .. names[2..]];
        }

        string? named = others.Take(2).Select(row => row.FirstOrDefault(cell => cell.Length > 0))
            .FirstOrDefault(cell => cell is not null && Keys.Of(cell) is Key.N or Key.Degrees or Key.P);
        bool startsWithRemark = names.Length > 1
            && (SidesInStub(names) != Facts.None || (named is not null && Keys.Of(names[0]) is Key.Alpha or Key.Level or Key.Confidence));
        string[] labels = startsWithRemark ? names[1..] : [.. names.SkipWhile(name => name.Length == 0)];
        bool hasRoom = table.IsSpaced || labels.Length < names.Length;
        isBare = hasRoom && HeadingCells.AreBareLabels(labels, mayRestart: named is not null);
        if (!isBare)
        {
            // Row names that R or pandas wrote have no heading, and are n if nothing else is.
            bool isUnheaded = names is ["", ..] && named is not null && names.All(name => Keys.Of(name) is null);
            return isUnheaded ? [named ?? "", .. names[1..]] : names;
        }

        // "p" alone above the labels names them, and not the first column.
        bool namesLabels = named is not null && Keys.Of(named) == Key.P && !others.Take(2).Any(row => row.Skip(1).Any(cell => Keys.Of(cell) == Key.N));
        string[] before = names[..Math.Max(0, names.Length - labels.Length - 1)];
        return [.. before, named is null || namesLabels ? "n" : named, .. labels];
    }

    private (ValueColumn[] Values, string[] Ignored)? Classify(string[] names, Key? across, bool isInPerCent)
    {
        HeaderColumns columns = new(chosenColumn);
        foreach ((int index, string name) in names.Index().Where(item => item.Item.Length > 0))
        {
            columns.Add(index, name, across, isInPerCent);
        }

        ValueColumn[] values = columns.Finish(names);
        if (values.Length == 0)
        {
            return null;
        }

        IReadOnlyDictionary<Key, int> keys = values[0].Keys;
        bool hasSize = keys.ContainsKey(Key.N) || keys.ContainsKey(Key.Degrees) || (keys.Count > 0 && (isNGiven || values[0].Facts != Facts.None));
        bool isMostlyUnknown = table.IsSpaced && columns.Ignored.Count > keys.Count + values.Length;
        return hasSize && !isMostlyUnknown ? (values, [.. columns.Ignored]) : null;
    }

    /// <summary>What an upper row of headings says about each column of values, or null if it is no such row.</summary>
    private Facts[]? Groups(Row upper, string[] cells, string[] names, ValueColumn[] values)
    {
        Key? across = cells.Length > 1 ? Keys.Of(cells[0]) is not (Key.N or Key.Degrees) and var key ? key : null : null;
        Facts? Read(string cell) => HeadingCells.Label(cell, across, cells.Length > 0 && Keys.IsInPerCent(cells[0]) && across is not null);
        Facts sides = SidesInStub(cells);
        if (!table.IsSpaced)
        {
            string[] spread = HeaderShapes.Spread(upper, new Row(0, [.. names.Select(name => new Field(name))]));
            Facts?[] facts = [.. values.Select(column => Read(spread[column.Index]))];
            bool isCaption = upper.FilledCount == 1 && !upper[0].IsEmpty;
            return isCaption || facts.All(each => each is null) ? null : [.. facts.Select(each => each?.Over(sides) ?? Facts.None)];
        }

        // Spaces do not show where a heading ends, so each group takes one run of the labels under it.
        Facts?[] groups = [.. cells.SkipWhile((cell, i) => i == 0 && (Keys.Of(cell) is not null || sides != Facts.None)).Select(Read)];
        int[] runs = Runs([.. values.Select(column => names[column.Index])], groups.Length);
        return groups.Length > 1 && groups.All(group => group is not null) && runs[^1] == groups.Length - 1
            ? [.. runs.Select(run => groups[run]?.Over(sides) ?? Facts.None)]
            : null;
    }

    /// <summary>The number of each label's run. A run ends where a label comes again; if none does, the runs are of one length.</summary>
    private static int[] Runs(string[] labels, int count)
    {
        if (labels.Distinct().Count() == labels.Length && count > 0 && labels.Length % count == 0)
        {
            return [.. labels.Select((_, i) => i / (labels.Length / count))];
        }

        HashSet<string> seen = [];
        int[] runs = new int[labels.Length];
        for (int i = 0, run = 0; i < labels.Length; i++)
        {
            if (!seen.Add(labels[i]))
            {
                seen = [labels[i]];
                run++;
            }

            runs[i] = run;
        }

        return runs;
    }
}
