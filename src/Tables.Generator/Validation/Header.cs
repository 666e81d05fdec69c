using System.Text.RegularExpressions;
using Tables.Catalogue.Cells;
using Tables.Catalogue.Statistics;
using Tables.Generator.Input.Rows;
using Tables.Generator.Input.Syntax;

namespace Tables.Generator.Validation;

/// <summary>A column that says which cell a row is about.</summary>
internal enum Key
{
    N,
    P,
    Alpha,
    Statistic,
    Method,
    Tail,
    Scope,
    R2,
    Observed,
}

/// <summary>A column of values to check, with whatever its heading says about them.</summary>
internal sealed record ValueColumn(int Index, Quantity Quantity = Quantity.CutOff, int? P = null, double? Alpha = null, Measure? Measure = null, Tail? Tail = null);

/// <summary>The meaning of a table's columns. A long table and a grid differ only in how many hold values.</summary>
internal sealed partial class Header
{
    private static readonly Dictionary<string, Key> KeyNames = new (Key Key, string Names)[]
    {
        (Key.N, @"n samplesize size rows nobs observations np n\p n/p n\k n/k n\α n/α n\alpha n/alpha"),
        (Key.P, "p k predictors regressors"),
        (Key.Alpha, "alpha α a level significance significancelevel"),
        (Key.Statistic, "statistic stat measure"),
        (Key.Method, "method"),
        (Key.Tail, "tail side"),
        (Key.Scope, "scope"),
        (Key.R2, "r2 r² rsquared"),
    }.SelectMany(key => key.Names.Split(' ').Select(name => (name, key.Key))).ToDictionary();

    private static readonly string[] ValueNames = ["value", "criticalvalue", "critical", "crit", "cv", "cutoff", "quantile", "threshold", "printed", "given", "x", "observed"];

    private Header(Row row) => Row = row;

    public Row Row { get; }

    public Dictionary<Key, int> Keys { get; } = [];

    public List<ValueColumn> Values { get; } = [];

    public List<string> Ignored { get; } = [];

    /// <summary>Reads a row as a header, if it is one.</summary>
    /// <param name="row">The row.</param>
    /// <param name="table">Its file.</param>
    /// <param name="options">What the user has said.</param>
    /// <param name="bare">Whether numbers alone may make a header, as in a grid whose "n" stands on another line.</param>
    public static Header? Find(Row row, InputTable table, Assumptions options, bool bare)
    {
        bool spaced = table.Separator == ' ';
        string[] names = spaced ? JoinWords(row) : [.. row.Fields.Select(field => field.Text)];
        int first = Array.FindIndex(names, name => name.Length > 0);
        if (bare && first >= 0 && IsBareGrid(names[first..]) && (spaced || first > 0))
        {
            names = spaced ? ["n", .. names] : [.. names[..(first - 1)], "n", .. names[first..]];
        }
        else if (spaced && names is ["n" or "N", "p" or "k", .. var labels] && labels.Length > 0 && labels.All(label => Label(0, label)?.P is not null))
        {
            names = ["n", .. labels];
        }

        Header header = new(row with { Fields = [.. names.Select(name => new Field(name))] });
        return header.Classify(names, options) && (!spaced || header.Ignored.Count <= header.Keys.Count + header.Values.Count) ? header : null;
    }

    private static string Simplify(string name) => Filler().Replace(name.ToLowerInvariant(), "");

    // In text parted by spaces, "p = 1" and "critical value" are each one heading.
    private static string[] JoinWords(Row row) => Joint().Replace(string.Join('\n', row.Fields.Select(field => field.Text)), "").Split('\n');

    private static bool IsBareGrid(string[] names)
    {
        ValueColumn?[] labels = [.. names.Where(name => name.Length > 0).Select(name => Label(0, name))];
        return labels.All(label => label?.Alpha is not null) || (labels.All(label => label?.P is not null) && labels.Zip(labels.Skip(1)).All(pair => pair.First?.P < pair.Second?.P));
    }

