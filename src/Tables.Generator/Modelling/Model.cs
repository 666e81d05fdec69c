using Tables.Catalogue.Cells;
using Tables.Catalogue.Wording;
using Tables.Generator.Input;
using Tables.Regression.Fitting;

namespace Tables.Generator.Modelling;

/// <summary>The numbers to be fitted: the complete rows of a data set, with text turned into dummy variables.</summary>
/// <param name="ResponseName">The name of the response.</param>
/// <param name="Response">Its values.</param>
/// <param name="Terms">The columns of the design matrix.</param>
/// <param name="Weights">The weights, if there are any.</param>
/// <param name="RowNumbers">Each row's number among the file's data rows.</param>
/// <param name="Labels">Each row's label, if there are any.</param>
internal sealed record Model(string ResponseName, double[] Response, Term[] Terms, double[]? Weights, int[] RowNumbers, string[]? Labels)
    : Problem(Response, Terms, Weights)
{
    public bool HasDummies { get; init; }

    public Fit Fit()
    {
        try
        {
            return new Fit(this);
        }
        catch (DegenerateFitException failure)
        {
            throw new InputException(failure.Kind switch
            {
                Degeneracy.TooFewRows => $"too few rows: a model with {Numbers.Count(Terms.Length, "coefficient")} needs at least {Terms.Length + 2} "
                    + $"complete rows for diagnostics, and there {(Response.Length == 1 ? "is" : "are")} {Response.Length}.",
                Degeneracy.ConstantResponse => $"the response {Plain.Quote(ResponseName)} is constant, so there is nothing to fit.",
                _ => "every predictor is zero, so there is nothing to fit.",
            });
        }
    }

    /// <summary>Builds the model, and adds what it decided to the file's notes.</summary>
    public static Model Of(DataSet data, ModelRequest request, InputTable table)
    {
        data.Response.RequireNumbers(table, "The response must be numeric; leave a missing value empty or write NA.");
        data.Weights?.RequireNumbers(table, "Weights must be numeric.");
        DataColumn[] candidates = [.. data.Predictors.Where(column => request.Predictors is not null || !column.IsEmpty)];
        DataColumn[] namers = request.Predictors is not null ? [] : [.. candidates.Where(column => column.IsAllDifferent)], predictors = [.. candidates.Except(namers)];
        DataColumn? label = data.Label ?? namers.FirstOrDefault();
        foreach (DataColumn column in predictors.Where(column => !column.IsText))
        {
            column.RequireNumbers(table, "Correct it, write NA if it is missing, or name the column in --factors.");
        }

        if (predictors.FirstOrDefault(column => column.Name.Length == 0) is { } unnamed)
        {
            throw new InputException($"column {unnamed.Index + 1} holds data but has no name. Name it, or choose the columns with --predictors.");
        }

        int[] rows = CompleteRows(data, predictors, table.Notes);
        void Note(IEnumerable<DataColumn> columns, string remark) => table.Notes.AddRange(columns.Select(column => $"{(column.Name.Length > 0 ? "The column " + Plain.Quote(column.Name) : $"Column {column.Index + 1}")} {remark}."));
        Note(namers.Where(column => column == label), "is different text in every row, so it labels the rows");
        Note(namers.Where(column => column != label), "is different text in every row, so it is not a predictor");
        Note(data.Predictors.Except(candidates).Where(column => column.Name.Length > 0), "is empty, so it is not a predictor");

        List<Term> terms = request.Intercept ? [Term.Intercept(rows.Length)] : [];
        bool constantSpanned = request.Intercept;
        foreach ((int index, DataColumn column) in predictors.Index())
        {
            string[] levels = column.IsText ? [.. rows.Select(column.Word).OfType<string>().Distinct().Order(StringComparer.Ordinal)] : [];
            int count = terms.Count + (column.IsText ? levels.Length - (constantSpanned ? 1 : 0) : 1);
            if (count > Domain.MostPredictors + 1 || (double)count * rows.Length > DataReader.MostValues)
            {
                throw new InputException(
                    $"with the column {Plain.Quote(column.Name)} the model has {count:N0} coefficients; the limits are {Domain.MostPredictors + 1:N0}, and {DataReader.MostValues:N0} values in all. Choose columns with --predictors or --label.");
            }

            // As in R, the first level is the baseline, unless nothing else stands for the constant yet.
            terms.AddRange(column.IsText
                ? levels.Skip(constantSpanned && levels.Length > 1 ? 1 : 0).Select(level => new Term($"{column.Name}={level}", index + 1, Array.ConvertAll(rows, row => column.Word(row) == level ? 1.0 : 0)))
                : [new Term(column.Name, index + 1, Values(column, rows))]);
            constantSpanned |= column.IsText;
            Note(column.IsText ? [column] : [], $"is text, and became dummy variables for its {Numbers.Count(levels.Length, "level")}: {Plain.List([.. levels.Select(level => Plain.Shorten(level, 20))], 6)}");
        }

        if (predictors.Length == 0)
        {
            throw new InputException($"there is no predictor: the file needs another column besides {Plain.Quote(data.Response.Name)}.");
        }

        string[]? labels = label is null ? null : Array.ConvertAll(rows, row => label.Word(row) ?? "");
        if (labels?[^1].ToLowerInvariant() is "total" or "totals" or "sum" or "mean" or "average")
        {
            table.Notes.Add($"The last row is labelled {Plain.Quote(labels[^1])}, and was fitted as data like the others.");
        }

        return new Model(data.Response.Name, Values(data.Response, rows), [.. terms], data.Weights is null ? null : Values(data.Weights, rows), Array.ConvertAll(rows, row => row + 1), labels)
        {
            HasDummies = predictors.Any(column => column.IsText),
        };
    }

    private static int[] CompleteRows(DataSet data, DataColumn[] predictors, List<string> notes)
    {
        DataColumn[] needed = [data.Response, .. predictors, .. data.Weights is null ? [] : new[] { data.Weights }];
        (List<int> kept, List<int> missing, List<int> weightless) = ([], [], []);
        for (int row = 0; row < data.Rows; row++)
        {
            bool complete = true;
            foreach (DataColumn column in needed)
            {
                complete &= !column.IsMissing(row);
            }

            double weight = data.Weights?.Number(row) ?? 1;
            if (weight < 0)
            {
                throw new InputException($"row {row + 1} has the weight {Numbers.Plain(weight)}; weights cannot be negative.");
            }

            (!complete ? missing : weight == 0 ? weightless : kept).Add(row);
        }

        foreach ((List<int> dropped, string why) in new[] { (missing, "with missing values"), (weightless, "of weight 0") }.Where(group => group.Item1.Count > 0))
        {
            notes.Add($"Dropped {Numbers.Count(dropped.Count, "row")} {why}: {Plain.List([.. dropped.Select(row => row + 1)])}. The others keep their numbers.");
        }

        return kept.Count > 0 ? [.. kept] : throw new InputException($"too few rows: the file has {Numbers.Count(data.Rows, "data row")}, and none is complete.");
    }

    private static double[] Values(DataColumn column, int[] rows)
    {
        double[] values = Array.ConvertAll(rows, column.Number);
        return HasUsableScale(values)
            ? values
            : throw new InputException($"the largest value in the column {Plain.Quote(column.Name)} is outside the limits of 1e-100 to 1e100 in size; change its unit.");
    }
}
