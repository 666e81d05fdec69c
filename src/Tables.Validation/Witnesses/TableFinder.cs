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
    // A table of more labelled cells was written by a program, and is read by its labels alone.
    private const int MostTypedCells = 50_000;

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
        { IsWorkbook: true } => ScannedText.OfSheet(file.Table, file.DecimalMark),
        _ => file.ReadWhole(ScannedText.Longest) is { } text ? ScannedText.Of(text, file.DecimalMark) : null,
    };

    private (FoundTable[] Tables, InputException? Refusal) FindInPart(InputFile file, Assumptions options)
    {
        bool isOurs = IsOurs(file);
        Lazy<(ScannedText? Text, Grid[][] Grids)> values = new(() => !isOurs && Scan(file) is { } scanned
            ? (scanned, new Recogniser(scanned, new StatedOptions(options).Names).Find())
            : (null, []));

        // The two witnesses are heard side by side, unless the file is so large that its labels may be all that is needed.
        _ = file.Source.IsLarge || file.IsWorkbook ? null : workers.Start(() => _ = values.Value);
        (ClaimList[] lists, InputException? refusal) = ReadLabels(file, options, () => values.Value.Grids.Length == 0 || options.PicksNumbers);
        (ScannedText? text, Grid[][] grids) = lists.Sum(list => list.Claims.Count) > MostTypedCells ? (null, []) : values.Value;
        if (refusal is not null && (options.PicksNumbers || (refusal is OtherQuestionException && options.NamesStatistic)))
        {
            throw refusal;
        }

        Part part = new(file, lists.FirstOrDefault()?.Table);
        FoundTable[] tables = text is null
            ? [.. lists.Select(list => Comparison.ByLabels(part, list, options)).Where(table => table.Claims.Count + table.Unchecked.Count > 0)]
            : [.. new Comparison(part, text, [.. grids.Select(table => new ValueTable(text, table))], lists, options, judge).Tables()];
        HashSet<int> sightedLines = [.. tables.SelectMany(table => table.Claims).Where(claim => claim.IsUnlabelled).Select(claim => claim.Row)];
        part.Labelled?.NoteSkipped([.. lists.SelectMany(list => list.Skipped).Where(row => !sightedLines.Contains(row.Number))]);
        return (tables, refusal);
    }

    private (ClaimList[] Lists, InputException? Refusal) ReadLabels(InputFile file, Assumptions options, Func<bool> wantsAdvice)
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
