using Tables.Catalogue.Running;
using Tables.Catalogue.Wording;
using Tables.Input;
using Tables.Input.Rows;
using Tables.Validation.Arrays;
using Tables.Validation.Claims;
using Tables.Validation.Found;
using Tables.Validation.Headers;
using Tables.Validation.Judging;
using Tables.Validation.Recognition;
using Tables.Validation.Scanning;

namespace Tables.Validation.Witnesses;

/// <summary>From a file to its tables. Each has two witnesses: its values say what it is, and its labels and the options what it claims to be.</summary>
/// <param name="judge">The standard.</param>
/// <param name="workers">The threads.</param>
/// <param name="command">The command as it was typed, for advice on it.</param>
internal sealed class TableFinder(Judge judge, Workers workers, string command)
{
    /// <summary>The tables of every sheet. The options speak of the sheets up to the first that has one.</summary>
    public List<FoundTable> Find(InputFile file, Assumptions options)
    {
        List<FoundTable> tables = [];
        InputException? refusal = null;
        foreach (InputFile part in options.PicksNumbers ? [file] : file.Sheets())
        {
            bool hasTable = tables.Any(table => table.Claims.Count > 0);
            (FoundTable[] found, InputException? reason) = FindInPart(part, hasTable ? new Assumptions(Facts.None) : options);
            tables.AddRange(found);
            refusal ??= reason;
        }

        return tables.Any(table => table.Claims.Count > 0) ? tables : throw refusal ?? new InputException("no cell could be checked: the table holds no values.");
    }

    /// <summary>Our own files say all in their labels.</summary>
    private static bool IsOurs(InputFile file)
    {
        string start = file.IsWorkbook ? "" : file.ReadStart();
        return start.StartsWith("statistic,method,", StringComparison.Ordinal)
            || start.Contains("\"format_version\"", StringComparison.Ordinal)
            || (file.IsWorkbook ? file.Table is WorkbookTable { IsOurs: true } : OwnArrays.AreIn(start));
    }

    private static ScannedText? Scan(InputFile file) => file switch
    {
        _ when IsOurs(file) => null,
        { IsWorkbook: true } => ScannedText.OfSheet(file.Table, file.DecimalMark),
        _ => file.ReadWhole(ScannedText.Longest) is { } text ? ScannedText.Of(text, file.DecimalMark) : null,
    };

    private (FoundTable[] Tables, InputException? Refusal) FindInPart(InputFile file, Assumptions options)
    {
        ScannedText? text = Scan(file);
        ValueTable[] byValues = text is null ? [] : [.. new Recogniser(text, new StatedOptions(options).Names).Find().Select(grids => new ValueTable(text, grids))];
        (ClaimList[] lists, InputException? refusal) = ReadLabels(file, options, wantsAdvice: byValues.Length == 0 || options.PicksNumbers);
        if (refusal is not null && options.PicksNumbers)
        {
            throw refusal;
        }

        Part part = new(file, lists.FirstOrDefault()?.Table);
        HashSet<int> sightedLines = [.. byValues.SelectMany(table => table.Claims.Values).Select(claim => claim.Row)];
        part.Labelled?.NoteSkipped([.. lists.SelectMany(list => list.Skipped).Where(row => part.Labelled is JsonTable || !sightedLines.Contains(row.Number))]);
        IEnumerable<FoundTable> tables = text is null
            ? lists.Select(list => Comparison.ByLabels(part, list, options)).Where(table => table.Claims.Count + table.Unchecked.Count > 0)
            : new Comparison(part, text, byValues, options, judge).Tables(lists);
        return ([.. tables], refusal ?? (lists.Length > 0 ? null : new InputException("found no table.")));
    }

    private (ClaimList[] Lists, InputException? Refusal) ReadLabels(InputFile file, Assumptions options, bool wantsAdvice)
    {
        try
        {
            return (new LabelWitness(file, options, judge, workers) { WantsAdvice = wantsAdvice }.Read(command), null);
        }
        catch (InputException refusal)
        {
            return ([], refusal);
        }
    }
}
