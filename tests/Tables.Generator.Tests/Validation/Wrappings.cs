namespace Tables.Generator.Tests.Validation;

/// <summary>A table with no word on what it is.</summary>
internal sealed record BareTable(string[] Keys, string[][] Rows)
{
    public IEnumerable<(string Key, string[] Cells)> Keyed => Keys.Zip(Rows);

    public IEnumerable<string[]> Columns => Enumerable.Range(0, Rows[0].Length).Select(column => Array.ConvertAll(Rows, row => row[column]));
}

/// <summary>The forms in which people type a table.</summary>
internal static class Wrappings
{
    /// <summary>Those in which a key stands beside each row.</summary>
    public static readonly Dictionary<string, Func<BareTable, string>> Keyed = new()
    {
        ["spaces"] = table => "Table 7, 2nd edition\n" + Lines(table, (key, cells) => $"{key,5}  {string.Join("  ", cells)}") + "Page 412\n",
        ["csv"] = table => Lines(table, (key, cells) => $"{key},{string.Join(',', cells)}"),
        ["commas"] = table => Lines(table, (key, cells) => $"{key};{string.Join(';', cells).Replace('.', ',')}"),
        ["html"] = table => "<!DOCTYPE html>\n<table border=1>\n"
            + Lines(table, (key, cells) => $"<tr><th>{key.Replace("inf", "&infin;")}</th>{string.Concat(cells.Select(cell => $"\n<td style=\"width:47.5pt\">{cell}</td>"))}</tr>") + "</table>",
        ["sql"] = table => Lines(table, (key, cells) => $"INSERT INTO t2 VALUES ({key}, {string.Join(", ", cells)});"),
        ["php"] = table => "<?php\n$a = [\n" + Lines(table, (key, cells) => $"  '{key}' => [{string.Join(", ", cells.Select((cell, i) => $"'c{i}' => {cell}"))}],") + "];\n",
        ["latex"] = table => "\\begin{array}{rr}\n" + Lines(table, (key, cells) => $"{key.Replace("inf", "\\infty")} & {string.Join(" & ", cells)} \\\\") + "\\end{array}\n",
        ["string"] = table => "s = \"" + Lines(table, (key, cells) => $"{key} {string.Join(' ', cells)}").Replace("\n", "\\n") + "\";\n",
        ["maps"] = table => string.Concat(table.Columns.Select((column, i) => $"m{i} = {{{string.Join(", ", table.Keys.Zip(column, (key, cell) => $"{key}: {cell}"))}}}\n\n")),
        ["across"] = table => string.Concat(table.Columns.Prepend(table.Keys).Select(line => $"| x | {string.Join(" | ", line)} |\n")),
    };

    public static readonly Dictionary<string, Func<BareTable, string>> Keyless = new()
    {
        ["matrix"] = table => "const float v[][9] = {\n" + Lines(table, (_, cells) => $"  {{{string.Join("f, ", cells)}f}},") + "};\nint k = 3;\n",
        ["flat"] = table => "x <- c(\n" + string.Join(",\n", table.Rows.SelectMany(row => row).Chunk(7).Select(line => string.Join(", ", line))) + ")\n",
        ["lists"] = table => $"[{string.Join(",\n", table.Columns.Select(column => $"[{string.Join(", ", column)}]"))}]",
        ["comments"] = table => "double v[] = {\n"
            + string.Concat(table.Rows.Chunk(5).Select((rows, i) => $"  /* {(5 * i) + 1}-{(5 * i) + 5} */ {string.Join(", ", rows.SelectMany(row => row))},\n")) + "};\n",
    };

    private static string Lines(BareTable table, Func<string, string[], string> line) => string.Concat(table.Keyed.Select(row => line(row.Key, row.Cells) + "\n"));
}
