using System.Text.RegularExpressions;
using Tables.Catalogue.Cells;
using Tables.Catalogue.Wording;
using Tables.Validation.Claims;
using Tables.Validation.Code;
using Tables.Validation.Headers;

namespace Tables.Validation.Arrays;

/// <summary>Reads back the source code that we write, by the comment that says how to index each array, and by the arrays of its axes.</summary>
internal static partial class OwnArrays
{
    public static bool AreIn(string text) => text.Contains("] is for ", StringComparison.Ordinal) && Indexing().IsMatch(text);

    public static ClaimList Read(SourceCode code, Assumptions options)
    {
        ClaimList found = new(code, options, () => null);
        foreach (Match comment in Indexing().Matches(code.Text))
        {
            string name = comment.Groups["array"].Value;
            Facts[] places = [new Facts { Sides = Sides.AsNamed }];
            foreach ((Capture key, Capture value) in comment.Groups["key"].Captures.Zip(comment.Groups["value"].Captures))
            {
                string[] texts = value.Value.Split('[') is [var axis, _] ? [.. code.ValuesOf(axis).Select(each => each.Number?.Text ?? each.Text)] : [value.Value];
                places = (long)places.Length * texts.Length <= Scanner.LongestText
                    ? [.. places.SelectMany(outer => texts.Select(text => FactsOf(key.Value, text).Over(outer)))]
                    : throw new InputException($"the axes of {name} have more places than it can have values.");
            }

            Scalar[] values = code.ValuesOf(name);
            if (values.Length != places.Length)
            {
                throw new InputException($"{name} has {Numbers.Count(values.Length, "value")}, but its axes have {Numbers.Count(places.Length, "place")}.");
            }

            foreach ((Scalar value, Facts facts) in values.Zip(places))
            {
                Place place = ArrayReader.At(code, value.Start, facts);
                found.Add(place, value.Number ?? throw place.Fault($"{Plain.Quote(value.Text)} is not a number, and the code is never run."));
            }
        }

        int absent = found.Claims.RemoveAll(claim => double.IsNaN(claim.Given.Value) && claim.Expected(new Slip(claim.Cell)).Value is null);
        found.Ledger.Remark("The arrays were read as their comments say." + (absent > 0 ? $" Passed over NaN in {Numbers.Count(absent, "cell")} with no value." : ""));
        return found;
    }

    private static Facts FactsOf(string key, string text) => key switch
    {
        "statistic" => new() { Measure = Domain.Statistic(text) },
        "method" => new() { Method = Domain.Method(text, key) },
        "tail" => new() { Tail = Domain.Tail(text, key) },
        "scope" => new() { Familywise = text == Names.Scope(familywise: true) },
        "quantity" => new() { Quantity = (Quantity)Domain.Choice(text, Claim.QuantityNames, key) },
        "alpha" => new() { Level = new Level(NumberList.One(text, key), LevelKind.Alpha) },
        _ => Facts.Of(key, NumberList.One(text, key)),
    };

    [GeneratedRegex(@"^[ \t]*(?://|\#) (?<array>\w+)\[[][ijkl, ]+\] is for (?:(?<key>\w+) = (?<value>[^ ,\r\n]+?)(?:, |\.\r?$))+", RegexOptions.Multiline)]
    private static partial Regex Indexing();
}
