using Tables.Catalogue.Wording;
using Tables.Generator.Formulas;
using Tables.Generator.Input;
using Tables.Generator.Input.Columns;
using Tables.Generator.Input.Layout;
using Tables.Generator.Input.Summaries;

namespace Tables.Generator.Modelling;

/// <summary>The columns of a file in their roles in a model. Each column that has none is accounted for in a note.</summary>
internal sealed class Variables
{
    private const int MostSpareColumns = 5, FieldsInChunk = 8000;

    private readonly DataHints hints;
    private readonly ModelHeader header;
    private readonly Dictionary<int, DataColumn> columns;

    public Variables(InputFile file, ModelRequest request, DataHints hints)
    {
        this.hints = hints;
        header = new ModelHeader(file.Table, request, hints.HasHeader);
        Headings headings = header.Headings;
        Wishes wished = new(header, request);
        int[] others = [.. Enumerable.Range(0, headings.Count).Except([.. wished.Response, wished.Weights ?? -1, wished.Label ?? -1])];
        int[] candidates = [.. (Formula.HasDot ? others.Union(wished.Mentioned).Order() : wished.Mentioned.AsEnumerable()).Except(wished.Response)];

        // Columns outside the model are read only if they might label the rows.
        int[] spare = [.. others.Except(candidates).Where(index => index < headings.IsNumeric.Length
            && (!headings.IsNumeric[index] || headings.Columns[index].Text.Length == 0)).Take(MostSpareColumns)];
        DataColumn Column(int index, bool isText) => new(headings.Columns[index].Text, index, isText);
        DataColumn[] response = [.. wished.Response.Select(index => Column(index, isText: false))];
        Weights = wished.Weights is { } weight ? Column(weight, isText: false) : null;
        DataColumn? namedLabel = wished.Label is { } name ? Column(name, isText: true) : null;
        DataColumn[] offered = [.. candidates.Select(index => Column(index, wished.Text.Contains(index)))];
        DataColumn[] spares = [.. spare.Select(index => Column(index, isText: true))];
        DataColumn?[] all = [.. response, Weights, namedLabel, .. offered, .. spares];
        columns = response.Concat(offered).ToDictionary(column => column.Index);

        Body = new Body(file.Table, headings, Array.ConvertAll(hints.FillDown, headings.Find));
        Data = new DataSet(hints.Workers.ReadAhead(Body.Records(), 1 + (FieldsInChunk / headings.Count)),
            file.Table, file.Numbers, [.. all.OfType<DataColumn>()]);
        Preparation preparation = new(Data, file.Numbers, hints);
        new SummaryRows(Data, new(() => UnreadNumbers(file))).SetAside(hints.SummaryRows);
        if (Data.ObservationCount == 0)
        {
            throw new InputException(string.Join(' ', ["too few rows: no line under the header holds numbers.", .. file.Table.Notes]));
        }

        Array.ForEach([.. Data.Columns.Except(spares).Where(column => !wished.Removed.Contains(column.Index))], column => HiddenCells.RefuseUnsavedFormulas(Data, column));
        RefuseSplitDecimals([.. offered, .. spares]);
        Array.ForEach(response, preparation.PrepareResponse);
        if (Weights is not null)
        {
            preparation.PrepareNumbers(Weights, "Weights must be numeric.");
        }

        Array.ForEach([.. offered.Where(column => !wished.Removed.Contains(column.Index))], preparation.RefuseGroupsWrittenOnce);
        Dictionary<DataColumn, Exclusion> excluded = Exclusions(offered.Where(column => !wished.Named.Contains(column.Index)),
            column => ColumnRoles.WhyNotPredictor(Data, column));
        if (excluded.Count == offered.Length)
        {
            KeepOnlyPredictor(excluded);
        }

        DataColumn[] suitable = [.. offered.Except(excluded.Keys)];
        Name[] dot = [.. suitable.Where(column => others.Contains(column.Index)).Select(column => new Name(default, column.Name, column.Index))];
        Terms = new TermList(Formula.Right, dot, each => $"#{header.IndexOf(each)}");
        PreparePredictors(preparation, wished, response);

        // As in R, a row must be complete even in a column that the formula takes out again.
        Needed = [.. response, .. suitable];
        Label = namedLabel ?? BestLabel(excluded.Concat(Exclusions(spares.Where(column => column.FilledCount > 0), ColumnRoles.NearlyUnique)));
        LeftOut = [.. excluded.Where(each => each.Key.Name.Length > 0 || each.Key.FilledCount > 0).Select(each => (each.Key, each.Value))];
        NoteLeftOut([.. others.Except(candidates).Select(index => headings.Columns[index].Text).Where(text => text.Length > 0)]);
    }

