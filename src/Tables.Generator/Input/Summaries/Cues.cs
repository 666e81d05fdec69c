using System.Text.RegularExpressions;
using Tables.Generator.Input.Columns;

namespace Tables.Generator.Input.Summaries;

/// <summary>What suggests that a row is a summary, apart from its arithmetic. A cue alone never sets a row aside.</summary>
internal enum Cue
{
    None,

    /// <summary>It follows a blank line, or its label is unlike the one above.</summary>
    SetApart,

    /// <summary>Its label holds a word such as "total".</summary>
    Named,
}

internal sealed partial class Cues(DataSet data)
{
    private readonly Dictionary<(DataColumn, string), bool> ordinary = [];
    private HashSet<int>? explained;

    public Cue Of(int row)
    {
        if (data.Columns.Any(column => IsSummaryLabel(column, row)))
        {
            return Cue.Named;
        }

        return data.FollowsGap(row) || data.Columns.Any(column => IsUnlike(column, row)) ? Cue.SetApart : Cue.None;
    }

    /// <summary>The words in a row.</summary>
    public string Label(int row) => string.Join(' ', data.Columns.Where(column => column.IsWord(row)).Select(column => column.Text(row)));

    /// <summary>From now on, a label is no cue if it recurs in rows other than these: "average" is also a level of a factor.</summary>
    public void TrustOnly(IEnumerable<int> rows)
    {
        explained = [.. rows];
        ordinary.Clear();
    }

    private bool IsSummaryLabel(DataColumn column, int row) =>
        column.IsWord(row) && column.Text(row) is { } text && SummaryWord().IsMatch(text) && !IsOrdinary(column, text);

    private bool IsOrdinary(DataColumn column, string text)
    {
        if (explained is null)
        {
            return false;
        }

        if (!ordinary.TryGetValue((column, text), out bool isOrdinary))
        {
            int[] bearers = [.. column.WordRows.Where(row => column.Text(row) == text)];
            isOrdinary = bearers.SkipLast(1).Any(row => !explained.Contains(row));
            ordinary[(column, text)] = isOrdinary;
        }

        return isOrdinary;
    }

    private static bool IsUnlike(DataColumn column, int row)
    {
        if (!column.IsText)
        {
            return column.IsWord(row);
        }

        static bool HasDigit(string? text) => text?.Any(char.IsDigit) == true;
        bool isUsuallyFilled = 4 * column.FilledCount > 3 * column.Count;
        bool lacksTheirNumber = column.Texts.Take(3).All(HasDigit) && !HasDigit(column.Text(row));
        return isUsuallyFilled && (column.IsMissing(row) || lacksTheirNumber);
    }

    [GeneratedRegex(
        @"(?<!\p{L})(?:(?:sub|grand)?tota+l\p{L}{0,3}|totaux|sums?|somme|somma|soma|suma|summa|som|\p{L}*summe|\p{L}*gesamt\p{L}*|razem|celkem|toplam|yhteensä|összesen|i alt"
        + @"|overall|means?|averages?|avg|mittel\p{L}*|durchschnitt|moyenne|m[eé]dia|promedio|gemiddeld\p{L}*|medel|średnia|median\p{L}?|médiane|mode"
        + @"|s\.?d|sem?|st(?:d|andard)?\.? ?(?:dev|err)\p{L}*|std|standardabw\p{L}*|écart.type|desv\p{L}*|var|varian\p{L}*|cv|skew\p{L}*|kurt\p{L}*"
        + @"|min|max|m[ií]nim\p{L}*|m[aá]xim\p{L}*|range|count|iqr|quartile|итог\p{L}*|всего|сумма|среднее|σύνολο|Σ|المجموع)(?!\p{L})"
        + "|合計|合计|総計|总计|小計|小计|平均|最大|最小|標準偏差|标准差|합계|평균",
        RegexOptions.IgnoreCase)]
    private static partial Regex SummaryWord();
}
