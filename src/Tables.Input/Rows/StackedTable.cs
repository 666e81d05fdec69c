using Tables.Input.Syntax;

namespace Tables.Input.Rows;

/// <summary>A page that was pasted with one cell to a line. A row is as long as it takes for a whole number to come again.</summary>
internal sealed class StackedTable : InputTable
{
    private const int MostLines = 100_000, MostWidth = 100, FewestCells = 4;

    private readonly List<Row> rows = [];

    // The line of each cell, by the number of its row.
    private readonly Dictionary<int, int[]> lines = [];

    public override IEnumerable<Row> Rows => rows.Select(row => row with { Fields = [.. row.Fields] });

    /// <summary>Null for a text of any other kind.</summary>
    /// <param name="reader">The text.</param>
    /// <param name="width">The length of a row, if the user has given it.</param>
    public static StackedTable? Of(TextReader reader, int? width)
    {
        Row[] cells = [.. LoneCells(new LineReader(reader)).Take(MostLines + 1)];
        if (cells.Length > MostLines)
        {
            return null;
        }

        StackedTable table = new();
        int done = 0, stacked = 0;
        foreach ((int start, int end) in Runs(cells))
        {
            int[] widths = width is { } given ? [given] : [.. Enumerable.Range(2, MostWidth)];
            if (Array.Find(widths, each => Repeats(cells[start..end], each)) is > 1 and int found)
            {
                // What is left over at the start of the numbers are labels.
                int first = start + ((end - start) % found);
                int header = Math.Max(done, first - found);
                table.Add(cells[done..header], width: 1);
                table.Add(cells[header..first], found);
                table.Add(cells[first..end], found);
                (done, stacked) = (end, stacked + end - first);
            }
        }

        table.Add(cells[done..], width: 1);
        table.Note("The cells stand one to a line, and were put into rows.");

        // Page numbers stand alone too, and so may a line such as 10,25 of a CSV file.
        return 2 * stacked > cells.Count(cell => cell[0].Text.Any(char.IsAsciiDigit) && !cell[0].Text.Any(char.IsLetter)) ? table : null;
    }

    public override string Place(int row, int column) => Place(lines.GetValueOrDefault(row)?.ElementAtOrDefault(column) is > 0 and int line ? line : row);

    private static IEnumerable<Row> LoneCells(LineReader reader)
    {
        while (reader.Read()?.Trim() is { } line)
        {
            if (line.Length > 0)
            {
                yield return new Row(reader.Number, [new Field(line)]);
            }
        }
    }

    private static bool IsValue(Field cell) => cell.IsNumber || cell.IsDash || cell.IsInfinity;

    private static bool IsWhole(Row cell) => cell[0].IsInfinity || cell[0].Text.All(char.IsAsciiDigit);

    private static IEnumerable<(int Start, int End)> Runs(Row[] cells)
    {
        for (int start = 0, end = 0; start < cells.Length; start = ++end)
        {
            while (end < cells.Length && IsValue(cells[end][0]))
            {
                end++;
            }

            if (end - start >= FewestCells)
            {
                yield return (start, end);
            }
        }
    }

    /// <summary>Whether, counted from the end, each row starts with a whole number, and most end with none.</summary>
    private static bool Repeats(Row[] run, int width)
    {
        Row[][] rows = [.. run.Skip(run.Length % width).Chunk(width)];
        return rows.Length > 1 && rows.All(row => IsWhole(row[0])) && 2 * rows.Count(row => IsWhole(row[^1])) < rows.Length;
    }

    private void Add(Row[] cells, int width)
    {
        foreach (Row[] row in cells.Chunk(width))
        {
            // A header may lack its corner.
            int lacking = width - row.Length;
            rows.Add(new Row(row[0].Number, [.. Enumerable.Repeat(Field.Empty, lacking), .. row.Select(cell => cell[0])]));
            lines[row[0].Number] = [.. new int[lacking], .. row.Select(cell => cell.Number)];
        }
    }
}
