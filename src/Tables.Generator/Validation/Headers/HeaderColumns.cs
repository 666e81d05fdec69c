using Tables.Catalogue.Statistics;

namespace Tables.Generator.Validation.Headers;

/// <summary>Sorts the headings of one row into keys, values and the rest. A key that comes again starts a block beside the last.</summary>
/// <param name="chosen">The user's name for the one column of values.</param>
internal sealed class HeaderColumns(string? chosen)
{
    private static readonly string[] ValueNames =
        ["value", "criticalvalue", "criticalvalues", "critical", "crit", "cv", "cutoff", "quantile", "threshold", "printed", "given", "x", "observed"];

    private readonly List<ValueColumn> values = [];
    private readonly List<(int Index, Dictionary<Key, int> Keys)> unknown = [];
    private readonly HashSet<Key> keysOfBlock = [];
    private Dictionary<Key, int> keys = [];

    public List<string> Ignored { get; } = [];

    public void Add(int index, string name, Key? across, bool isInPerCent)
    {
        string simple = Keys.Simplify(name);
        bool isChosen = chosen is not null && simple == Keys.Simplify(chosen);
        Facts? facts = NamedValues(simple) ?? (Keys.Of(name) is null ? HeadingCells.Label(name, across, isInPerCent) : null) ?? (isChosen ? Facts.None : null);
        if (facts is not null && chosen is not null && !isChosen && facts.Quantity != Quantity.PValue)
        {
            Ignored.Add(name);
        }
        else if (facts is not null)
        {
            values.Add(new ValueColumn(index, facts, keys));
        }
        else if (Keys.Of(name) is { } key)
        {
            AddKey(key, index);
        }
        else if (simple != "note")
        {
            unknown.Add((index, keys));
        }
    }

    /// <summary>The columns to check.</summary>
    public ValueColumn[] Finish(string[] names)
    {
        // Beside the keys, a single other column can only be the values, whatever it is called.
        bool hasPValue = values.Exists(column => column.Facts.Quantity == Quantity.PValue);
        bool isOnePerBlock = unknown.Count > 0 && unknown.DistinctBy(column => column.Keys).Count() == unknown.Count;
        bool hasEnoughKeys = keys.Count > 1
            || (keys.ContainsKey(Key.N) && unknown.TrueForAll(column => names[column.Index].Contains("crit", StringComparison.OrdinalIgnoreCase)));
        if (values.Count == (hasPValue ? 1 : 0) && isOnePerBlock && hasEnoughKeys && chosen is null)
        {
            values.AddRange(unknown.Select(column => new ValueColumn(column.Index, Facts.None, column.Keys)));
            unknown.Clear();
        }

        Ignored.AddRange(unknown.Select(column => names[column.Index]));
        return hasPValue ? PValueColumns(names) : [.. values];
    }

    private static Facts? NamedValues(string simple) => simple switch
    {
        "pvalue" or "pval" or "prob" or "probability" => new Facts { Quantity = Quantity.PValue },
        "mean" => new Facts { Quantity = Quantity.Mean },
        "sd" => new Facts { Quantity = Quantity.Deviation },
        "ucl" => new Facts { Quantity = Quantity.Limit },
        _ when ValueNames.Contains(simple) => Facts.None,
        _ => Measure.All.FirstOrDefault(measure => Keys.Simplify(measure.Name) == simple) is { } found ? new Facts { Measure = found } : null,
    };

    private void AddKey(Key key, int index)
    {
        if (keysOfBlock.Add(key))
        {
            keys[key] = index;
            return;
        }

        bool blockHasValues = values.Exists(column => column.Keys == keys) || unknown.Exists(column => column.Keys == keys);
        if (!blockHasValues)
        {
            unknown.Add((index, keys));
            return;
        }

        // The new block keeps the keys that it does not repeat.
        keys = new Dictionary<Key, int>(keys) { [key] = index };
        keysOfBlock.Clear();
        keysOfBlock.Add(key);
    }

    /// <summary>In a table of p-values, the other column of numbers holds the statistic, even if it is headed "statistic".</summary>
    private ValueColumn[] PValueColumns(string[] names)
    {
        ValueColumn[] pValues = [.. values.Where(column => column.Facts.Quantity == Quantity.PValue)];
        if (values.Find(column => column.Facts.Quantity is null) is not { } observed)
        {
            return keys.Remove(Key.Statistic, out int index) && keys.TryAdd(Key.Observed, index) ? pValues : [];
        }

        keys[Key.Observed] = observed.Index;
        Ignored.AddRange(values.Except([observed, .. pValues]).Select(column => names[column.Index]));
        return [.. pValues.Select(column => column with { Facts = column.Facts with { Measure = observed.Facts.Measure }, Keys = keys })];
    }
}
