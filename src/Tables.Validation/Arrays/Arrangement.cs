using Tables.Catalogue.Cells;
using Tables.Catalogue.Statistics;
using Tables.Catalogue.Wording;
using Tables.Validation.Claims;
using Tables.Validation.Code;
using Tables.Validation.Headers;

namespace Tables.Validation.Arrays;

/// <summary>What one level of an array means.</summary>
/// <param name="Depth">Its place in an entry's path.</param>
/// <param name="Name">How a note describes it.</param>
/// <param name="At">What a step there says; null before the first position and after the last.</param>
internal sealed record Meaning(int Depth, string Name, Func<Step, Facts?> At)
{
    /// <summary>What varies there, outermost first, as --axes names it.</summary>
    public string[] Axes { get; init; } = [];
}

/// <summary>Finds the ways in which the options' lists, and what they leave open, can be laid over the levels of an array.</summary>
internal sealed class Arrangement
{
    private readonly NamedArray array;
    private readonly Entry[] entries;
    private readonly Assumptions options;
    private readonly int[] listed, numbered;

    // The options' lists that may be left for the positions, when the keys have taken theirs.
    private readonly Axis[][] choices;

    public Arrangement(NamedArray array, Entry[] entries, Assumptions options)
    {
        this.array = array;
        this.entries = entries;
        this.options = options;
        Step[] shape = entries[0].Path;
        if (Array.Find(entries, entry => !entry.Path.Select(IsKey).SequenceEqual(shape.Select(IsKey))) is { } odd)
        {
            throw new InputException($"line {odd.Value.Start.Line}, column {odd.Value.Start.Column + 1}: this value is not nested like the others.");
        }

        numbered = [.. Enumerable.Range(0, shape.Length).Where(depth => IsKey(shape[depth]))];
        listed = [.. Enumerable.Range(0, shape.Length).Except(numbered)];
        Facts own = entries[0].Facts;
        choices = [.. LeftByKeys([.. options.Axes.Where(axis => own.Over(axis.Positions[0]) != own)])];
    }

    /// <summary>Every way that fits the counts, the plainest first: n outermost, then p or df, then α.</summary>
    public Meaning[][] All()
    {
        (Axis[] Axes, Meaning[] Lists)[] fitting =
        [
            .. from axes in choices
               from order in Orders(axes, axes.Length)
               from lists in OfLists(listed, order)
               select (axes, lists),
        ];
        if (fitting.Length == 0)
        {
            throw Miscount();
        }

        Meaning[][] all =
        [
            .. from way in fitting
               from roles in Orders(OpenRoles(way.Axes), numbered.Length)
               select (Meaning[])[.. roles.Zip(numbered, OfKeys), .. way.Lists],
        ];
        return all.Length > 0
            ? InStatedOrder(all)
            : throw new InputException($"{array.Title} has whole numbers for keys, but the options leave nothing for them to mean.");
    }

    private Meaning[][] InStatedOrder(Meaning[][] all)
    {
        static string[] Order(Meaning[] meanings) => [.. meanings.OrderBy(meaning => meaning.Depth).SelectMany(meaning => meaning.Axes)];
        Meaning[][] stated = options.AxisOrder is { } order ? Array.FindAll(all, each => AxisNames.Agree(order, Order(each))) : all;
        return stated.Length > 0
            ? stated
            : throw new InputException(
                $"{array.Title} does not fit --axes {string.Join(',', options.AxisOrder ?? [])}: by its lengths, its indexes are {string.Join(',', Order(all[0]))}.");
    }

    private static bool IsKey(Step step) => step.List is null;

    private static IEnumerable<T[]> Orders<T>(T[] items, int count) => count == 0
        ? [[]]
        : items.SelectMany((first, i) => Orders([.. items[..i], .. items[(i + 1)..]], count - 1).Select(rest => (T[])[first, .. rest]));

    private static Meaning OfKeys(Key role, int depth) => new(depth, $"its keys are {(Keys.IsLevel(role) ? "levels in per cent" : Name(role))}", step =>
        Labels.Read(step.Index == Cell.Infinite ? "inf" : $"{step.Index}", new Across(role, IsInPerCent: true))
            ?? throw new InputException($"the key {step.Index} cannot be {Name(role)}."))
    {
        Axes = [Keys.IsLevel(role) ? AxisNames.Level : Name(role)],
    };

    private static string Name(Key role) =>
        role switch { Key.N => "n", Key.P => "p", Key.Degrees => "df", _ => Keys.FurtherOf(role)?.Name ?? "a level" };

    /// <summary>How many placeholders a list has before its first position, or null if it is too long.</summary>
    private static int? Padding(Sequence list, double length)
    {
        static bool IsPlaceholder(Element item) =>
            item is Sequence row ? row.Items.All(IsPlaceholder) : ((Scalar)item).IsPlaceholder;
        int padding = list.Items.Length <= length ? 0 : list.Items.TakeWhile(IsPlaceholder).Count();
        return list.Items.Length <= length || list.Items.Length - padding == length ? padding : null;
    }

