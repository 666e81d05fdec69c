using Tables.Catalogue.Wording;
using Tables.Input;
using Tables.Input.Rows;
using Tables.Validation.Claims;

namespace Tables.Validation.Correction;

/// <summary>Finds where in a file's text each of some claims is written. A claim that has no digits of its own is left out.</summary>
internal static class Locator
{
    /// <summary>Source code knows the line and the character of each value.</summary>
    public static Dictionary<Claim, WrittenNumber> InCode(string text, IEnumerable<Claim> claims)
    {
        List<int> starts = [text.Length - text.TrimStart('\uFEFF').Length];
        foreach (ReadOnlySpan<char> line in text.AsSpan(starts[0]).EnumerateLines())
        {
            int end = starts[^1] + line.Length;
            starts.Add(end + (text.AsSpan(end).StartsWith("\r\n") ? 2 : 1));
        }

        Dictionary<Claim, WrittenNumber> found = new(ReferenceEqualityComparer.Instance);
        foreach (Claim claim in claims)
        {
            if (WrittenNumber.From(text, starts[claim.Row - 1] + claim.Column) is { } number)
            {
                found[claim] = number;
            }
        }

        return found;
    }

    /// <summary>
    /// A table's reader drops quotes, markup and comments, and keeps no positions. So each number that could be meant is given a tag,
    /// and the same reader shows which tag arrives in the claim's field. That serves every format.
    /// </summary>
    public static Dictionary<Claim, WrittenNumber> InTable(string text, InputFile file, IReadOnlyCollection<Claim> claims)
    {
        Dictionary<FieldPlace, string> fields = FieldsOf(file, claims);
        Dictionary<Claim, WrittenNumber> found = new(ReferenceEqualityComparer.Instance);
        foreach (IGrouping<bool, Claim> group in claims.GroupBy(claim => HasComma(fields.GetValueOrDefault(claim.Field, ""))))
        {
            IEnumerable<WrittenNumber> NumbersIn(string part) => WrittenNumber.In(part, withCommas: group.Key);
            HashSet<string> cores = [.. group.SelectMany(claim => NumbersIn(fields.GetValueOrDefault(claim.Field, ""))).Select(number => number.Core)];
            (WrittenNumber Number, string Tag)[] tags =
                [.. NumbersIn(text).Where(number => cores.Contains(number.Core)).Select((number, place) => (number, number.Tagged(place)))];
            Dictionary<string, WrittenNumber> byTag = tags.ToDictionary(each => each.Tag, each => each.Number);

            using InputFile probe = file.With(file.Encoding.GetBytes(Edit.Apply(text, tags.Select(each => new Edit(each.Number, each.Tag)))));
            Dictionary<FieldPlace, string> tagged = FieldsOf(probe, [.. group]);
            foreach (Claim claim in group)
            {
                if (NumbersIn(tagged.GetValueOrDefault(claim.Field, "")).LastOrDefault(number => byTag.ContainsKey(number.Core)) is { } arrived)
                {
                    found[claim] = byTag[arrived.Core];
                }
            }
        }

        return found;
    }

    private static bool HasComma(string field) => field.TrimEnd(',').Contains(',', StringComparison.Ordinal);

    private static Dictionary<FieldPlace, string> FieldsOf(InputFile file, IReadOnlyCollection<Claim> claims)
    {
        ILookup<int, int> wanted = claims.ToLookup(claim => claim.Field.Row, claim => claim.Field.Column);
        Dictionary<FieldPlace, string> fields = [];
        try
        {
            foreach ((int place, Row row) in file.Table.Rows.Where(row => !row.IsBlank).Index())
            {
                foreach (int column in wanted[place].Where(column => column >= 0))
                {
                    fields[new FieldPlace(place, column)] = row[column].Text;
                }
            }
        }
        catch (InputException)
        {
            // A tag has spoilt some markup. The claims beyond it are not found, and the caller says so.
        }

        return fields;
    }
}
