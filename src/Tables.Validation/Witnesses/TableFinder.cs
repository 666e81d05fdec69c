using System.Text.RegularExpressions;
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
internal sealed partial class TableFinder(Judge judge, Workers workers, string command)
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

    /// <summary>The tables that their values identify, and our own. The labels of any other text are not read at all.</summary>
    public List<FoundTable> Search(InputFile file)
    {
        Assumptions none = new(Facts.None);
        List<FoundTable> tables = [];
        foreach (InputFile part in file.Sheets())
        {
            bool isOurs = IsOurs(part);
            Sighted values = isOurs ? Sighted.Nothing : Recognise(part, none);
            bool hasOurCaption = values.Text is { } text && OurSignature().IsMatch(text.Text);
            if (!isOurs && values.Text is null)
            {
                throw new InputException($"it is larger than the limit of {ScannedText.Longest / 1_000_000} MB.");
            }

            IEnumerable<FoundTable> found = isOurs || hasOurCaption || values.Grids.Length > 0 ? Compare(part, none, () => values, isNamed: false).Tables : [];
            tables.AddRange(found.Where(table => table.Claims.Count > 0 && (isOurs || table.IsOurs || table.RecognisedBy.HasFlag(RecognisedBy.Values))));
        }

        return tables;
    }

    /// <summary>Our own files say all in their labels.</summary>
    private static bool IsOurs(InputFile file)
    {
        string start = file.IsWorkbook ? "" : file.ReadStart();
        return start.StartsWith("statistic,method,", StringComparison.Ordinal)
            || start.Contains("\"format_version\"", StringComparison.Ordinal)
            || (file.IsWorkbook ? file.Table is WorkbookTable { IsOurs: true } : OwnArrays.AreIn(start));
    }

    private static Sighted Recognise(InputFile file, Assumptions options)
    {
        ScannedText? text = file.IsWorkbook ? ScannedText.OfSheet(file.Table, file.DecimalMark)
            : file.ReadWhole(ScannedText.Longest) is { } whole ? ScannedText.Of(whole, file.DecimalMark)
            : null;
        return text is null ? Sighted.Nothing : new Sighted(text, new Recogniser(text, new StatedOptions(options).Names).Find());
    }

    [GeneratedRegex(@"Influence Tables [0-9.]+ Method: ")]
    private static partial Regex OurSignature();

    private (FoundTable[] Tables, InputException? Refusal) FindInPart(InputFile file, Assumptions options)
    {
        bool isOurs = IsOurs(file);
        Lazy<Sighted> values = new(() => isOurs ? Sighted.Nothing : Recognise(file, options));

        // The two witnesses are heard side by side, unless the file is so large that its labels may be all that is needed.
        _ = file.Source.IsLarge || file.IsWorkbook ? null : workers.Start(() => _ = values.Value);
        return Compare(file, options, () => values.Value, isNamed: true);
    }

    private (FoundTable[] Tables, InputException? Refusal) Compare(InputFile file, Assumptions options, Func<Sighted> values, bool isNamed)
    {
        (ClaimList[] lists, InputException? refusal) = ReadLabels(file, options, () => isNamed && (values().Grids.Length == 0 || options.PicksNumbers));
        (ScannedText? text, Grid[][] grids) = lists.Sum(list => list.Claims.Count) > MostTypedCells && isNamed ? Sighted.Nothing : values();
        if (refusal is not null && (options.PicksNumbers || (refusal is OtherQuestionException && options.NamesStatistic)))
        {
            throw refusal;
        }

        Part part = new(file, lists.FirstOrDefault()?.Table);
        ValueTable[] byValues = text is null ? [] : [.. grids.Select(table => new ValueTable(text, table))];
        FoundTable[] tables = text is null
            ? [.. lists.Select(list => Comparison.ByLabels(part, list, options)).Where(table => table.Claims.Count + table.Unchecked.Count > 0)]
            : [.. new Comparison(part, text, byValues, lists, options, judge) { NeedsValues = !isNamed }.Tables()];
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

    /// <summary>A text as numbers, and the tables among them.</summary>
    private sealed record Sighted(ScannedText? Text, Grid[][] Grids)
    {
        public static readonly Sighted Nothing = new(null, []);
    }
}
