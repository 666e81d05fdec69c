using Tables.Catalogue.Cells;
using Tables.Catalogue.Statistics;
using Tables.Catalogue.Wording;
using Tables.Input.Requests;
using Tables.Validation.Claims;
using Tables.Validation.Headers;

namespace Tables.Validation.Requests;

/// <summary>Reads the settings that say what the cells of a user's table are about.</summary>
internal static class AssumptionSettings
{
    private const int LongestList = 1_000_000;

    public static Assumptions Assumptions(this Settings given)
    {
        if (given.Text("--column") is not null && given.Text("--columns") is not null)
        {
            throw new InputException("give --column or --columns, not both.");
        }

        if (given.Text("--alpha") is not null && given.Text("--confidence") is not null)
        {
            throw new InputException("give --alpha or --confidence, not both.");
        }

        Axis[] axes =
        [
            .. Measure.AllParameters.Select(each => Values(given, each)),
            Numbers(given, "--alpha", (value, name) => new Facts { Level = new Level(Domain.Alpha(value, name), LevelKind.Alpha) }),
            Numbers(given, "--confidence", (value, name) => new Facts { Level = Level.OfConfidence(value, name) }),
            new("--statistic", [.. (given.List("--statistic") ?? []).SelectMany(OtherNames.Members).Select(Statistic)]),
        ];
        Facts plain = new()
        {
            Method = given.Read("--method", Domain.Method),
            CountsIntercept = new GivenParameters(given).CountsIntercept ? true : null,
            Tail = given.Read("--tail", Domain.Tail),
            Familywise = given.Flag("--familywise") ? true : null,
            Quantity = given.Flag("--limits") ? Quantity.Limit : null,
        };
        return new Assumptions(axes.Where(axis => axis.Positions.Length == 1).Aggregate(plain, (facts, axis) => facts.Over(axis.Positions[0])))
        {
            Axes = [.. axes.Where(axis => axis.Positions.Length > 1)],
            Column = given.Text("--column"),
            Roles = given.List("--columns"),
            Array = given.Text("--array"),
            AxisOrder = given.List("--axes") is { } order ? AxisNames.Read(order) : null,
        };
    }

    private static Facts Statistic(string name) =>
        new() { Measure = Domain.Statistic(name), IsOfMeanAlone = OtherNames.IsOfMeanAlone(name) ? true : null };

    private static Axis Numbers(Settings given, string option, Func<double, string, Facts> read)
    {
        NumberList? list = given.Text(option) is { } text ? new NumberList(text, option) : null;
        return list?.Count > LongestList
            ? throw new InputException($"{option} has more than the limit of {LongestList:N0} values.")
            : new Axis(option, list?.WithRepeats(read) ?? []);
    }

    /// <summary>A list may start at 0, as an array's index does. The statistic is not known yet, so its own domain is applied later.</summary>
    private static Axis Values(Settings given, Parameter parameter)
    {
        string option = parameter.Option;
        bool isList = given.Text(option) is { } text && new NumberList(text, option).Count > 1;
        double Checked(double value, string name)
        {
            if (parameter.IsSize && !(isList && value == 0))
            {
                new GivenParameters(given).Check(parameter)(value, name);
            }

            return value;
        }

        return Numbers(given, option, (value, name) => Facts.Of(parameter.Name, Checked(value, name)));
    }
}
