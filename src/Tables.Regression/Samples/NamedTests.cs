using Tables.Catalogue.Cells;
using Tables.Catalogue.Wording;
using Tables.Regression.Fitting;
using Tables.Regression.Series;

namespace Tables.Regression.Samples;

/// <summary>The classic tests that a user names, run on a fit: of a plain sample, of one factor's groups, or of a series.</summary>
internal sealed class NamedTests
{
    private readonly Fit fit;
    private readonly double alpha;

    public NamedTests(Fit fit, string[] names, double alpha, int? esdSteps)
    {
        this.fit = fit;
        this.alpha = alpha;
        if (names.Intersect(SampleTests.Names).FirstOrDefault() is { } ofSample && !SampleTests.IsPlain(fit))
        {
            throw new InputException($"{ofSample} is for a plain sample, with no predictors or weights: give a formula such as y ~ 1.");
        }

        Rosner = names.Contains(Rosner.Name) ? new Rosner(fit.Problem.Response, alpha, esdSteps) : null;
        Groups = names.Intersect(GroupTests.Names).FirstOrDefault() is { } ofGroups ? new GroupTests(GroupsOf(fit.Problem, ofGroups)) : null;
        Series = names.Contains(DurbinWatson.Name) ? DurbinWatson.Of(fit) : null;
        Outcomes = [.. names.SelectMany(Run)];
    }

    public static string[] Names { get; } = [.. SampleTests.Names, .. GroupTests.Names, DurbinWatson.Name];

    public Rosner? Rosner { get; }

    public GroupTests? Groups { get; }

    public DurbinWatson? Series { get; }

    public Outcome[] Outcomes { get; }

    private static Group[] GroupsOf(Problem problem, string test)
    {
        if (problem is not { Effects: [{ Kind: EffectKind.Factor } factor], Weights: null })
        {
            throw new InputException($"{test} is for a model of one factor, with no weights: give a formula such as y ~ lab, or y ~ factor(lab).");
        }

        Term[] codes = [.. problem.Terms.Where(term => !term.IsIntercept)];
        ILookup<double, int> rows = Enumerable.Range(0, problem.Response.Length).ToLookup(row => Problem.GroupOf(codes.Select(code => code.Values[row])));
        return
        [
            .. from level in factor.Levels
               let own = rows[level.Group].ToArray()
               where own.Length > 0
               select new Group(level.Name, own, Array.ConvertAll(own, row => problem.Response[row])),
        ];
    }

    private Outcome[] Run(string name)
    {
        if (name == DurbinWatson.Name && Series is { } series)
        {
            Outcome At(string end, int side, double pValue) => new(name, end, [], series.Statistic, series.Law.CutOff(alpha, side), pValue, pValue < alpha);
            return [At("lower", 1, series.PValue), At("upper", -1, series.UpperPValue)];
        }

        if (GroupTests.Names.Contains(name) && Groups is { } groups)
        {
            return groups.Run(name, alpha);
        }

        return name == Rosner.Name ? Rosner?.Outcomes ?? [] : SampleTests.Run(Domain.Statistic(name), fit.Problem.Response, alpha);
    }
}
