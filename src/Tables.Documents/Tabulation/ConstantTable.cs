using Tables.Catalogue.Cells;
using Tables.Catalogue.Running;
using Tables.Catalogue.Statistics;
using Tables.Catalogue.Wording;
using Tables.Documents.Formats;

namespace Tables.Documents.Tabulation;

/// <summary>The control-chart constants for some sizes of a subgroup.</summary>
internal sealed class ConstantTable(double[] sizes, Workers workers, Action<double>? progress = null)
{
    public const string Title = "Control-chart constants";

    private readonly double[][] rows = workers.Map(sizes, Calculator.Constants, progress: progress);

    public Records Records(int? digits = null) => new(
        ["n", .. ChartConstant.All.Select(constant => constant.Name)],
        sizes.Zip(rows, (n, row) => (Datum[])[n, .. row.Select(value => Datum.Rounded(value, digits))]));

    public Table Table(Func<double?, Entry> show) => new(
        $"{Title}, for limits at 3σ on both sides",
        [new("n"), .. ChartConstant.All.Select(constant => new Column(constant.Name))],
        [.. sizes.Zip(rows, (n, row) => (Entry[])[Entry.Exactly(n), .. row.Select(value => show(value))])])
    {
        Sheet = "constants",
        Topic = "control-chart constants",
        Note = $"n is {ChartConstant.Size.Meaning}. {string.Join("; ", ChartConstant.All.Select(each => $"{each.Name} is {each.Definition}"))}.",
    };

    public static double[] Sizes(Settings given, Style style)
    {
        NumberList list = new NumberList(given.Text("--n") ?? "", "--n").Checked(Domain.ConstantSize);
        style.RequireRoomFor(list.Count * ChartConstant.All.Length);
        return [.. list.Expand(Domain.ConstantSize)];
    }

    public Document Document(Precision precision) => new(Title, Method.Exact.Name(), Records(precision.Asked), [Table(value => precision.Entry(value))])
    {
        Arrays = ChartConstant.All.Select((constant, column) => new NumberArray(
            $"chart_{constant.Name}",
            $"{constant.Name}: {constant.Definition}",
            [new("n", "chart_n", sizes)],
            [("statistic", constant.Name)],
            [.. rows.Select(row => Datum.Rounded(row[column], precision.Asked))])),
    };
}
