using System.Globalization;
using System.Text.RegularExpressions;
using Tables.Catalogue.Wording;
using Tables.Input.Columns;
using Tables.Input.Syntax;

namespace Tables.Diagnosis.Modelling;

/// <summary>Finds the rows that a list such as <c>3,17..19,Oslo</c> names.</summary>
internal static partial class RowChoice
{
    /// <summary>The rows, counted from 0.</summary>
    public static HashSet<int> Find(string[] items, Variables variables)
    {
        int count = variables.Data.RowCount;
        ILookup<string, int> labels = Enumerable.Range(0, items.Length > 0 ? count : 0)
            .ToLookup(row => Spelling.Fold(variables.Label?.Text(row) ?? ""));
        return [.. items.Where(item => item.Length > 0).SelectMany(item => Rows(item, count, labels, variables.Label))];
    }

    private static IEnumerable<int> Rows(string item, int count, ILookup<string, int> labels, DataColumn? label)
    {
        const string Prefix = "label:";
        string text = item.StartsWith(Prefix, StringComparison.Ordinal) && !labels.Contains(Spelling.Fold(item))
            ? item[Prefix.Length..]
            : item;
        int[] labelled = [.. labels[Spelling.Fold(text)]];
        if (Range().Match(item) is not { Success: true } range)
        {
            string? nearest = labelled.Length > 0
                ? null
                : label?.Texts.Take(100_000).MinBy(each => Spelling.Distance(each, text));
            string advice = nearest is null
                ? "No column labels the rows; see --label. A range is like 17..19."
                : $"The nearest label is {Plain.Quote(nearest)}.";
            return labelled.Length > 0
                ? labelled
                : throw new InputException($"--exclude: no row is labelled {Plain.Quote(text)}. {advice}");
        }

        double first = double.Parse(range.Groups["end"].Captures[0].Value, CultureInfo.InvariantCulture);
        double last = double.Parse(range.Groups["end"].Captures[^1].Value, CultureInfo.InvariantCulture);
        if (first < 1 || last > count || first > last)
        {
            return labelled.Length > 0
                ? labelled
                : throw new InputException($"--exclude: {Plain.Quote(item)} is not among the rows, which run from 1 to {count}.");
        }

        if (labelled.Length > 0 && labelled[0] != first - 1)
        {
            throw new InputException($"--exclude: {item} is a row's number, and also the label of row {labelled[0] + 1}. "
                + $"Write {item}..{item} for the number, or {Prefix}{item}.");
        }

        return Enumerable.Range((int)first - 1, (int)(last - first) + 1);
    }

    [GeneratedRegex(@"^(?<end>[0-9]+)(?:\.\.(?<end>[0-9]+))?$")]
    private static partial Regex Range();
}
