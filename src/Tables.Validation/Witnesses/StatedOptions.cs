using Tables.Catalogue.Cells;
using Tables.Catalogue.Statistics;
using Tables.Catalogue.Wording;
using Tables.Validation.Claims;
using Tables.Validation.Headers;

namespace Tables.Validation.Witnesses;

/// <summary>Holds a table that only its values describe to what the user's options say. An option that some of its cells meet is met.</summary>
internal sealed class StatedOptions(Assumptions options)
{
    private readonly Facts stated = options.Facts;

    /// <summary>Whether a cell is of the statistic that the user named.</summary>
    public bool Names(Cell cell) =>
        (cell.Measure == stated.Measure || options.Axes.Any(axis => axis.Positions.Any(facts => facts.Measure == cell.Measure)))
        && (!cell.Measure.TakesP || (Predictors ?? cell.P) == cell.P)
        && cell.Familywise == (stated.Familywise ?? cell.Familywise);

    private int? Predictors => stated.IsOfMeanAlone == true ? 0 : stated.P - (stated.CountsIntercept == true ? 1 : 0);

    /// <summary>The table's claims, each about the question that the options ask.</summary>
    public Claim[] Applied(Claim[] claims, ValueTable table)
    {
        claims = stated.Measure is { } measure ? Held(claims, cell => cell.Measure == measure, cell => Recast(cell, measure)) : claims;
        claims = stated.Method is { } method ? Held(claims, cell => cell.Method == method, cell => cell with { Method = method }) : claims;
        claims = stated.Familywise is true ? Held(claims, cell => cell.IsForSample, cell => cell with { Familywise = true }) : claims;
        claims = stated.Tail is { } tail and not Tail.Both ? Held(claims, cell => cell.Tail == tail, cell => cell with { Tail = tail }) : claims;
        claims = stated.Level is { } level ? AtLevel(claims, level.Kind == LevelKind.Alpha ? level.Value : Levels.Complement(level.Value)) : claims;
        foreach (string name in Measure.AllParameters.Select(each => each.Name))
        {
            double? value = name == "p" ? Predictors : stated[name];
            claims = value is { } size ? Held(claims, cell => !cell.Measure.Takes(name) || cell[name] == size, cell => cell.With(name, size)) : claims;
        }

        return options.AxisOrder is { } order ? InOrder(claims, order, [.. table.Axes.Select(axis => axis.Name)]) : claims;
    }

    private static Claim[] Held(Claim[] claims, Func<Cell, bool> meets, Func<Cell, Cell> change) =>
        claims.Any(claim => meets(claim.Cell)) ? claims : Array.ConvertAll(claims, claim => claim with { Cell = change(claim.Cell) });

    /// <summary>The cell of another statistic in the same row and column.</summary>
    private static Cell Recast(Cell cell, Measure measure)
    {
        Cell other = Cell.Usual(measure, Method.Exact, 0, 0, cell.Alpha).Sides()[^1] with { Alpha = cell.Alpha };
        return measure.Parameters.Zip(cell.Measure.Parameters).Aggregate(other, (each, pair) => each.With(pair.First.Name, cell[pair.Second.Name] ?? 0));
    }

    private static Claim[] InOrder(Claim[] claims, string[] order, string[] found)
    {
        if (AxisNames.Agree(order, found))
        {
            return claims;
        }

        Measure measure = claims[0].Cell.Measure;
        if (order.Where(measure.Takes).ToArray() is not [var first, var second] || !AxisNames.Agree([second, first], found))
        {
            throw new InputException($"the table does not fit --axes {string.Join(',', order)}: by its values, its indexes are {string.Join(',', found)}.");
        }

        return Array.ConvertAll(claims, claim => claim with { Cell = claim.Cell.With(first, claim.Cell[second] ?? 0).With(second, claim.Cell[first] ?? 0) });
    }

    private Claim[] AtLevel(Claim[] claims, double alpha)
    {
        double inTail = stated.Tail == Tail.Both && claims[0].Cell.Measure is { IsSigned: false, IsTest: false } ? alpha / 2 : alpha;
        bool Meets(Cell cell) => cell.Alpha == inTail || (stated.Tail is null && cell.Measure.IsSymmetric && cell.Alpha == alpha / 2);
        return claims[0].Quantity == Quantity.CutOff ? Held(claims, Meets, cell => cell with { Alpha = inTail }) : claims;
    }
}
