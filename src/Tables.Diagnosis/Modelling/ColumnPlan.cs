using Tables.Input.Columns;
using Tables.Input.Layout;

namespace Tables.Diagnosis.Modelling;

/// <summary>The columns that a model needs from a file, in their roles, ready to be filled.</summary>
internal sealed class ColumnPlan
{
    private const int MostSpareColumns = 5;

    private readonly Headings headings;

    public ColumnPlan(ModelHeader header, Wishes wished)
    {
        headings = header.Headings;
        Others = [.. Enumerable.Range(0, headings.Count).Except([.. wished.Response, wished.OnlyWeights ?? -1, wished.Label ?? -1, wished.By ?? -1])];
        IEnumerable<int> mentioned = header.Formula.HasDot ? Others.Union(wished.Mentioned).Order() : wished.Mentioned;
        int[] candidates = [.. mentioned.Except(wished.Response)];
        int[] unasked = [.. Others.Except(candidates).Except(wished.Weights)];
        Unasked = [.. unasked.Select(index => headings.Columns[index].Text).Where(name => name.Length > 0)];

        Response = [.. wished.Response.Select(index => Column(index, isText: false))];
        Label = wished.Label is { } label ? Column(label, isText: true) : null;
        By = wished.By is { } by ? Column(by, isText: true) : null;
        Offered = [.. candidates.Select(index => Column(index, wished.Text.Contains(index)))];
        Weights = [.. wished.Weights.Select(index => Response.Concat(Offered).FirstOrDefault(column => column.Index == index) ?? Column(index, isText: false))];
        Spares = [.. unasked.Where(MayLabel).Take(MostSpareColumns).Select(index => Column(index, isText: true))];
    }

    /// <summary>The places of the columns that a full stop in the formula may stand for.</summary>
    public int[] Others { get; }

    /// <summary>The names of the columns that the model does not mention.</summary>
    public string[] Unasked { get; }

    public DataColumn[] Response { get; }

    /// <summary>The columns that the weights are computed from, which may have other roles too.</summary>
    public DataColumn[] Weights { get; }

    /// <summary>The label that the user named.</summary>
    public DataColumn? Label { get; }

    /// <summary>The column of the groups that are diagnosed apart.</summary>
    public DataColumn? By { get; }

    /// <summary>The columns that may become predictors.</summary>
    public DataColumn[] Offered { get; }

    /// <summary>Columns outside the model, which are read only because they might label the rows.</summary>
    public DataColumn[] Spares { get; }

    public DataColumn[] All =>
        [.. Response, .. Weights.Except([.. Response, .. Offered]), .. new[] { Label, By }.OfType<DataColumn>(), .. Offered, .. Spares];

    /// <summary>Fresh columns for the numbers that are in none of those.</summary>
    public DataColumn[] UnreadNumbers()
    {
        IEnumerable<int> numeric = Enumerable.Range(0, headings.Count).Where(headings.IsNumeric.ElementAtOrDefault);
        return [.. numeric.Except(All.Select(column => column.Index)).Select(index => Column(index, isText: false))];
    }

    private DataColumn Column(int index, bool isText) => new(headings.Columns[index].Text, index, isText);

    private bool MayLabel(int index) =>
        index < headings.IsNumeric.Length && (!headings.IsNumeric[index] || headings.Columns[index].Text.Length == 0);
}
