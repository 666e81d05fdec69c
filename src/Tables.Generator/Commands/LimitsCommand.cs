using Tables.Catalogue.Cells;
using Tables.Documents.Formats;
using Tables.Documents.Tabulation;

namespace Tables.Generator.Commands;

internal sealed class LimitsCommand() : GridCommand(
    "limits",
    "The mean, the standard deviation, and their sum: the papers' upper control limit.",
    "limits hadi --n 30 --p 5",
    "limits hadi,wk2 --n 10..30 --p 1..3 --method paper-formula --out limits.xlsx")
{
    protected override IGridJob JobFor(string statistics, Settings given, Style style) => new LimitJob(statistics, given, style);
}
