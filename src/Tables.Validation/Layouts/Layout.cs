using Tables.Catalogue.Statistics;
using Tables.Validation.Headers;

namespace Tables.Validation.Layouts;

/// <summary>The ways in which a header names its columns. Each reader gives null for lines that are not of its kind.</summary>
internal static class Layout
{
    private static readonly Func<Lines, Draft?>[] Readers =
    [
        CornerOverTwoLines,
        CornerWithOneArrow,
        CornerTheOtherWayRound,
        CornerInTwoWords,
        KeysOnAnotherLine,
        BlocksAmongSpaces,
        BareLabels,
        TimeForN,
    ];

    public static Draft Read(Lines lines) =>
        Readers.Select(read => read(lines)).FirstOrDefault(draft => draft is not null) ?? new Draft(lines.Main.Cells);

    /// <summary>"α⇒ 0.05 0.01" over "n⇓".</summary>
    private static Draft? CornerOverTwoLines(Lines lines)
    {
        string[] cells = lines.Main.Cells;
        bool isCorner = cells.Length > 1 && Keys.Of(cells[0]) is { } across && lines.Stub is { FilledCount: 1 } stub
            && Keys.IsSize(Keys.Of(stub[0])) && Keys.Of(stub[0]) != across && AreLabels(cells[1..], cells[0]);
        return isCorner ? new Draft([$@"{lines.Stub?[0]}\{cells[0]}", .. cells[1..]], IsBare: true) : null;
    }

    /// <summary>"α→ 0.05 0.01", with n down.</summary>
    private static Draft? CornerWithOneArrow(Lines lines) =>
        lines.Main.Cells is [[.., '→' or '⇒'] corner, _, ..] cells && Keys.Of(corner) is { } across
            ? new Draft([$@"{(across == Key.N ? "p" : "n")}\{corner}", .. cells[1..]])
            : null;

    /// <summary>"α\n 0.05 0.01", where the levels show that α runs across.</summary>
    private static Draft? CornerTheOtherWayRound(Lines lines)
    {
        string[] cells = lines.Main.Cells;
        return lines.Main[0].Split('\\', '/') is [var first, var second] && Keys.IsLevel(Keys.Of(first)) && Keys.IsSize(Keys.Of(second))
            && cells.Length > 1 && cells[1..].All(cell => Labels.Read(cell)?.Level is not null)
            ? new Draft([$@"{second}\{first}", .. cells[1..]])
            : null;
    }

    /// <summary>"n p 1 2 3" among spaces.</summary>
    private static Draft? CornerInTwoWords(Lines lines) =>
        lines.Main is { IsSpaced: true, Cells: [var n, var p, _, ..] cells } && Keys.Of(n) == Key.N && Keys.Of(p) == Key.P
            && cells[2..].All(name => Labels.Read(name)?.P is not null)
            ? new Draft([n, .. cells[2..]])
            : null;

    /// <summary>",0.05,0.01,,0.05,0.01" under "n,α,,n,α,": each gap takes the key that stands over or under it.</summary>
    private static Draft? KeysOnAnotherLine(Lines lines)
    {
        string[] cells = lines.Main.Cells;
        bool IsKeyAt(HeadingRow row, int column) => !row.IsSpaced && Keys.Of(row[column]) is not null;
        string KeyAt(int column) => lines.Neighbours.FirstOrDefault(row => IsKeyAt(row, column))?[column] ?? "";
        string[] names = [.. cells.Select((cell, column) => cell.Length > 0 ? cell : KeyAt(column))];

        // A lone key over the first column is the business of BareLabels.
        int filled = names.Where((name, column) => name != cells[column]).Count();
        bool hasOwnKey = cells.Any(cell => Keys.Of(cell) is not null);
        bool isNeeded = filled > 1 || (filled == 1 && !Labels.AreBare(cells, mayRestart: true));
        return isNeeded && !hasOwnKey && names.Any(name => Keys.IsSize(Keys.Of(name))) ? new Draft(names) : null;
    }

    /// <summary>"0.05 0.01 0.05 0.01" under "n α n α": each n starts a block.</summary>
    private static Draft? BlocksAmongSpaces(Lines lines)
    {
        if (!lines.Main.IsSpaced
            || lines.NamedSize is not { } size
            || lines.Main.Cells.Any(cell => Labels.Read(cell) is null))
        {
            return null;
        }

        string[] labels = lines.Main.Cells;
        int blocks = lines.Neighbours.Max(row => row.Cells.Count(cell => cell == size));
        return blocks > 1 && labels.Length % blocks == 0
            ? new Draft([.. labels.Chunk(labels.Length / blocks).SelectMany(block => block.Prepend(size))])
            : null;
    }

    /// <summary>Labels alone. The first column is named on a neighbouring line, or else it is n.</summary>
    private static Draft? BareLabels(Lines lines)
    {
        (string[] cells, string? named) = (lines.Main.Cells, lines.NamedSize);
        bool startsWithRemark = cells.Length > 1
            && (lines.Main.Sides is not null || (named is not null && Keys.IsLevel(Keys.Of(cells[0]))));
        string[] labels = startsWithRemark ? cells[1..] : [.. cells.SkipWhile(name => name.Length == 0)];
        bool hasRoom = lines.Main.IsSpaced || labels.Length < cells.Length;

        // "df2" could be a label, but not among labels that are written "df = 9".
        hasRoom &= !(cells is [var first, var second, ..] && Keys.IsSize(Keys.Of(first)) && !first.Contains('=') && second.Contains('='));
        bool areStatistics = named is not null
            && labels.Length > 1
            && labels.All(label => Labels.Read(label)?.Measure is not null);
        if (!hasRoom || !(areStatistics || Labels.AreBare(labels, mayRestart: named is not null)))
        {
            return null;
        }

        // "p" alone above the labels names them, and not the first column.
        bool isOverN = lines.Neighbours.Any(row => row.Cells.Skip(1).Any(cell => Keys.Of(cell) == Key.N));
        bool namesLabels = named is not null
            && (Keys.Of(named) == Key.P || Everyday.F.Parameters[1].IsCalled(named))
            && !isOverN
            && Labels.Read(labels[0]) is { P: not null };
        string[] before = cells[..Math.Max(0, cells.Length - labels.Length - 1)];
        return new Draft([.. before, named is null || namesLabels ? "n" : named, .. labels], IsBare: true);
    }

    /// <summary>"T K dL dU": econometricians call the number of rows T.</summary>
    private static Draft? TimeForN(Lines lines) =>
        lines.Main.Cells is ["T", _, ..] cells && cells.Any(cell => Labels.Read(cell)?.Measure?.Subject.IsWhole == true)
            && !cells.Any(cell => Keys.Of(cell) == Key.N)
            ? new Draft(["n", .. cells[1..]])
            : null;

    private static bool AreLabels(string[] cells, string heading) =>
        cells.All(cell => cell.Length == 0 || Labels.Read(cell, Across.Under(heading)) is not null);
}
