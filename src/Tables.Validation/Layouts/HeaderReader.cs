using Tables.Catalogue.Statistics;
using Tables.Input.Rows;
using Tables.Validation.Claims;
using Tables.Validation.Headers;

namespace Tables.Validation.Layouts;

/// <summary>Reads the last lines of some text as a header, if they are one.</summary>
/// <param name="table">The file.</param>
/// <param name="options">What the user says of it.</param>
internal sealed class HeaderReader(InputTable table, Assumptions options)
{
    private const int MostLines = 5;

    /// <param name="rows">The lines since the last row of data. The header ends at the last of them.</param>
    public Header? Read(IReadOnlyList<Row> rows)
    {
        Row[] near = [.. rows.TakeLast(MostLines).Where(row => !(table.IsSpaced && HeadingRow.IsProse(row)))];
        if (near.Length == 0 || near[^1].Number != rows[^1].Number)
        {
            return null;
        }

        var lines = Lines.Of([.. near.Select(row => HeadingRow.Of(row, table))], areTabbed: table.Separator == '\t');
        if (NormalAreas.Read(lines.Main) is { } areas)
        {
            return areas;
        }

        Draft written = Layout.Read(lines);
        Draft draft = options.IsOfBothBounds ? Bounds.Name(written) : written;
        HeaderColumns columns = new(draft.Names, WhatRunsAcross(draft.Names, lines), options.Column);
        if (!IsTable(columns) && !IsOfLevelsAlone(columns, rows))
        {
            return null;
        }

        Facts sides = new() { Sides = lines.Main.Sides };
        ValueColumn[] values = [.. columns.Values.Select(column => column with { Facts = column.Facts.Over(sides) })];
        List<int> used = [lines.Main.Number, lines.Stub?.Number ?? lines.Main.Number];
        foreach (HeadingRow upper in lines.Upper)
        {
            if (UpperRows.Read(upper, draft.Names, values) is { } groups)
            {
                values = [.. values.Zip(groups, (column, facts) => Under(upper, facts, column))];
            }
            else if (!upper.Cells.All(cell => cell.Length == 0 || Keys.Of(cell) is not null))
            {
                break;
            }

            used.Add(upper.Number);
        }

        return new Header(draft.Names, MarkHalves(values), columns.Ignored, [.. used]) { IsBare = draft.IsBare };
    }

    /// <summary>The corner says, or a heading over all the labels, or else it is whichever of n and p is not down.</summary>
    private static Across WhatRunsAcross(string[] names, Lines lines)
    {
        Key?[] down = [.. names.Select(Keys.Of)];
        string[] above = lines.Upper.FirstOrDefault()?.Cells ?? [];
        bool statesLevel = above.Any(cell => Labels.Read(cell)?.Level is not null);
        bool Spans(string cell) =>
            Keys.Of(cell) is { } key && !down.Contains(key) && !(statesLevel && !Keys.IsSize(key));
        bool isPDown = down.Any(key => key is Key.P or Key.Coefficients)
            && !down.Any(key => key is Key.N or Key.Degrees);
        return names.Select(Keys.Across).FirstOrDefault(across => across is not null)
            ?? (above.Skip(1).LastOrDefault(Spans) is { } spanning ? Across.Under(spanning) : (Across?)null)
            ?? new Across(isPDown ? Key.N : null, IsGuess: true);
    }

    private static ValueColumn[] MarkHalves(ValueColumn[] values)
    {
        static Tail? TailOf(ValueColumn column) => column.Facts.Tail ?? column.Group?.Facts.Tail;
        bool hasBoth = values.Any(column => TailOf(column) == Tail.Lower)
            && values.Any(column => TailOf(column) == Tail.Upper);
        return [.. values.Select(column => column with { IsHalf = hasBoth && TailOf(column) is not null && !column.Keys.ContainsKey(Key.Tail) })];
    }

    private ValueColumn Under(HeadingRow upper, Facts facts, ValueColumn column) => column with
    {
        Group = new Statement(column.Group?.Facts.Over(facts) ?? facts, $"the header at {table.Place(upper.Number)}"),
    };

    /// <summary>The normal law has no parameter, so its table has only levels beside its values.</summary>
    private bool IsOfLevelsAlone(HeaderColumns columns, IReadOnlyList<Row> rows) =>
        columns is { Values: [var first, ..], Ignored: [] }
        && first.Facts.Level is null
        && first.Keys.Keys.Any(key => Keys.IsLevel(key))
        && rows.TakeLast(MostLines).Select(row => Phrases.InCaption(row.Text).Measure).Append(options.Facts.Measure).Contains(Everyday.Normal);

    private bool IsTable(HeaderColumns columns)
    {
        if (columns.Values is not [var first, ..])
        {
            return false;
        }

        bool hasSize = first.Keys.Keys.Any(key => Keys.IsSize(key))
            || (first.Keys.Count > 0 && (options.Facts.N is not null || first.Facts != Facts.None));
        bool isMostlyUnknown = table.IsSpaced && columns.Ignored.Length > first.Keys.Count + columns.Values.Length;

        // "Level of significance α = 0.05" is a caption.
        bool isLevelTwice = columns.Values.Any(column => column.Facts.Level is not null)
            && first.Keys.Keys.All(key => Keys.IsLevel(key));
        return hasSize && !isMostlyUnknown && !isLevelTwice;
    }
}
