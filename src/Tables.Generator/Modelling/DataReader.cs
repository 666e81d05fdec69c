using Tables.Catalogue.Wording;
using Tables.Generator.Input;

namespace Tables.Generator.Modelling;

/// <summary>The model that a user asks for, by the names of its columns.</summary>
internal sealed record ModelRequest(string Response, string[]? Predictors, string[] Factors, string? Weights, string? Label, bool Intercept);

/// <summary>The columns that a model uses, with all of the file's data rows.</summary>
internal sealed record DataSet(int Rows, DataColumn Response, DataColumn[] Predictors, DataColumn? Weights, DataColumn? Label);

/// <summary>Finds the header and the data rows in a file, and reads the columns that a model uses.</summary>
internal sealed class DataReader(InputTable table, NumberReader numbers, ModelRequest request)
{
    public const long MostValues = 200_000_000;

    private readonly Dictionary<int, DataColumn> columns = [];
    private readonly List<Row> skipped = [];
    private string[] names = [];
    private int rows, shortRows;

    public DataSet Read()
    {
        Row header = FindHeader();
        int Find(string name) => IndexOf(name) ?? throw new InputException($"there is no column {Plain.Quote(name)}. The columns are {Plain.List([.. names.Where(each => each.Length > 0)], 20)}.");
        int response = Find(request.Response);
        int? weights = request.Weights is null ? null : Find(request.Weights), label = request.Label is null ? null : Find(request.Label);
        int[] factors = Array.ConvertAll(request.Factors, Find);
        int[] predictors = request.Predictors is { } chosen
            ? [.. chosen.Select(Find).Distinct()]
            : [.. Enumerable.Range(0, names.Length).Where(index => index != response && index != weights && index != label)];
        if (predictors.Contains(response) || factors.Contains(response))
        {
            throw new InputException($"the response {Plain.Quote(names[response])} cannot also be a predictor.");
        }

        // R and pandas write their row names under an empty heading.
        DataColumn Column(int index) => columns.TryGetValue(index, out DataColumn? known) ? known
            : columns[index] = new DataColumn(names[index], index, index != response && index != weights && (factors.Contains(index) || names[index].Length == 0));
        DataSet data = new(0, Column(response), Array.ConvertAll(predictors, Column), weights is { } w ? Column(w) : null, null);

        // Columns outside the model are read only if they might label the rows.
        Row first = table.Rows.FirstOrDefault(row => row.Number > header.Number && !row.IsBlank, header);
        IEnumerable<int> spare = Enumerable.Range(0, names.Length).Where(index => !columns.ContainsKey(index) && !first[index].IsMissing && !NumberReader.IsNumber(first[index]));
        DataColumn[] labels = [.. (label is { } named ? [named] : spare.Take(5)).Select(index => new DataColumn(names[index], index, isText: true))];
        ReadRows(header, [.. columns.Values, .. labels]);
        table.NoteSkipped(skipped);
        table.Notes.AddRange(shortRows > 0 ? [$"{Numbers.Count(shortRows, "row")} had fewer fields than the header; the last ones were taken as missing."] : []);
        return data with { Rows = rows, Label = labels.FirstOrDefault(column => label is not null || column.IsAllDifferent) };
    }

