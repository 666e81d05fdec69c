using System.CommandLine;
using Tables.Catalogue.Cells;
using Tables.Catalogue.Statistics;
using Tables.Catalogue.Wording;
using Tables.Validation.Claims;
using Tables.Validation.Headers;

namespace Tables.Generator.Commands;

/// <summary>The options that say what the cells of a user's table are about.</summary>
internal sealed class AssumptionOptions(Command command)
{
    private const int LongestList = 1_000_000;

    private readonly Option<string> statistic =
        command.Text("--statistic", "STAT", "The statistic, in place of a caption's");
    private readonly Option<string> alpha =
        command.Text("--alpha", "LIST", "The level, in place of a caption's (default: 0.05)");
    private readonly Option<string> confidence =
        command.Text("--confidence", "LIST", "The level as 1 − α, such as 95%, in place of --alpha");
    private readonly ParameterOptions parameters = new(command, areLists: true);
    private readonly Option<string> tail = command.TailOption();
    private readonly Option<bool> familywise = command.FamilywiseOption();
    private readonly Option<bool> limits = command.Flag("--limits", "The values are upper control limits");
    private readonly Option<string> column = command.Text("--column", "NAME", "The one column of values to check");
    private readonly Option<string> columns = command.Text("--columns", "ROLES",
        "Each column's role by position, in place of the file's headings: n, p, df, alpha, value, skip, or a label such as 0.05 or p=2");
    private readonly Option<string> array =
        command.Text("--array", "NAME", "The array to check, by name or number, if source code holds several");
    private readonly Option<string> method =
        command.MethodOption("What to check against (default: the file's method, otherwise exact)");

    public Assumptions Read(ParseResult given)
    {
        if (given.GetValue(column) is not null && given.GetValue(columns) is not null)
        {
            throw new InputException("give --column or --columns, not both.");
        }

        if (given.GetValue(alpha) is not null && given.GetValue(confidence) is not null)
        {
            throw new InputException("give --alpha or --confidence, not both.");
        }

        Axis[] axes =
        [
            .. Measure.AllParameters.Select(each => Values(given, each)),
            Numbers(given, alpha, (value, name) => new Facts { Level = new Level(Domain.Alpha(value, name), LevelKind.Alpha) }),
            Numbers(given, confidence, (value, name) => new Facts { Level = Level.OfConfidence(value, name) }),
            new(statistic.Name, [.. (given.List(statistic) ?? []).SelectMany(OtherNames.Members).Select(Statistic)]),
        ];
        Facts plain = new()
        {
            Method = given.Read(method, Domain.Method),
            CountsIntercept = parameters.CountsIntercept(given) ? true : null,
            Tail = given.Read(tail, Domain.Tail),
            Familywise = given.GetValue(familywise) ? true : null,
            Quantity = given.GetValue(limits) ? Quantity.Limit : null,
        };
        return new Assumptions(axes.Where(axis => axis.Positions.Length == 1).Aggregate(plain, (facts, axis) => facts.Over(axis.Positions[0])))
        {
            Axes = [.. axes.Where(axis => axis.Positions.Length > 1)],
            Column = given.GetValue(column),
            Roles = given.List(columns),
            Array = given.GetValue(array),
        };
    }

    private static Facts Statistic(string name) =>
        new() { Measure = Domain.Statistic(name), IsOfMeanAlone = OtherNames.IsOfMeanAlone(name) ? true : null };

    private static Axis Numbers(ParseResult given, Option<string> option, Func<double, string, Facts> read)
    {
        NumberList? list = given.GetValue(option) is { } text ? new NumberList(text, option.Name) : null;
        return list?.Count > LongestList
            ? throw new InputException($"{option.Name} has more than the limit of {LongestList:N0} values.")
            : new Axis(option.Name, list?.WithRepeats(read) ?? []);
    }

    /// <summary>A list may start at 0, as an array's index does. The statistic is not known yet, so its own domain is applied later.</summary>
    private Axis Values(ParseResult given, Parameter parameter)
    {
        Option<string> option = parameters[parameter.Name];
        bool isList = given.GetValue(option) is { } text && new NumberList(text, option.Name).Count > 1;
        double Checked(double value, string name)
        {
            if (parameter.IsSize && !(isList && value == 0))
            {
                parameters.Check(given, parameter)(value, name);
            }

            return value;
        }

        return Numbers(given, option, (value, name) => Facts.Of(parameter.Name, Checked(value, name)));
    }
}
