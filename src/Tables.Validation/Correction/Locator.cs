using Tables.Catalogue.Wording;
using Tables.Input;
using Tables.Input.Rows;
using Tables.Validation.Claims;
using Tables.Validation.Code;
using Tables.Validation.Found;
using Tables.Validation.Scanning;

namespace Tables.Validation.Correction;

/// <summary>Finds where in a file's text each of some claims is written. A claim that has no digits of its own is left out.</summary>
internal static class Locator
{
    public static Dictionary<Claim, WrittenNumber> Find(string text, Part part, IEnumerable<Claim> claims)
    {
        Lines lines = new(text);
        int LineStart(Claim claim) => part.Labelled is JsonTable ? 0 : lines.StartOf(claim.Row);
        WrittenNumber? Directly(Claim claim) => claim switch
        {
            { IsUnlabelled: true, Sighting: { } seen } => WrittenNumber.At(text, seen.Start, seen.End),
            _ when double.IsNaN(claim.Given.Value) && Typing.IsGarbled(claim.Given.Text) =>
                text.IndexOf(claim.Given.Text, LineStart(claim), StringComparison.Ordinal) is >= 0 and int start
                    ? WrittenNumber.Verbatim(text, start, claim.Given.Text)
                    : null,

            // Source code knows the line and the character of each value.
            _ when part.Labelled is SourceCode => WrittenNumber.From(text, LineStart(claim) + claim.Column),
            _ => part.Labelled is DelimitedTable ? AloneOnLine(text, LineStart(claim), claim) : null,
        };
        (Claim Claim, WrittenNumber? Place)[] placed = [.. claims.Select(claim => (claim, Directly(claim)))];
        Claim[] inFields = [.. placed.Where(each => each.Place is null && part.Labelled is not SourceCode).Select(each => each.Claim)];
        Dictionary<Claim, WrittenNumber> found = inFields.Length > 0 ? InTable(text, part.Input, inFields) : new(ReferenceEqualityComparer.Instance);
        foreach ((Claim claim, WrittenNumber? place) in placed)
        {
            if (place is not null)
            {
                found[claim] = place;
            }
        }

        return found;
    }

    /// <summary>The one place on a line that has a claim's very digits. Most are found so, and spare a second reading of the file.</summary>
    private static WrittenNumber? AloneOnLine(string text, int start, Claim claim)
    {
        ReadOnlySpan<char> line = text.AsSpan(start) is var rest && rest.IndexOfAny('\r', '\n') is >= 0 and int end ? rest[..end] : rest;
        int place = line.IndexOf(claim.Given.Text);
        bool isAlone = place >= 0 && place == line.LastIndexOf(claim.Given.Text) && claim.Given is { Decimals: > 0, Value: > 0 };
        return isAlone && WrittenNumber.From(text, start + place) is { } number && number.Text == claim.Given.Text && (place == 0 || !char.IsAsciiDigit(line[place - 1]))
            ? number
            : null;
    }

    /// <summary>
    /// A table's reader drops quotes, markup and comments, and keeps no positions. So each number that could be meant is given a tag,
    /// and the same reader shows which tag arrives in the claim's field. That serves every format.
    /// </summary>
    private static Dictionary<Claim, WrittenNumber> InTable(string text, InputFile file, IReadOnlyCollection<Claim> claims)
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

            using InputFile probe = file.With(Edit.Apply(text, tags.Select(each => new Edit(each.Number, each.Tag)), file.Encoding));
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