    /// <summary>Reads a heading such as 3, p=3, 0.05 or α=5%.</summary>
    private static ValueColumn? Label(int index, string name)
    {
        Match match = LabelParts().Match(NumberSyntax.Narrow(name));
        string number = match.Groups["number"].Value;
        return (NumberSyntax.Read(number, '.') ?? NumberSyntax.Read(number, ','))?.Value switch
        {
            > 0 and < 1 and double alpha => new ValueColumn(index, Alpha: alpha),
            >= 1 and <= Domain.MostPredictors and double p when double.IsInteger(p) && !match.Groups["alpha"].Success => new ValueColumn(index, P: (int)p),
            _ => null,
        };
    }

    private bool Classify(string[] names, Assumptions options)
    {
        List<int> unknown = [];
        Quantity plain = options.Limits ? Quantity.Limit : Quantity.CutOff;
        foreach ((int index, string name) in names.Index().Where(item => item.Item.Length > 0))
        {
            string simple = Simplify(name);
            ValueColumn? column = simple switch
            {
                "pvalue" or "pval" or "prob" or "probability" => new ValueColumn(index, Quantity.PValue),
                "mean" => new ValueColumn(index, Quantity.Mean),
                "sd" => new ValueColumn(index, Quantity.Deviation),
                "ucl" => new ValueColumn(index, Quantity.Limit),
                "lower" or "upper" => new ValueColumn(index, Tail: Domain.Tail(simple, name)),
                _ when ValueNames.Contains(simple) || simple == Simplify(options.Column ?? "?") => new ValueColumn(index, plain),
                _ when Measure.Find(simple) is { } measure => new ValueColumn(index, plain, Measure: measure),
                _ => Label(index, name) is { } label ? label with { Quantity = plain } : null,
            };
            if (options.Column is not null && column is { Quantity: not Quantity.PValue } && simple != Simplify(options.Column))
            {
                Ignored.Add(name);
            }
            else if (column is not null)
            {
                Values.Add(column);
            }
            else if (!(KeyNames.TryGetValue(simple, out Key key) && Keys.TryAdd(key, index)) && simple != "note")
            {
                unknown.Add(index);
            }
        }

        // Beside n and p, a single other column can only be the values, whatever it is called.
        bool hasPValue = Values.Exists(column => column.Quantity == Quantity.PValue);
        if (Values.Count == (hasPValue ? 1 : 0) && unknown.Count == 1 && Keys.Count > 1 && options.Column is null)
        {
            Values.Add(new ValueColumn(unknown[0], plain));
            unknown.Clear();
        }

        Ignored.AddRange(unknown.Select(index => names[index]));
        if (hasPValue && !TakeObserved())
        {
            return false;
        }

        return Values.Count > 0 && (Keys.ContainsKey(Key.N) || (options.N is not null && (Keys.Count > 0 || hasPValue)));
    }

    /// <summary>In a table of p-values, the other column of numbers holds the statistic, even if it is headed "statistic".</summary>
    private bool TakeObserved()
    {
        ValueColumn? observed = Values.Find(column => column.Quantity == Quantity.CutOff);
        if (observed is null)
        {
            return Keys.Remove(Key.Statistic, out int index) && Keys.TryAdd(Key.Observed, index);
        }

        Keys[Key.Observed] = observed.Index;
        ValueColumn[] pValues = [.. Values.Where(column => column.Quantity == Quantity.PValue).Select(column => column with { Measure = observed.Measure })];
        Ignored.AddRange(Values.Where(column => column != observed && column.Quantity != Quantity.PValue).Select(column => Row[column.Index].Text));
        Values.Clear();
        Values.AddRange(pValues);
        return true;
    }

    [GeneratedRegex(@"[\s_.\-|]")]
    private static partial Regex Filler();

    [GeneratedRegex(@"\n(?=[=\\/%])|(?<=[=\\/])\n|(?<=critical)\n(?=value)|(?<=sample)\n(?=size)", RegexOptions.IgnoreCase)]
    private static partial Regex Joint();

    [GeneratedRegex(@"^(?:(?:[pkx]|(?<alpha>alpha|α|a))\s*[=_]?\s*)?(?<number>[0-9.,].*)$", RegexOptions.IgnoreCase)]
    private static partial Regex LabelParts();
}
