using Tables.Input;
using Tables.Input.Rows;
using Tables.Validation.Claims;

namespace Tables.Validation.Found;

/// <summary>A text, or one sheet of a workbook.</summary>
/// <param name="Input">The file, opened at it.</param>
/// <param name="Labelled">The rows or the source code that its labels were read from, if any were.</param>
internal sealed record Part(InputFile Input, InputTable? Labelled)
{
    public WorkbookTable? Sheet => Input.IsWorkbook ? (WorkbookTable)Input.Table : null;

    public string Place(Claim claim) => Place(claim.Row, claim.Column, claim.IsUnlabelled);

    public string Place(UncheckedNumber number) => Place(number.Row, number.Column, number.IsUnlabelled);

    public string Place(int row, bool isUnlabelled) => Rows(isUnlabelled)?.Place(row) ?? Input.LineName(row);

    private string Place(int row, int column, bool isUnlabelled) =>
        Rows(isUnlabelled)?.Place(row, column) ?? $"{Input.LineName(row)}, column {column + 1}";

    private InputTable? Rows(bool isUnlabelled) => Sheet ?? (isUnlabelled ? null : Labelled);
}
