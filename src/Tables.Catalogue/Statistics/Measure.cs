using Tables.Distributions;

namespace Tables.Catalogue.Statistics;

/// <summary>A statistic, with all that the program says about it. The entries are in Measure.Entries.cs.</summary>
/// <param name="name">Its name on the command line and in files.</param>
/// <param name="symbol">Its short name in a heading.</param>
/// <param name="title">Its name in a sentence.</param>
/// <param name="exact">Its true law for Gaussian predictors.</param>
internal sealed partial class Measure(string name, string symbol, string title, ISource exact)
{
    private const string OneEnd = "one end";

    private readonly string[] others = [];

    /// <summary>A statistic of the residual and the leverage alone, which has a law under each method.</summary>
    private Measure(string name, string symbol, string title, Statistic statistic)
        : this(name, symbol, title, Law.Exact(statistic))
    {
        PaperDensity = Law.PaperDensity(statistic);
        ForDesign = Law.ForDesign(statistic);
    }

    public string Name { get; } = name;

    public string Symbol { get; } = symbol;

    public string Title { get; } = title;

    /// <summary>Its formula for one row, in the notation of the appendix.</summary>
    public required string Definition { get; init; }

    public ISource Exact { get; } = exact;

    public Law? PaperDensity { get; private init; }

    public Law? ForDesign { get; private init; }

    public Recipe? Recipe { get; private init; }

    /// <summary>A pattern for the names that captions in books give it, in lower case.</summary>
    public required string BookNames { get; init; }

    /// <summary>What it tends to as n grows, or null if it grows without bound.</summary>
    public required ISource? Limit { get; init; }

    /// <summary>1 if it is a constant, or does not exist, for a mean alone.</summary>
    public int LeastP { get; private init; }

    public Subject Subject { get; init; } = Subject.Row;

    /// <summary>Whether it has a law in one tail only, as a test of its own does.</summary>
    public bool IsTest => Exact is TestLaw;

    /// <summary>Whether it is one of <see cref="Everyday"/>, or a constant.</summary>
    public bool IsEveryday => ReferenceEquals(Subject, Subject.Everyday);

    public bool IsOfRows => !IsTest && !IsEveryday;

    /// <summary>For an everyday table, whether one of its values is for a one-sided or a two-sided test or interval.</summary>
    public string? Sidedness { get; init; }

    /// <summary>Whether its law is symmetric about 0, so that its lower tail is negative.</summary>
    public bool IsSymmetric { get; init; }

    /// <summary>How a sentence on an interval starts, if it is the factor of one. It goes on with "at least 90% of the population".</summary>
    public string? Interval { get; init; }

    /// <summary>What its law depends on. In a table, the first runs down and the second across, and any other has a table for each value.</summary>
    public Parameter[] Parameters
    {
        get;
        init => (field, others, TakesP) = (value, [.. value.Where(each => !each.IsSize).Select(each => each.Name)], value.Any(each => each.Name == "p"));
    } = [Parameter.Rows, Parameter.Predictors];

    /// <summary>Those as a table lays them out. A test of a plain sample has the one column p = 0.</summary>
    public Parameter[] Layout => Subject == Subject.Sample ? [.. Parameters, Parameter.Predictors] : Parameters;

    public bool TakesP { get; private init; } = true;

    /// <summary>Whether it is about groups of values, of which n is the number.</summary>
    public bool IsOfGroups => Subject.Counted == Subject.Groups.Counted;

    /// <summary>What is compared with its cut-off, if it is only a bound for that.</summary>
    public string? Bounded { get; private init; }

    /// <summary>How a test's advice starts. It goes on with "is above the cut-off", or the like.</summary>
    public string Finding { get; init; } = "";

    /// <summary>What stands before α where a test's false-alarm rate is given.</summary>
    public string RateWording { get; private init; } = "That happens in";

    /// <summary>Which ends of a sample α is for, where books differ.</summary>
    public string? Ends { get; private init; }

    public bool IsForOneEnd => Ends == OneEnd;

    /// <summary>The side on which its unusual values lie.</summary>
    public Tail UsualTail { get; private init; } = Tail.Upper;

    public RuleOfThumb[] Rules { get; private init; } = [];

    /// <summary>Whether software reports it with a sign, although its law is that of the absolute value.</summary>
    public bool IsSigned { get; private init; }

    /// <summary>Whether the predictors alone decide it, so that a given design fixes it.</summary>
    public bool IsOfPredictors { get; private init; }

    /// <summary>Whether its law is conditional on the observed R².</summary>
    public bool NeedsR2 => PlaceOf(RSquared.Name) >= 0;

    /// <summary>Whether a cell takes milliseconds, where most take microseconds.</summary>
    public bool IsSlow { get; init; }

    /// <summary>The greatest relative error of a cut-off.</summary>
    public double Accuracy { get; init; } = 1e-11;

    /// <summary>What it becomes at a given p if the internally studentized residual is used for the external one.</summary>
    public Func<int, Transform>? WithInternalResidual { get; private init; }

    /// <summary>The reverse of <see cref="WithInternalResidual"/>.</summary>
    public Func<int, Transform>? WithExternalResidual { get; private init; }

    /// <summary>Each parameter that any entry has, as the first of them declares it.</summary>
    public static IReadOnlyList<Parameter> AllParameters => field ??= [.. All.SelectMany(measure => measure.Parameters).DistinctBy(each => each.Name)];

    public static Measure? Find(string name) => ByName.GetValueOrDefault(name.Trim()) ?? ChartConstant.Find(name.Trim());

    /// <summary>The names of the statistics that pass a test, as in "hadi, wk2 and r".</summary>
    public static string NamesOf(Func<Measure, bool> test) =>
        Wording.Plain.And([.. All.Where(test).Select(measure => measure.Name)]);

    public Parameter? Declared(string parameter)
    {
        foreach (Parameter each in Parameters)
        {
            if (each.Name == parameter)
            {
                return each;
            }
        }

        return null;
    }

    public bool Takes(string parameter) => Declared(parameter) is not null;

    /// <summary>The place of a parameter among those other than n and p, or −1.</summary>
    public int PlaceOf(string parameter) => others.Length == 0 ? -1 : Array.IndexOf(others, parameter);

    public ISource? Under(Method method) => method switch
    {
        Method.Exact => Exact,
        Method.PaperDensity => PaperDensity,
        Method.PaperFormula => Recipe,
        _ => ForDesign,
    };

    public override string ToString() => Name;
}

/// <summary>The variable factor·measure^power.</summary>
internal readonly record struct Transform(Measure Measure, double Power = 1, double Factor = 1);
