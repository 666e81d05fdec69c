using Tables.Catalogue.Wording;
using Tables.Generator.Input;
using Tables.Generator.Input.Columns;
using Tables.Generator.Input.Layout;
using Tables.Generator.Input.Summaries;
using Tables.Generator.Input.Syntax;

namespace Tables.Generator.Modelling;

/// <summary>The columns of a file in their roles in a model. Each column that has none is accounted for in a note.</summary>
internal sealed class Variables
{
    private const int MostSpareColumns = 5;

    private static readonly double[] UsualMissingCodes = [-99, -999, -9999, -99999];

    private readonly DataHints hints;
    private readonly Dictionary<DataColumn, string?> conversions;

    public Variables(InputFile file, ModelRequest request, DataHints hints)
    {
        this.hints = hints;
        Headings headings = new HeaderFinder(file.Table, request.Response).Find();
        int response = headings.Find(request.Response);
        int? weights = request.Weights is null ? null : headings.Find(request.Weights);
        int? label = request.Label is null ? null : headings.Find(request.Label);
        int[] factors = Array.ConvertAll(request.Factors, headings.Find);
        int[] named = [.. (request.Predictors ?? []).Select(headings.Find).Union(factors)];
        if (named.Contains(response))
        {
            throw new InputException($"the response {Plain.Quote(headings.Columns[response].Text)} cannot also be a predictor.");
        }

        int[] others = [.. Enumerable.Range(0, headings.Count).Where(index => index != response && index != weights && index != label)];
        int[] candidates = request.Predictors is null ? [.. others.Union(factors).Order()] : named;

        // Columns outside the model are read only if they might label the rows.
        int[] spare = [.. others.Except(candidates).Where(index => !headings.IsNumeric.ElementAtOrDefault(index)).Take(MostSpareColumns)];
        DataColumn Column(int index, bool isText) => new(headings.Columns[index].Text, index, isText);
        Response = Column(response, isText: false);
        Weights = weights is { } weight ? Column(weight, isText: false) : null;
        DataColumn? namedLabel = label is { } name ? Column(name, isText: true) : null;
        DataColumn[] offered = [.. candidates.Select(index => Column(index, factors.Contains(index)))];
        DataColumn[] spares = [.. spare.Select(index => Column(index, isText: true))];
        DataColumn?[] all = [Response, Weights, namedLabel, .. offered, .. spares];

        Body = new Body(file.Table, headings, Array.ConvertAll(hints.FillDown, headings.Find));
        Data = new DataSet(Body, file.Table, file.Numbers, [.. all.OfType<DataColumn>()]);
        conversions = Data.Columns.ToDictionary(column => column, column => Data.Settle(column, file.Numbers));
        new SummaryRows(Data).SetAside(hints.SummaryRows);
        if (Data.ObservationCount == 0)
        {
            throw new InputException(string.Join(' ', ["too few rows: no line under the header holds numbers.", .. file.Table.Notes]));
        }

        PrepareResponse();
        Array.ForEach(offered, RefuseGroupsWrittenOnce);
        Dictionary<DataColumn, Exclusion> excluded = Exclusions(offered.Where(column => !named.Contains(column.Index)), column => ColumnRoles.WhyNotPredictor(Data, column));
        Predictors = [.. offered.Except(excluded.Keys)];
        Array.ForEach(Predictors, column => PreparePredictor(column, isNamed: named.Contains(column.Index)));

        Label = namedLabel ?? BestLabel(excluded.Concat(Exclusions(spares.Where(column => column.FilledCount > 0), ColumnRoles.NearlyUnique)));
        LeftOut = [.. excluded.Where(each => each.Key.Name.Length > 0 || each.Key.FilledCount > 0).Select(each => (each.Key, each.Value.Reason))];
        NoteLeftOut([.. others.Except(candidates).Select(index => headings.Columns[index].Text).Where(text => text.Length > 0)]);
    }

    public Body Body { get; }

    public DataSet Data { get; }

    public DataColumn Response { get; }

    public DataColumn[] Predictors { get; }

    public DataColumn? Weights { get; }

    public DataColumn? Label { get; }

    /// <summary>The columns that would have been predictors by default, but do not suit.</summary>
    public (DataColumn Column, string Reason)[] LeftOut { get; }

    public Levels LevelsOf(DataColumn column, int[] rows) => Levels.Of(Data, column, rows, hints.IsCaseSensitive);

