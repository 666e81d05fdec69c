using Tables.Catalogue.Cells;
using Tables.Catalogue.Wording;
using Tables.Input.Columns;
using Tables.Input.Rows;
using Tables.Input.Syntax;
using Tables.Validation.Claims;
using Tables.Validation.Code;
using Tables.Validation.Headers;
using Tables.Validation.Scanning;

namespace Tables.Validation.Arrays;

/// <summary>Finds the claims in an array: one for each value whose cell exists.</summary>
internal sealed class ArrayReader(SourceCode code, NamedArray array, Assumptions options)
{
    private const int CommentLines = 4;

    private static readonly Dictionary<Key, int> NoKeys = [];
    private static readonly Header NoHeader = new([], [new ValueColumn(0, Facts.None, NoKeys)], [], []);

    /// <summary>The place of a value in source code, of which all is known.</summary>
    public static Place At(SourceCode code, Token start, Facts facts) =>
        new(code, new NumberReader(code, '.', [], []), new Row(start.Line, []), NoHeader, new ValueColumn(start.Column, facts, NoKeys), []);

    /// <summary>The level and the sides that the lines above the array state.</summary>
    private Statement Comment => field ??= ReadComment();

    /// <summary>A reader for each arrangement that fits the counts.</summary>
    public IEnumerable<Func<Reading, ClaimList>> Readers()
    {
        string down = options.Facts.Measure?.Parameters.FirstOrDefault()?.Name ?? "n";
        bool mayHoldN = options.Roles is null
            && options.Axes.Select(axis => axis.Positions[0]).Append(options.Facts).All(facts => facts[down] is null);
        Entries walk = new(options.Roles is { } roles ? Roles.Headings(roles) : null, mayHoldN);
        Entry[] all = [.. walk.Of(array.Values, Facts.None, [])];

        // A whole row may be a single None.
        int depth = all.Length > 0
            ? all.Max(entry => entry.Path.Length)
            : throw new InputException($"{array.Title} holds keys, but no values.");
        Entry[] entries = [.. all.Where(entry => entry.Path.Length == depth || !entry.Value.IsPlaceholder)];
        Arrangement arrangement = new(array, entries, options);
        foreach (Meaning[] meanings in arrangement.All())
        {
            yield return reading => Read(entries, meanings, reading) is var found && entries.Any(entry => StopsShort(entry, meanings, found))
                ? throw arrangement.Miscount()
                : found;
        }
    }

    private Statement ReadComment()
    {
        Facts stated = Phrases.InCaption(code.LinesUpTo(array.Values.Start, CommentLines));
        return new Statement(new Facts { Level = stated.Level, Sides = stated.Sides }, $"the comment above line {array.Values.Start.Line}");
    }

    private ClaimList Read(Entry[] entries, Meaning[] meanings, Reading reading)
    {
        ClaimList found = new(code, options with { Reading = reading }, () => null);
        found.Ledger.Offer(Comment.Facts == Facts.None ? Reading.Usual : Reading.WithTextAbove);
        Statement[] comments = reading.HasFlag(Reading.WithTextAbove) ? [Comment] : [];
        List<Scalar> placeholders = [];
        foreach (Entry entry in entries)
        {
            Place? place = PlaceOf(entry, meanings) is { } bare ? bare with { Captions = comments } : null;
            if (place is null || found.CellAt(place).OutOfRange() is not null)
            {
                placeholders.Add(entry.Value);
            }
            else if (entry.Value.Number is { } number)
            {
                found.Add(place, number);
            }
            else if (Typing.IsGarbled(entry.Value.Text))
            {
                found.Add(place, new Numeral(entry.Value.Text, double.NaN));
            }
            else if (entry.Value.IsAbsent)
            {
                found.AddBlank();
            }
            else
            {
                throw place.Fault($"{Plain.Quote(entry.Value.Text)} is not a number, and the code is never run.");
            }
        }

        string[] named = [.. meanings.OrderBy(meaning => meaning.Depth).Select(meaning => meaning.Name).Where(name => name.Length > 0)];
        found.Ledger.Remark($"Checked {Plain.OneLine(array.Title)}{(named.Length > 0 ? ": " : "")}{string.Join("; ", named)}.");
        if (placeholders.Count > 0)
        {
            string list = Plain.List(placeholders, value => $"{Plain.Quote(value.Text)} at {code.Place(value.Start.Line, value.Start.Column)}", 3);
            found.Ledger.Remark($"Passed over {Numbers.Count(placeholders.Count, "placeholder")}, for cells that do not exist: {list}.");
        }

        return found;
    }

    /// <summary>Whether a list ends at this entry, although the options have a next position whose cell exists.</summary>
    private bool StopsShort(Entry entry, Meaning[] meanings, ClaimList found) => meanings.Any(meaning =>
    {
        Step step = entry.Path[meaning.Depth];
        Step[] next = [.. entry.Path];
        next[meaning.Depth] = step with { Index = step.Index + 1 };
        return meaning.Name.Length > 0 && step.Index + 1 == step.List?.Items.Length
            && PlaceOf(entry with { Path = next }, meanings) is { } place && found.CellAt(place).OutOfRange() is null;
    });

    /// <summary>Null for a position before the first, or at an index of 0 that no n or df can have.</summary>
    private Place? PlaceOf(Entry entry, Meaning[] meanings)
    {
        Facts? facts = entry.Facts;
        foreach (Meaning meaning in meanings)
        {
            facts = meaning.At(entry.Path[meaning.Depth]) is { } more ? facts?.Over(more) : null;
        }

        Token start = entry.Value.Start;
        bool isAtZero = facts is { N: 0 } or { Df: 0 } || (facts?.P == 0 && options.Facts.CountsIntercept == true);
        return facts is null || isAtZero ? null : At(code, start, facts);
    }
}
