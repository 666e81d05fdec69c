using Tables.Catalogue.Wording;
using Tables.Diagnosis.Formulas;
using Tables.Input;
using Tables.Input.Columns;
using Tables.Input.Layout;
using Tables.Input.Rows;
using Tables.Input.Summaries;

namespace Tables.Diagnosis.Modelling;

/// <summary>The columns of a file in their roles in a model. Each column that has none is accounted for in a note.</summary>
internal sealed class Variables
{
    private const int FieldsInChunk = 8000, RowsBetweenReports = 1024;

    private readonly DataHints hints;
    private readonly ModelHeader header;
    private readonly Wishes wished;
    private readonly ColumnPlan plan;
    private readonly Dictionary<int, DataColumn> columns;

    public Variables(InputFile file, ModelRequest request, DataHints hints)
    {
        this.hints = hints;
        header = new ModelHeader(file.Table, request, hints.HasHeader);
        wished = new Wishes(header, request);
        plan = new ColumnPlan(header, wished);
        columns = plan.Response.Concat(plan.Offered).Union(plan.Weights).ToDictionary(column => column.Index);

        Body = new Body(file.Table, header.Headings, Array.ConvertAll(hints.FillDown, header.Headings.Find), hints.LastLine);
        Data = ReadColumns(file);
        Preparation preparation = new(Data, file.Numbers, hints);
        new SummaryRows(Data, new(() => UnreadNumbers(file))).SetAside(hints.SummaryRows);
        RefuseWhatWasMisread(preparation);

        Dictionary<DataColumn, Exclusion> excluded = Unsuited();
        DataColumn[] suitable = [.. plan.Offered.Except(excluded.Keys)];
        IEnumerable<DataColumn> dot = suitable.Where(column => plan.Others.Contains(column.Index));
        Terms = new TermList(Formula.Right, [.. dot.Select(column => new Name(default, column.Name, column.Index))], each => $"#{header.IndexOf(each)}");
        PreparePredictors(preparation);

        // As in R, a row must be complete even in a column that the formula takes out again.
        Needed = [.. plan.Response, .. suitable];
        Label = plan.Label ?? BestLabel(excluded.Concat(Exclusions(plan.Spares.Where(column => column.FilledCount > 0), ColumnRoles.NearlyUnique)));
        LeftOut = [.. excluded.Where(each => each.Key.Name.Length > 0 || each.Key.FilledCount > 0).Select(each => (each.Key, each.Value))];
        NoteLeftOut();
    }

    public Body Body { get; }

    public DataSet Data { get; }

    public Formula Formula => header.Formula;

    public TermList Terms { get; }

    /// <summary>The columns in which a row must be complete, besides the weights.</summary>
    public DataColumn[] Needed { get; }

    public Expression? Weights => header.Weights;

    public DataColumn[] WeightColumns => plan.Weights;

    public DataColumn? Label { get; }

    public DataColumn? By => plan.By;

    /// <summary>The columns that would have been predictors by default, but do not suit.</summary>
    public (DataColumn Column, Exclusion Exclusion)[] LeftOut { get; }

    public DataColumn this[Name name] => columns[header.IndexOf(name)];

    /// <summary>The places of the columns that the response is computed from.</summary>
    public int[] ResponseColumns => wished.Response;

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
        columns.Where(each => each.Value.LabelRank is not null)
            .OrderBy(each => Math.Max(2, each.Value.LabelRank ?? 0))
            .FirstOrDefault().Key;

    private DataSet ReadColumns(InputFile file)
    {
        int lines = file.Table.LineCount;
        long room = DataSet.MostValues / Math.Max(1, plan.All.Length);
        Array.ForEach(plan.All, column => column.Reset(capacity: (int)Math.Clamp(lines - header.Headings.FirstRow + 1, 0, room)));
        Row Reported(Row row)
        {
            if (row.Number % RowsBetweenReports == 0 && lines > 0)
            {
                hints.Progress?.Invoke((double)row.Number / lines);
            }

            return row;
        }

        IEnumerable<Row> records = hints.Workers.ReadAhead(Body.Records().Select(Reported), 1 + (FieldsInChunk / header.Headings.Count));
        return PlainFile.Read(file.Source, Body, file.Numbers, plan.All, hints)
            ?? new DataSet(records, file.Table, file.Numbers, plan.All);
    }

