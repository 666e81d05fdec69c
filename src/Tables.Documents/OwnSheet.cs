namespace Tables.Documents;

/// <summary>An error in a cell, such as #DIV/0!.</summary>
internal sealed record SheetError(string Text);

/// <summary>A cell that is written back as its user had it.</summary>
/// <param name="Value">Text, a number, a boolean, a <see cref="SheetError"/>, or null.</param>
/// <param name="Format">Its number format, if that is not the general one.</param>
/// <param name="FormatId">The format's number. Those built into Excel follow the reader's locale, so they go by number.</param>
internal readonly record struct OwnCell(object? Value, string? Format = null, int FormatId = 0);

/// <summary>A workbook of one sheet, whose rows start with the user's own cells.</summary>
internal sealed record OwnSheet(string[] Columns, (OwnCell[] Own, Datum[] Added)[] Rows, bool CountsFrom1904);
