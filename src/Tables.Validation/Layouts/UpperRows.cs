using Tables.Input.Layout;
using Tables.Input.Rows;
using Tables.Input.Syntax;
using Tables.Validation.Headers;

namespace Tables.Validation.Layouts;

/// <summary>Reads a row of headings that each span several columns.</summary>
internal static class UpperRows
{
    /// <summary>What the row says about each column of values, or null if it is no such row.</summary>
    public static Facts[]? Read(HeadingRow upper, string[] names, ValueColumn[] values)
    {
        Facts?[]? groups = upper.IsSpaced ? OverRuns(upper, names, values) : OverColumns(upper, names, values);
        Facts sides = new() { Sides = upper.Sides };
        return groups is null ? null : [.. groups.Select(group => group?.Over(sides) ?? Facts.None)];
    }

    private static Facts? Label(HeadingRow upper, string cell)
    {
        Across first = Across.Under(upper[0]);
        Across named = upper.Cells.Length > 1 && first.Key is not (null or Key.N or Key.Degrees) ? first : default;
        return Labels.Read(cell, Keys.Across(upper[0]) ?? named);
    }

    private static Facts?[]? OverColumns(HeadingRow upper, string[] names, ValueColumn[] values)
    {
        static Row AsRow(string[] cells) => new(0, [.. cells.Select(cell => new Field(cell))]);
        string[] spread = HeaderShapes.Spread(AsRow(upper.Cells), AsRow(names));
        Facts?[] facts = [.. values.Select(column => Label(upper, spread[column.Index]))];

        // A comma may part a caption, but leaves no gap where a heading spans columns.
        bool isCaption = upper[0].Length > 0
            && (upper.FilledCount == 1 || (Phrases.InCaption(upper[0]).Measure is not null && upper.FilledCount == 2));
        return isCaption || facts.All(each => each is null) ? null : facts;
    }

    /// <summary>Spaces do not show where a heading ends, so each group takes one run of the labels under it.</summary>
    private static Facts?[]? OverRuns(HeadingRow upper, string[] names, ValueColumn[] values)
    {
        bool startsWithName = Keys.Of(upper[0]) is not null || upper.Sides is not null;
        IEnumerable<string> labels = upper.Cells.Skip(startsWithName ? 1 : 0)
            .Where(cell => cell.Length > 0 && cell != upper[0] || !startsWithName);
        Facts?[] groups = [.. labels.Select(cell => Label(upper, cell))];
        int[] runs = Runs([.. values.Select(column => names[column.Index])], groups.Length);
        return groups.Length > 1 && groups.All(group => group is not null) && runs[^1] == groups.Length - 1
            ? [.. runs.Select(run => groups[run])]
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