    public Body Body { get; }

    public DataSet Data { get; }

    public Formula Formula => header.Formula;

    public TermList Terms { get; }

    /// <summary>The columns in which a row must be complete, besides the weights.</summary>
    public DataColumn[] Needed { get; }

    public DataColumn? Weights { get; }

    public DataColumn? Label { get; }

    /// <summary>The columns that would have been predictors by default, but do not suit.</summary>
    public (DataColumn Column, Exclusion Exclusion)[] LeftOut { get; }

    public DataColumn this[Name name] => columns[header.IndexOf(name)];

    /// <summary>An expression as it is shown, with each column under its name in the file.</summary>
    public string Show(Expression expression) => expression.Write(name => this[name].Name);

    public Levels LevelsOf(DataColumn column, int[] rows) => Levels.Of(Data, column, rows, hints.Cases);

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

    private void KeepOnlyPredictor(Dictionary<DataColumn, Exclusion> excluded)
    {
        if (ColumnRoles.OnlyPredictor([.. excluded.Keys.Where(column => excluded[column] == Exclusion.SerialNumber)]) is { } only)
        {
            excluded.Remove(only);
            Data.Table.Warn($"{only.Title} may only number the rows, but was fitted because there is no other predictor. If it does, name it with --label.");
        }
    }

    /// <summary>The numeric columns outside the model, read afresh; or none if their digits are unclear.</summary>
    private DataColumn[] UnreadNumbers(InputFile file)
    {
        Headings headings = header.Headings;
        IEnumerable<int> places = Enumerable.Range(0, headings.Count).Where(headings.IsNumeric.ElementAtOrDefault).Except(Data.Columns.Select(column => column.Index));
        DataColumn[] unread = [.. places.Select(index => new DataColumn(headings.Columns[index].Text, index, isDeclaredText: false))];
        try
        {
            return unread.Length == 0 ? [] : new DataSet(Body.Records(), file.Table, file.Numbers, unread).Columns;
        }
        catch (InputException)
        {
            return [];
        }
    }

    private void PreparePredictors(Preparation preparation, Wishes wished, DataColumn[] response)
    {
        foreach (IGrouping<DataColumn, Variable> uses in Terms.Used.SelectMany(variable => variable.Inner.NumericNames, (variable, name) => (variable, name))
            .GroupBy(use => this[use.name], use => use.variable))
        {
            DataColumn column = uses.Key;
            if (response.Contains(column))
            {
                continue;
            }

            if (uses.FirstOrDefault(variable => variable.NeedsNumbers) is { } computed)
            {
                preparation.PrepareNumbers(column,
                    column.IsDeclaredText ? "It is named in --factors, so it cannot be computed with." : $"{Show(computed.Whole)} needs numbers.");
            }
            else
            {
                preparation.PreparePredictor(column, isNamed: wished.Named.Contains(column.Index));
            }
        }
    }

    /// <summary>A heading of one name over rows such as 1,5 would otherwise pass for R's row names.</summary>
    private void RefuseSplitDecimals(DataColumn[] beside)
    {
        if (header.Headings.Count == 2 && Data.Table.Separator == ',' && beside is [{ Name: "", Index: 0 } first, ..]
            && first.HoldsDigits() && header.Headings.Lines[0].Fields.Length == 1)
        {
            throw new InputException("the header has one name, and the rows have two fields. If the commas are decimal marks, give --separator semicolon.");
        }
    }

    private void NoteLeftOut(string[] unasked)
    {
        foreach ((DataColumn column, Exclusion exclusion) in LeftOut)
        {
            string remedy = column.Name.Length > 0 && column.FilledCount > 0
                ? $"; naming it in {(Formula.IsTyped ? "the formula" : "--predictors")} makes it one"
                : "";
            Data.Note(column, $"{exclusion.Reason}, so it {(column == Label ? "labels the rows and " : "")}is not a predictor{remedy}");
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