    private static string Tidy(string text) => string.Join(' ', text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));

    private int? IndexOf(string name)
    {
        int[] Matches(StringComparison comparison) => [.. Enumerable.Range(0, names.Length).Where(index => names[index].Length > 0 && Tidy(names[index]).Equals(Tidy(name), comparison))];
        return (Matches(StringComparison.Ordinal) is { Length: > 0 } exact ? exact : Matches(StringComparison.OrdinalIgnoreCase)) switch
        {
            [] => null,
            [int only] => only,
            _ => throw new InputException($"more than one column is named {Plain.Quote(name)}."),
        };
    }

    /// <summary>The header is the row that names the response and stands nearest above the data, since a title may name it too.</summary>
    private Row FindHeader()
    {
        Row[] top = [.. table.Rows.Where(row => !row.IsBlank).Take(InputTable.HeaderReach)];
        Row? header = null;
        foreach (Row row in top)
        {
            if (header is { } found && row.Fields.Length > 1 && row.Fields.Any(NumberReader.IsNumber) && (table.Separator != ' ' || row.Fields.Length <= found.Fields.Length + 1))
            {
                // R's write.table gives the row names no heading at all.
                bool unheaded = table.Separator is not null && row.Fields.Length == found.Fields.Length + 1 && !row.Fields[^1].IsEmpty && (row[0].Text == "1" || !NumberReader.IsNumber(row[0]));
                names = [.. unheaded ? [""] : Array.Empty<string>(), .. found.Fields.Select(field => field.Text)];
                return found;
            }

            // An incomplete row of data may hold the response's name too, as in a column of "y" and "n".
            int Named(Row? each) => each?.Fields.Count(field => !field.IsMissing) ?? 0;
            if (row.Fields.Any(field => Tidy(field.Text).Equals(Tidy(request.Response), StringComparison.OrdinalIgnoreCase)) && (Named(row) >= Named(header) || table.Separator == ' '))
            {
                header = row;
            }
        }

        names = [.. (header?.Fields ?? []).Select(field => field.Text)];
        string[] likely = [.. top.Where(row => !row.Fields.Any(NumberReader.IsNumber)).Select(row => row.Fields).DefaultIfEmpty([]).MaxBy(fields => fields.Count(field => !field.IsEmpty))?.Select(field => Plain.Shorten(field.Text, 30)) ?? []];
        string hint = likely.Length > 0 ? $"The columns seem to be {Plain.List(likely, 20)}." : "The file needs a header row that names its columns.";
        return header ?? throw new InputException(string.Join(' ', [$"there is no column {Plain.Quote(request.Response)}.", hint, .. table.Notes]));
    }

    private void ReadRows(Row header, DataColumn[] used)
    {
        // Lines that look like notes are held back: they are notes only if no data follow.
        List<Row> held = [];
        bool afterGap = false;
        foreach (Row row in table.Rows)
        {
            if (row.IsBlank || row.Number == header.Number)
            {
                afterGap = row.IsBlank;
            }
            else if (row.Number < header.Number || row.Fields.AsSpan().SequenceEqual(header.Fields) || (row[0].Text.StartsWith('#') && !row[0].IsMissing && LooksLikeNote(row, true)))
            {
                skipped.Add(row);
            }
            else if (LooksLikeNote(row, afterGap))
            {
                held.Add(row);
            }
            else
            {
                held.ForEach(earlier => Add(earlier, used));
                held.Clear();
                Add(row, used);
                afterGap = false;
            }
        }

        skipped.AddRange(held);
    }

    private bool LooksLikeNote(Row row, bool afterGap)
    {
        int start = Array.FindIndex(row.Fields, field => !field.IsEmpty);
        Field first = row[start];
        if (first.IsMissing || NumberReader.IsNumber(first))
        {
            return false;
        }

        return row.Fields.Length != names.Length || !row.Fields.Any(NumberReader.IsNumber) || (afterGap && columns.TryGetValue(start, out DataColumn? column) && column.HasNumbers && !column.IsText);
    }

    private void Add(Row row, DataColumn[] used)
    {
        if (row.Fields.Length != names.Length)
        {
            // Without separators there is no telling which field is absent.
            if (row.Fields.Skip(names.Length).Any(field => !field.IsEmpty) || table.Separator == ' ')
            {
                throw new InputException($"{table.Place(row.Number)} has {Numbers.Count(row.Fields.Length, "field")}, but the header has {names.Length}. Put text or numbers that hold the separator in quotation marks.");
            }

            shortRows += row.Fields.Length < Array.FindLastIndex(names, name => name.Length > 0) + 1 ? 1 : 0;
        }

        if ((long)++rows * used.Length > MostValues)
        {
            throw new InputException($"the data hold more than the limit of {MostValues:N0} values.");
        }

        foreach (DataColumn column in used)
        {
            column.Add(row, numbers);
        }
    }
}
