using System.Text.RegularExpressions;
using Tables.Input.Columns;
using Tables.Input.Syntax;

namespace Tables.Diagnosis.Modelling;

/// <summary>Why a column is not a predictor unless it is named as one.</summary>
/// <param name="Reason">What the column is, to follow its name.</param>
/// <param name="Brief">The same in a word or two.</param>
/// <param name="LabelRank">How well it would label the rows: 1 is best, and null is not at all.</param>
internal sealed record Exclusion(string Reason, string Brief, int? LabelRank = null)
{
    public static Exclusion SerialNumber { get; } = new("is a serial number", "serial number", LabelRank: 4);
}

/// <summary>Tells the columns that measure something from those that name, number or annotate the rows.</summary>
internal static partial class ColumnRoles
{
    // What pandas, readr and R put over row names that had no heading.
    private const string RowNames = @"unnamed: ?0(?:\.\d)?|\.\.\.1|row[ _.]?names?";

    public static Exclusion? WhyNotPredictor(DataSet data, DataColumn column)
    {
        if (column.FilledCount == 0)
        {
            return new Exclusion("is empty", "empty");
        }

        if (IsSparseNotes(data, column))
        {
            return new Exclusion($"holds notes in {column.FilledCount:N0} of the {data.ObservationCount:N0} rows", "notes");
        }

        if (column.Name.Length == 0
            && column.Index == data.Columns.Where(each => each.FilledCount > 0).Min(each => each.Index))
        {
            return new Exclusion("holds row names", "names", LabelRank: column.HoldsDigits() ? 2 : 1);
        }

        if (!column.IsText)
        {
            return HoldsLongCodes(column) || IsSerialNumber(column) ? Exclusion.SerialNumber : null;
        }

        if (column.HoldsDates())
        {
            return column.HasFewLevels() ? null : new Exclusion("holds dates", "dates", LabelRank: 3);
        }

        return column.HoldsSpoiltNumbers() ? null : NearlyUnique(column);
    }

    public static Exclusion? NearlyUnique(DataColumn column)
    {
        int distinct = column.DistinctCount();
        string content = column.HoldsDigits() ? "a different code" : "different text";
        if (distinct == column.FilledCount)
        {
            return new Exclusion($"is {content} in every row", "names", LabelRank: 1);
        }

        bool isNearlyUnique = distinct > 4 && 3 * distinct > 2 * column.FilledCount;
        return isNearlyUnique ? new Exclusion($"is {content} in nearly every row", "names", LabelRank: 3) : null;
    }

    /// <summary>Whether a column names each group once, in its first row, as merged cells do once they are saved as text.</summary>
    public static bool IsWrittenOncePerGroup(DataSet data, DataColumn column)
    {
        bool isSparse = column.FilledCount > 1 && 2 * column.FilledCount <= data.ObservationCount;
        bool standsBeforeNumbers = data.Columns.Any(other => other.Index > column.Index && !other.IsText && other.NumberCount > 0);
        return column.IsText && isSparse && standsBeforeNumbers && !NotesName().IsMatch(column.Name)
            && !column.IsMissing(0) && column.IsMissing(1) && column.DistinctCount() == column.FilledCount;
    }

    /// <summary>The serial number that is a predictor after all, since the model would have none without it. Row names are none.</summary>
    public static DataColumn? OnlyPredictor(DataColumn[] serials)
    {
        DataColumn[] headed = [.. serials.Where(column => !RowNamesHeading().IsMatch(column.Name))];
        return headed.LastOrDefault(column => !IsIdentifier(column.Name)) ?? headed.LastOrDefault();
    }

    public static bool IsIdentifier(string name) => IdentifierName().IsMatch(name);

    /// <summary>Whether each value is one more than the last.</summary>
    public static bool CountsUp(DataColumn column) => Steps(column).All(step => step == 1);

    private static bool IsSparseNotes(DataSet data, DataColumn column)
    {
        if (NotesName().IsMatch(column.Name))
        {
            return column.WordCount > 0 && column.FilledCount < data.ObservationCount;
        }

        return column.IsText && 2 * column.FilledCount <= data.ObservationCount;
    }

    // No measurement has sixteen digits or more, and just as many in every row.
    private static bool HoldsLongCodes(DataColumn column) => column.HasMarks
        && column.Texts.All(text => new Field(text).IsLongCode)
        && column.Texts.DistinctBy(text => text.Length).Count() == 1;

    // The values alone cannot show it, since years and doses count up too.
    private static bool IsSerialNumber(DataColumn column)
    {
        bool isIdentifier = IdentifierName().IsMatch(column.Name);
        if (!isIdentifier && !CounterName().IsMatch(column.Name))
        {
            return false;
        }

        double[] values = [.. column.Values.ToArray().Where(double.IsFinite)];
        bool isWhole = values.All(value => double.IsInteger(value) && value >= 0);
        bool mostlyCountsUp = 2 * Steps(column).Count(step => step == 1) >= values.Length;
        return isWhole && (isIdentifier ? 3 * column.DistinctCount() > 2 * values.Length : mostlyCountsUp && Steps(column).All(step => step > 0));
    }

    private static IEnumerable<double> Steps(DataColumn column)
    {
        IEnumerable<double> values = Enumerable.Range(0, column.Count).Select(column.Number).Where(double.IsFinite);
        return values.Zip(values.Skip(1), (before, after) => after - before);
    }

    [GeneratedRegex(@"^(?:notes?|comments?|remarks?|memo|bemerkung(?:en)?|kommentare?|notiz(?:en)?|remarques?|commentaires?|notas|comentarios|observaciones)$", RegexOptions.IgnoreCase)]
    private static partial Regex NotesName();

    [GeneratedRegex($"^(?i:{RowNames})$")]
    private static partial Regex RowNamesHeading();

    [GeneratedRegex("^(?i:" + RowNames + @"|_?id|obs\.?|observation|row[ _.]?(?:id|no\.?|num|number)|_n_?|#|№"
        + @"|serial.*|.*[ _.-]id|id[ _.-].*|(?:subject|patient|case|record|sample|user)id)$|\p{Ll}I[dD]$")]
    private static partial Regex IdentifierName();

    [GeneratedRegex(
        @"^(?:(?:.*[ _.-])?(?:no|nr|num|number|nummer|n[º°]|#)\.?|sno|s/n|index|idx|i|row|line|case|record|entry"
            + @"|item|unit|run|seq|order|subject|subj|participant|patient|respondent|sample|plot|序号|番号)$",
        RegexOptions.IgnoreCase)]
    private static partial Regex CounterName();
}
