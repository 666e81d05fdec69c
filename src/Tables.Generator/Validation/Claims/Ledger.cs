using Tables.Catalogue.Wording;

namespace Tables.Generator.Validation.Claims;

/// <summary>Why a table cannot be checked, and what the user can do.</summary>
internal sealed record Obstacle(string Reason, string Remedy);

/// <summary>Keeps track of where each fact came from, and of what was assumed.</summary>
internal sealed class Ledger
{
    private const int MostListed = 6;

    private readonly OrderedDictionary<string, OrderedDictionary<string, string>> sources = [];
    private readonly HashSet<(string, string, string)> credits = [];
    private readonly SortedSet<string> remarks = new(StringComparer.Ordinal);

    /// <summary>What stands in the way if the values do not bear out a reading that the file left open.</summary>
    public Obstacle? Obstacle { get; private set; }

    public IEnumerable<string> Notes => sources
        .Select(fact => $"{fact.Key} is from the file: {Plain.List(fact.Value, found => $"{found.Value} by {found.Key}", MostListed)}.")
        .Concat(remarks);

    public void Remark(string remark) => remarks.Add(remark);

    public void Guess(string remark, Obstacle obstacle)
    {
        remarks.Add(remark);
        Obstacle ??= obstacle;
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
