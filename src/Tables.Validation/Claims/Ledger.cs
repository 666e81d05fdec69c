using Tables.Catalogue.Wording;
using Tables.Input.Rows;
using Tables.Validation.Headers;

namespace Tables.Validation.Claims;

/// <summary>Why a table cannot be checked, and what the user can do.</summary>
internal sealed record Obstacle(string Reason, string Remedy);

/// <summary>What a table's labels left open, so that it had to be assumed.</summary>
[Flags]
internal enum Doubts
{
    None = 0,
    Level = 1,
    Sides = 2,
    Sizes = 4,
    Statistic = 8,

    /// <summary>The headings speak of one side and of two.</summary>
    BothSidesNamed = 16,
}

/// <summary>Keeps track of where each fact came from, and of what was assumed.</summary>
internal sealed class Ledger
{
    private const int MostListed = 6;

    private readonly OrderedDictionary<string, OrderedDictionary<string, string>> sources = [];
    private readonly HashSet<(string, string, string)> credits = [];
    private readonly SortedSet<string> remarks = new(StringComparer.Ordinal);
    private readonly SortedSet<int> unused = [];

    // One bit for each key that the cell in hand has used.
    private int usedKeys;

    /// <summary>What stands in the way if the values do not bear out a reading that the file left open.</summary>
    public Obstacle? Obstacle { get; private set; }

    public Reading Open { get; private set; }

    public Doubts Doubts { get; private set; }

    public IEnumerable<string> Notes => sources
        .Select(fact => $"{fact.Key} is from the file: {Plain.List(fact.Value, found => $"{found.Value} by {found.Key}", MostListed)}.")
        .Concat(remarks)
        .Concat(unused.Take(MostListed).Select(column => $"The numbers in column {column + 1} play no part; --columns gives every column a role."));

    public void Remark(string remark) => remarks.Add(remark);

    public void Doubt(Doubts doubts) => Doubts |= doubts;

    /// <summary>Names another reading that is worth a try.</summary>
    public void Offer(Reading other) => Open |= other;

    /// <param name="remark">What was guessed.</param>
    /// <param name="others">The other readings that are worth a try.</param>
    /// <param name="obstacle">Null if the table can be judged although no reading is borne out.</param>
    public void Guess(string remark, Reading others, Obstacle? obstacle = null)
    {
        Open |= others;
        remarks.Add(remark);
        Obstacle ??= obstacle;
    }

    public void Use(Key key) => usedKeys |= 1 << (int)key;

    /// <summary>Notes the keys of a cell that were not used since the cell before it.</summary>
    public void NoteUnusedKeys(Place place)
    {
        foreach ((Key key, int column) in place.Column.Keys)
        {
            NoteUnused((usedKeys & (1 << (int)key)) == 0 ? column : null, place.Row);
        }

        usedKeys = 0;
    }

    public void NoteUnused(int? column, Row row)
    {
        // Our own files write 0 for a parameter that a statistic does not have.
        if (column is { } index && !unused.Contains(index) && row[index].Text != "0" && row[index].IsNumber)
        {
            unused.Add(index);
        }
    }

    public void Credit(string fact, string value, string source)
    {
        if (!credits.Add((fact, value, source)))
        {
            return;
        }

        sources.TryAdd(fact, []);
        OrderedDictionary<string, string> places = sources[fact];
        if (!places.TryAdd(source, value))
        {
            places[source] += " and " + value;
        }
    }
}