    private void RefuseWhatWasMisread(Preparation preparation)
    {
        if (Data.ObservationCount == 0)
        {
            throw new InputException(string.Join(' ', ["too few rows: no line under the header holds numbers.", .. Data.Table.Notes]));
        }

        DataColumn[] wanted = [.. plan.All.Except(plan.Spares).Where(column => !wished.Removed.Contains(column.Index))];
        Array.ForEach(wanted, column => HiddenCells.RefuseUnsavedFormulas(Data, column));
        RefuseSplitDecimals([.. plan.Offered, .. plan.Spares]);
        Array.ForEach(plan.Response, preparation.PrepareResponse);
        foreach (DataColumn column in Weights?.NumericNames.Select(name => this[name]).Distinct() ?? [])
        {
            preparation.PrepareNumbers(column, "Weights must be numeric.");
        }

        Array.ForEach([.. wanted.Where(column => plan.Offered.Contains(column) || column == By)], preparation.RefuseGroupsWrittenOnce);
    }

    /// <summary>The columns that are not predictors, since they were not named and do not look like any.</summary>
    private Dictionary<DataColumn, Exclusion> Unsuited()
    {
        IEnumerable<DataColumn> unnamed = plan.Offered.Where(column => !wished.Named.Contains(column.Index));
        Dictionary<DataColumn, Exclusion> excluded =
            Exclusions(unnamed, column => ColumnRoles.WhyNotPredictor(Data, column));
        DataColumn[] serials = [.. excluded.Keys.Where(column => excluded[column] == Exclusion.SerialNumber)];
        if (excluded.Count == plan.Offered.Length && ColumnRoles.OnlyPredictor(serials) is { } only)
        {
            excluded.Remove(only);
            Data.Table.Warn($"{only.Title} may only number the rows, but was fitted because there is no other predictor. "
                + "If it does, name it with --label.");
        }

        return excluded;
    }

    /// <summary>The numeric columns outside the model, read afresh; or none if their digits are unclear.</summary>
    private DataColumn[] UnreadNumbers(InputFile file)
    {
        try
        {
            return plan.UnreadNumbers() is [_, ..] unread
                ? new DataSet(Body.Records(), file.Table, file.Numbers, unread).Columns
                : [];
        }
        catch (InputException)
        {
            return [];
        }
    }

    private void PreparePredictors(Preparation preparation)
    {
        IEnumerable<IGrouping<DataColumn, Variable>> byColumn =
            from variable in Terms.Used
            from name in variable.Inner.NumericNames
            group variable by this[name];
        foreach (IGrouping<DataColumn, Variable> uses in byColumn)
        {
            DataColumn column = uses.Key;
            if (plan.Response.Contains(column))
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

    private void NoteLeftOut()
    {
        foreach ((DataColumn column, Exclusion exclusion) in LeftOut)
        {
            string remedy = column.Name.Length > 0 && column.FilledCount > 0
                ? $"; naming it in {(Formula.IsTyped ? "the formula" : "--predictors")} makes it one"
                : "";
            Data.Note(column, $"{exclusion.Reason}, so it {(column == Label ? "labels the rows and " : "")}is not a predictor{remedy}");
        }

        string[] unused = [.. plan.Unasked.Where(name => name != Label?.Name)];
        if (unused.Length > 0)
        {
            Data.Table.Note($"Columns not in the model: {Plain.List(unused, name => Plain.Shorten(name, 30))}.");
        }

        if (Label is not null && plan.Unasked.Contains(Label.Name))
        {
            Data.Note(Label, "labels the rows");
        }
    }
}
