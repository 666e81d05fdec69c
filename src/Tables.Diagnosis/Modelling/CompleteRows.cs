using Tables.Catalogue.Wording;
using Tables.Diagnosis.Formulas;
using Tables.Input.Columns;

namespace Tables.Diagnosis.Modelling;

/// <summary>The rows that can be fitted. The others are counted in the file's notes.</summary>
internal sealed class CompleteRows
{
    public const string Excluded = "excluded";

    private const string Missing = "missing ", Summary = "a summary of other rows";

    private readonly DataSet data;
    private readonly DataColumn[] needed;

    /// <param name="variables">The columns.</param>
    /// <param name="excluded">Rows that the user leaves out. They are kept for comparison, unless the formula has no value in them.</param>
    public CompleteRows(Variables variables, IReadOnlySet<int> excluded)
    {
        data = variables.Data;
        Func<int, double>? weights = variables.Weights is { } given ? VariableValues.Compile(variables, given) : null;
        needed = [.. variables.Needed.Union(variables.WeightColumns).Union(new[] { variables.By }.OfType<DataColumn>())];
        DataColumn[] holed = [.. needed.Where(column => column.FilledCount < data.RowCount)];
        Func<int, double>[] computed =
        [
            .. variables.Terms.Used.Where(variable => variable.NeedsNumbers).Select(variable => variable.Inner).Append(variables.Formula.Response)
                .Concat(new[] { variables.Weights }.OfType<Expression>())
                .Select(expression => VariableValues.Compile(variables, expression)),
        ];
        List<int> kept = new(data.RowCount), incomplete = [], weightless = [], undefined = [];
        void Drop(List<int> list, int row, string reason)
        {
            list.Add(row);
            Reasons[row] = reason;
        }

        void Sort(int row)
        {
            if (data.SummaryRows.Contains(row))
            {
                Reasons[row] = Summary;
            }
            else if (weights?.Invoke(row) is < 0 and double weight && double.IsFinite(weight))
            {
                throw new InputException($"row {row + 1} has the weight {Numbers.Plain(weight)}; weights cannot be negative.");
            }
            else if (holed.Length > 0 && Lacking(holed, row) is { Length: > 0 } names)
            {
                Drop(incomplete, row, Missing + Plain.List(names));
            }
            else if (weights?.Invoke(row) == 0)
            {
                Drop(weightless, row, "weight 0");
            }
            else if (excluded.Contains(row) && !IsDefined(computed, row))
            {
                Drop(undefined, row, Excluded);
            }
            else
            {
                kept.Add(row);
            }
        }

        for (int row = 0; row < data.RowCount; row++)
        {
            Sort(row);
        }

        string? code = holed.FirstOrDefault(column => column is { IsText: true, MissingCode: not null })?.MissingCode;
        Note(incomplete, "with missing values", Blame + (code is null ? "" : $" If {Plain.Quote(code)} is a level, give --not-missing {code}."));
        Note(weightless, "of weight 0", "");
        Note(undefined, "named in --exclude, where the formula has no value", "");
        string lack = weightless.Count > 0 ? "complete with a weight above 0" : "complete";
        Rows = kept.Count > 0
            ? [.. kept]
            : throw new InputException($"too few rows: the file has {Numbers.Count(data.ObservationCount, "data row")}, and none is {lack}.{Blame}");
    }

    public int[] Rows { get; }

    /// <summary>Why each other row was dropped.</summary>
    public Dictionary<int, string> Reasons { get; } = [];

    /// <summary>A sentence that names the columns with missing values, the worst first; or nothing.</summary>
    public string Blame
    {
        get
        {
            DataColumn[] holed = [.. needed.Where(column => column.FilledCount < data.ObservationCount).OrderBy(column => column.FilledCount)];
            string Lack(DataColumn column) =>
                $"{Plain.Quote(column.Name)} lacks {data.ObservationCount - column.FilledCount:N0}";
            return holed.Length == 0 ? "" : $" The column {Plain.List(holed, Lack, 3)}.";
        }
    }

    /// <summary>A reason in the few words that rows can share.</summary>
    public static string Brief(string reason) => reason switch
    {
        Excluded => "--exclude",
        Summary => "summary",
        _ => reason.StartsWith(Missing, StringComparison.Ordinal) ? "missing values" : reason,
    };

    private static string[] Lacking(DataColumn[] columns, int row) =>
        [.. columns.Where(column => column.IsMissing(row)).Select(column => column.Name).Distinct()];

    private static bool IsDefined(Func<int, double>[] expressions, int row) =>
        expressions.All(value => double.IsFinite(value(row)));

    private void Note(List<int> dropped, string why, string blame)
    {
        if (dropped.Count > 0)
        {
            data.Table.Note($"Dropped {Numbers.Count(dropped.Count, "row")} {why}: {Plain.List(dropped, row => $"{row + 1}")}. "
                + $"The others keep their numbers.{blame}");
        }
    }
}
