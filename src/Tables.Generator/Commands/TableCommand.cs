using Tables.Catalogue.Cells;
using Tables.Documents.Formats;
using Tables.Documents.Tabulation;

namespace Tables.Generator.Commands;

internal sealed class TableCommand : GridCommand
{
    public TableCommand()
        : base(
            "table",
            "Critical values for any n, p and α.",
            "table hadi --n 30 --p 5",
            "table hadi,cook --n 10..30,40,100..1000:100 --p 1..5 --alpha 5%,1% --out appendix.pdf",
            "table t --n 50 --p 3 --familywise",
            "table grubbs --n 3..30 --alpha 5%,1%",
            "table cochran --n 2..12 --df 1..5",
            "table student-t --df 1..30,inf --alpha 5%,1% --tail both",
            "table f --df 1..5 --df2 1..30 --out f.c",
            "table cdr --n 20 --p 5 --r2 0.811 --format csv")
    {
        this.Text("--alpha", "LIST", "False-alarm rates, 1e-12 to 0.999999 (default: 0.05)");
        this.TailOption();
        this.FamilywiseOption();
    }

    protected override IGridJob JobFor(string statistics, Settings given, Style style) => new CutOffJob(statistics, given, style);
}
