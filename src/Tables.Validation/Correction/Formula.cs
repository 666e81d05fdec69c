using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace Tables.Validation.Correction;

/// <summary>A formula of a workbook.</summary>
/// <param name="Fills">The cells that hold its results: several for an array formula, or for one that was filled down.</param>
/// <param name="Reads">The cells that it may read, or null if that cannot be told.</param>
internal sealed partial record Formula(Area Fills, Area[]? Reads)
{
    /// <param name="sheet">A sheet's name.</param>
    /// <param name="cells">Its cells.</param>
    /// <param name="names">The names that the workbook defines.</param>
    public static IEnumerable<Formula> In(string sheet, IEnumerable<XElement> cells, string[] names) =>
        from cell in cells
        let formula = cell.Element(cell.Name.Namespace + "f")
        where formula is not null && ((string?)formula.Attribute("t") != "shared" || formula.Attribute("ref") is not null)
        from fills in Area.In((string?)formula.Attribute("ref") ?? (string?)cell.Attribute("r") ?? "", sheet)
        let isOpen = formula.Value.Length == 0 || Indirect().IsMatch(formula.Value) || names.Any(name => formula.Value.Contains(name, StringComparison.OrdinalIgnoreCase))
        select new Formula(fills, isOpen ? null : [.. Area.In(formula.Value, sheet).Select(read => Widened(read, fills))]);

    /// <summary>The areas whose stored results no longer hold, once some cells have changed.</summary>
    public static List<Area> Stale(IEnumerable<Formula> formulas, IEnumerable<Area> changed)
    {
        List<Formula> fresh = [.. formulas];
        List<Area> stale = [];
        for (Area[] latest = [.. changed]; latest.Length > 0;)
        {
            ILookup<bool, Formula> isStale = fresh.ToLookup(formula => formula.Reads?.Any(read => latest.Any(read.Overlaps)) ?? true);
            (fresh, latest) = ([.. isStale[false]], [.. isStale[true].Select(formula => formula.Fills)]);
            stale.AddRange(latest);
        }

        return stale;
    }

    /// <summary>A formula that was filled down or across reads that much further.</summary>
    private static Area Widened(Area read, Area fills) =>
        read with { Bottom = read.Bottom + fills.Bottom - fills.Top, Right = read.Right + fills.Right - fills.Left };

    [GeneratedRegex(@"INDIRECT|OFFSET|\[")]
    private static partial Regex Indirect();
}