    private static Dictionary<DataColumn, Exclusion> Exclusions(IEnumerable<DataColumn> columns, Func<DataColumn, Exclusion?> test)
    {
        Dictionary<DataColumn, Exclusion> found = [];
        foreach (DataColumn column in columns)
        {
            if (test(column) is { } exclusion)
            {
                found[column] = exclusion;
            }
        }

        return found;
    }

    // The first column of names that all differ is preferred, whatever it holds.
    private static DataColumn? BestLabel(IEnumerable<KeyValuePair<DataColumn, Exclusion>> columns) =>
        columns.Where(each => each.Value.LabelRank is not null).OrderBy(each => Math.Max(2, each.Value.LabelRank ?? 0)).FirstOrDefault().Key;

    private void PrepareResponse()
    {
        if (Response.NumberCount == 0 && Response.WordCount > 0 && Response.Texts.DistinctBy(Spelling.Fold).Take(3).ToArray() is [var one, var other])
        {
            throw Data.Fault(
                Response,
                Response.WordRows.First(),
                $"is not a number. The response has two values, {Plain.Quote(one)} and {Plain.Quote(other)}; "
                + "a yes-or-no response needs logistic regression, which this tool does not fit.");
        }

        PrepareNumbers(Response, "The response must be numeric; leave a missing value empty, or declare its code with --missing.");
        if (Weights is not null)
        {
            PrepareNumbers(Weights, "Weights must be numeric.");
        }
    }

    private void PreparePredictor(DataColumn column, bool isNamed)
    {
        if (column.Name.Length == 0)
        {
            throw new InputException($"column {column.Index + 1} holds data but has no name. Name it, or choose the columns with --predictors.");
        }

        bool isMeantAsNumbers = !column.IsDeclaredText && (!column.IsText || (column.HoldsDates() ? isNamed : column.HoldsSpoiltNumbers()));
        if (!isMeantAsNumbers)
        {
            return;
        }

        PrepareNumbers(column, "Correct it, declare it with --missing, or name the column in --factors or --label.");
        if (!isNamed && column.Index == 0 && column.NumberCount > 9 && column.Number(0) is 0 or 1 && ColumnRoles.CountsUp(column))
        {
            Data.Note(column, "counts up by one, and is a predictor; if it only numbers the rows, name it with --label");
        }
    }

    private void PrepareNumbers(DataColumn column, string advice)
    {
        if (column.HoldsDates())
        {
            Data.ConvertDates(column, hints.Dates);
        }

        string? conversion = conversions[column];
        foreach (int row in column.WordRows)
        {
            throw Data.Fault(column, row, $"is not a number{(conversion is null ? "" : $", while the rest of the column {conversion}")}. {advice}");
        }

        if (column.OtherCurrencyRow is { } other && !column.IsMissing(other))
        {
            throw Data.Fault(column, other, "is in another currency than the rows above it. Convert them to one.");
        }

        if (conversion is not null)
        {
            Data.Note(column, conversion);
        }

        if (column.Values.IndexOfAny(UsualMissingCodes) is >= 0 and int at && IsFarBelowTheRest(column, column.Number(at)))
        {
            Data.Note(column, $"holds {column.Text(at)}, which was read as a number; if it stands for a missing value, give --missing={column.Text(at)}");
        }
    }

    private static bool IsFarBelowTheRest(DataColumn column, double code) => column.Values.ToArray().All(value => value == code || !(value < code / 2));

    private void RefuseGroupsWrittenOnce(DataColumn column)
    {
        if (ColumnRoles.IsWrittenOncePerGroup(Data, column))
        {
            throw Data.Fault(
                column,
                0,
                $"has empty cells under it, as merged cells leave. Give --fill-down {Plain.Quote(column.Name)} if it holds for them too, "
                + "or leave the column out with --predictors.");
        }
    }

    private void NoteLeftOut(string[] unasked)
    {
        foreach ((DataColumn column, string reason) in LeftOut)
        {
            string remedy = column.Name.Length > 0 && column.FilledCount > 0 ? "; naming it in --predictors makes it one" : "";
            Data.Note(column, $"{reason}, so it {(column == Label ? "labels the rows and " : "")}is not a predictor{remedy}");
        }

        string[] unused = [.. unasked.Where(name => name != Label?.Name)];
        if (unused.Length > 0)
        {
            Data.Table.Note($"Columns not in the model: {Plain.List(unused, name => Plain.Shorten(name, 30))}.");
        }

        if (Label is not null && unasked.Contains(Label.Name))
        {
            Data.Note(Label, "labels the rows");
        }
    }
}
