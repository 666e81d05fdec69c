using Tables.Catalogue.Statistics;

namespace Tables.Validation.Headers;

/// <summary>Sorts the headings of one row into keys, values and the rest. A key that comes again starts a block beside the last.</summary>
internal sealed class HeaderColumns
{
    private readonly string[] names;
    private readonly string? chosen;
    private readonly List<ValueColumn> values = [], unknown = [];
    private readonly List<string> ignored = [];
    private readonly HashSet<Key> keysOfBlock = [];
    private Dictionary<Key, int> keys = [];

    /// <param name="names">The headings.</param>
    /// <param name="across">What a bare number among them stands for.</param>
    /// <param name="chosen">The user's name for the one column of values.</param>
    public HeaderColumns(string[] names, Across across, string? chosen)
    {
        this.names = names;
        this.chosen = chosen;

        // Beside d2 and A2, the headings A and A1 are other constants, and neither α nor a label.
        bool isOfConstants = names.Count(name => ValueNames.Constant(name) is not null) > 1 && !names.Any(name => Keys.Of(name) is Key.P or Key.Degrees);
        bool IsOtherConstant(string name) => isOfConstants && ValueNames.Constant(name) is null && !Keys.IsSize(Keys.Of(name));
        ignored.AddRange(names.Where(name => name.Length > 0 && IsOtherConstant(name)));
        foreach ((int index, string name) in names.Index().Where(item => item.Item.Length > 0 && !IsOtherConstant(item.Item)))
        {
            Add(index, name, across);
        }

        if (chosen is null && ignored.Count == 0 && values.Count == (HasPValue ? 1 : 0))
        {
            TakeWhatIsLeftAsValues();
        }

        ignored.AddRange(unknown.Select(column => names[column.Index]));
        Values = [.. (HasPValue ? PValueColumns() : WithStatisticsOfWords()).Select(WithSidesOfKey)];
        Ignored = [.. ignored];
    }

    /// <summary>The columns to check.</summary>
    public ValueColumn[] Values { get; }

    public string[] Ignored { get; }

    private bool HasPValue => values.Exists(column => column.Facts.Quantity == Quantity.PValue);

    private void Add(int index, string name, Across across)
    {
        bool isChosen = chosen is not null && Keys.Simplify(name) == Keys.Simplify(chosen);
        Key? key = Keys.Of(name);
        Facts? facts = ValueNames.Read(name)
            ?? (key is null ? Labels.Read(name, across) : null)
            ?? (isChosen ? Facts.None : null);
        if (facts is not null && chosen is not null && !isChosen && facts.Quantity != Quantity.PValue)
        {
            ignored.Add(name);
        }
        else if (facts is not null)
        {
            values.Add(new ValueColumn(index, facts, keys));
        }
        else if (key is { } found)
        {
            AddKey(found, index);
        }
        else if (Keys.Simplify(name) != "note")
        {
            unknown.Add(new ValueColumn(index, Facts.None, keys));
        }
    }

    private void AddKey(Key key, int index)
    {
        if (keysOfBlock.Add(key))
        {
            keys[key] = index;
            return;
        }

        bool blockHasValues = values.Concat(unknown).Any(column => column.Keys == keys);
        bool repeatsSize = key == Key.N || (Keys.IsSize(key) && names[index] == names[keys[key]]);
        if (!blockHasValues && repeatsSize)
        {
            ignored.Add(names[index]);
            return;
        }

        if (!blockHasValues)
        {
            unknown.Add(new ValueColumn(index, Facts.None, keys));
            return;
        }

        // The new block keeps the keys that it does not repeat.
        keys = new Dictionary<Key, int>(keys) { [key] = index };
        keysOfBlock.Clear();
        keysOfBlock.Add(key);
    }

    /// <summary>Beside the keys, a single other column can only be the values, whatever it is called.</summary>
    private void TakeWhatIsLeftAsValues()
    {
        // Dixon's Q and Mandel's k are spelt like p.
        int last = names.Length - 1;
        if (unknown.Count == 0 && keys.Count > 1 && keys.GetValueOrDefault(Key.P) == last && names[last] is "Q" or "k")
        {
            keys.Remove(Key.P);
            values.Add(new ValueColumn(last, Facts.None, keys));
        }

        bool isOnePerBlock = unknown.DistinctBy(column => column.Keys).Count() == unknown.Count;
        if (isOnePerBlock && (keys.Count > 1 || keys.Any(key => (Keys.IsSize(key.Key) || Keys.IsLevel(key.Key)) && unknown.Exists(column => column.Index > key.Value))))
        {
            values.AddRange(unknown);
            unknown.Clear();
        }
    }

    /// <summary>The word before a level is a mere label, unless the columns differ in it, as "t 5%" and "r 5%" do.</summary>
    private IEnumerable<ValueColumn> WithStatisticsOfWords()
    {
        Measure?[] named = [.. values.Select(column => Measure.Find(Labels.Word(names[column.Index])))];
        return named.OfType<Measure>().Distinct().Count() < 2
            ? values
            : values.Zip(named, (column, measure) => column with { Facts = column.Facts.Over(new Facts { Measure = measure }) });
    }

    /// <summary>A column of levels may be headed "alpha (two-sided)".</summary>
    private ValueColumn WithSidesOfKey(ValueColumn column)
    {
        IEnumerable<string> headings = column.Keys.Where(key => Keys.IsLevel(key.Key)).Select(key => names[key.Value]);
        return headings.FirstOrDefault() is { } heading
            ? column with { Facts = column.Facts.Over(new Facts { Sides = Phrases.InCaption(heading).Sides }) }
            : column;
    }

    /// <summary>In a table of p-values, the other column of numbers holds the statistic, even if it is headed "statistic".</summary>
    private ValueColumn[] PValueColumns()
    {
        ValueColumn[] pValues = [.. values.Where(column => column.Facts.Quantity == Quantity.PValue)];
        if (values.Find(column => column.Facts.Quantity is null) is not { } observed)
        {
            return keys.Remove(Key.Statistic, out int index) && keys.TryAdd(Key.Observed, index)
                ? [.. pValues.Select(column => column with { Keys = keys })]
                : [];
        }

        keys[Key.Observed] = observed.Index;
        ignored.AddRange(values.Except([observed, .. pValues]).Select(column => names[column.Index]));
        return [.. pValues.Select(column => column with { Facts = column.Facts with { Measure = observed.Facts.Measure }, Keys = keys })];
    }
}
