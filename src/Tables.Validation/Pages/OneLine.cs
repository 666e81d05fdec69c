using System.Text.RegularExpressions;
using Tables.Catalogue.Cells;
using Tables.Catalogue.Statistics;
using Tables.Input.Rows;
using Tables.Input.Syntax;
using Tables.Validation.Headers;

namespace Tables.Validation.Pages;

/// <summary>Reads back the line that <c>table</c> prints for a single cell, as a table of one row.</summary>
internal static partial class OneLine
{
    public static (Row Row, Header Header, Statement Caption)? Read(Row line)
    {
        Match match = Pattern().Match(line.Text);
        if (!match.Success || Measure.Find(match.Groups["statistic"].Value) is not { } measure)
        {
            return null;
        }

        Facts stated = Phrases.InCaption(match.Groups["level"].Value) with
        {
            Measure = measure,
            Method = Domain.Method(match.Groups["method"].Value, "method"),
            Quantity = Quantity.CutOff,
            Sides = Sides.AsNamed,
        };
        string[] values = [.. match.Groups["value"].Captures.Select(value => value.Value.StartsWith("no value", StringComparison.Ordinal) ? "" : value.Value)];
        string[] sides = values.Length == 2 ? ["lower", "upper"] : ["value"];
        Facts sizes = match.Groups["name"].Captures.Zip(match.Groups["size"].Captures)
            .Aggregate(Facts.None, (known, each) => known.Over(Facts.Of(each.First.Value, Phrases.Value(each.Second.Value) ?? double.PositiveInfinity)));
        ValueColumn[] columns =
            [.. sides.Select((side, i) => new ValueColumn(i, Phrases.InCaption(side).Over(sizes), new Dictionary<Key, int>()) { IsHalf = sides.Length == 2 })];
        return (
            line with { Fields = [.. values.Select(text => new Field(text, IsTyped: text.Length > 0))] },
            new Header(sides, columns, [], []),
            new Statement(stated, ""));
    }

    /// <summary>The field of the line that holds one of its values.</summary>
    public static int WrittenColumn(Row line, Field value) =>
        Array.FindLastIndex(line.Fields, field => field.Text.Contains(value.Text, StringComparison.Ordinal));

    // The commas are gone if they were taken to part fields.
    [GeneratedRegex(
        @"(?<statistic>[\w-]+) \((?<method>exact|paper-\w+)\),? (?:(?<name>[a-z]+2?) = (?<size>[0-9][-+0-9.e]*|∞),? )*(?<level>α = [^:]*): "
        + @"(?:(?<value>-?[0-9][-+0-9.e]*|no value \([^)]*\))(?: and |$)){1,2}$")]
    private static partial Regex Pattern();
}