    private static Facts Position(Axis[] run, int index)
    {
        Facts facts = Facts.None;
        foreach (Axis axis in run.Reverse())
        {
            (index, int place) = Math.DivRem(index, axis.Positions.Length);
            facts = facts.Over(axis.Positions[place]);
        }

        return facts;
    }

    /// <summary>A list that holds all of a map's keys may only repeat them. A list of n that holds nothing else does.</summary>
    private IEnumerable<Axis[]> LeftByKeys(Axis[] axes)
    {
        static HashSet<double?> Values(Axis axis) => [.. axis.Positions.Select(facts => facts["n"] ?? facts["p"] ?? facts.Df ?? facts.Further?.Value)];
        HashSet<double?>[] keys = [.. numbered.Select(depth => entries.Select(entry => (double?)Names.Size(entry.Path[depth].Index)).ToHashSet())];
        Axis[] holding = [.. axes.Where(axis => keys.Any(level => level.IsSubsetOf(Values(axis))))];
        Axis[] sure = [.. holding.Where(axis => axis.Positions[0].N is not null && keys.Any(level => level.SetEquals(Values(axis))))];
        return from count in Enumerable.Sequence(keys.Length, 0, -1)
               from taken in Orders(holding, count)
               where sure.All(taken.Contains)
               select axes.Except(taken).ToArray();
    }

    private Key[] OpenRoles(Axis[] axes)
    {
        Facts known = axes.Aggregate(entries[0].Facts.Over(options.Facts), (facts, axis) => facts.Over(axis.Positions[0]));
        IEnumerable<Parameter> open = (known.Measure?.Parameters ?? [Parameter.Rows, Parameter.Predictors])
            .Where(each => known[each.Name] is null && each.Most > 1 && !(each.Name == "p" && known.IsOfMeanAlone == true));
        return [.. open.Select(each => Keys.For(each.Name)), .. known.Level is null ? [Key.Level] : Array.Empty<Key>()];
    }

    /// <summary>Each level takes the next lists, as many as make up its length; a flat matrix takes two. A list of records needs none.</summary>
    private IEnumerable<Meaning[]> OfLists(int[] depths, Axis[] order)
    {
        if (depths is not [int depth, .. var deeper])
        {
            return order.Length == 0 ? [[]] : [];
        }

        return from count in Enumerable.Range(0, order.Length + 1).Reverse()
               let meaning = count == 0 ? OfRecords(depth) : OfRun(depth, order[..count])
               where meaning is not null
               from rest in OfLists(deeper, order[count..])
               select (Meaning[])[meaning, .. rest];
    }

    private Meaning? OfRecords(int depth)
    {
        // The items differ in what their own keys say, so no two values answer one question.
        string OtherSteps(Entry entry) =>
            string.Join(',', entry.Path.Where((_, at) => at != depth).Select(step => step.Index));
        int cells = entries.DistinctBy(entry => (entry.Facts, OtherSteps(entry))).Count();
        return 2 * cells > entries.Length ? new Meaning(depth, "", _ => Facts.None) : null;
    }

    private Meaning? OfRun(int depth, Axis[] run)
    {
        double length = run.Aggregate(1.0, (product, axis) => product * axis.Positions.Length);
        Dictionary<Sequence, int?> paddings = new(
            ListsAt(depth).Select(list => KeyValuePair.Create(list, Padding(list, length))),
            ReferenceEqualityComparer.Instance);
        string level = listed.Length == 1 ? "its positions" : depth == listed[0] ? "its rows" : "the positions within them";
        Facts? At(Step step) => step is { List: { } list } && step.Index - paddings[list] is >= 0 and int index && index < length
            ? Position(run, index)
            : null;

        // A row of a triangular table stops where its cells do. Whether it does is checked when they are known.
        bool fits = !paddings.ContainsValue(null) && paddings.Any(each => each.Key.Items.Length - each.Value == length);
        string name = $"{level} follow {string.Join(", and within that ", run.Select(axis => axis.Flag))}";
        return fits ? new Meaning(depth, name, At) { Axes = Array.ConvertAll(run, axis => AxisNames.Of(axis.Flag)) } : null;
    }

    private IEnumerable<Sequence> ListsAt(int depth) =>
        entries.Select(entry => entry.Path[depth].List).Distinct(ReferenceEqualityComparer.Instance).Cast<Sequence>();

    public InputException Miscount()
    {
        string Lengths(int depth) => string.Join(" or ", ListsAt(depth).GroupBy(list => list.Items.Length).Take(3)
            .Select((same, i) => i == 0 ? $"{same.Key:N0}" : $"{same.Key:N0} (at line {same.First().Start.Line})"));
        string shape = listed.Length == 0
            ? "keys and no positions"
            : $"{string.Join(" × ", listed.Select(Lengths))} values";
        Axis[] axes = choices[0];
        return new InputException(axes.Length == 0
            ? $"{array.Title} has {shape}. Say what its positions mean with lists in --n, --p, --df or --alpha, as in --n 3..30; or give --columns."
            : $"{array.Title} has {shape}, but {Plain.And([.. axes.Select(axis => $"{axis}")])}.");
    }
}
