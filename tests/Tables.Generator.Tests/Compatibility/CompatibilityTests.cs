using System.Globalization;
using System.Text.Json;

namespace Tables.Generator.Tests.Compatibility;

/// <summary>Every release's exit codes, fields and values still stand. Fields may be added.</summary>
public class CompatibilityTests
{
    private static readonly Dictionary<string, Recording> Recordings = Directory
        .GetFiles(Path.Combine(Root, "tests/Tables.Generator.Tests/Compatibility/Releases"))
        .SelectMany(Recording.ReadAll)
        .ToDictionary(recording => $"{recording.Release}: {recording.Command}");

    public static TheoryData<string> Commands => [.. Recordings.Keys];

    [Theory]
    [MemberData(nameof(Commands))]
    public void ACommandGivesWhatItGaveWhenReleased(string name)
    {
        Recording then = Recordings[name];
        Outcome now = Run("", [.. then.Command.Split(' ').Select(FromRoot)]);
        Assert.Equal(then.Code, now.Code);

        Dictionary<string, string> fields = Fields(now.Text);
        Assert.Equal(RecordCount(Fields(then.Output)), RecordCount(fields));
        foreach ((string place, string value) in Fields(then.Output).Where(field => field.Key != "version"))
        {
            Assert.True(fields.ContainsKey(place), $"{place} is gone");

            // validate may learn to name a cause where it knew none.
            bool hadNoCause = place.EndsWith(".cause", StringComparison.Ordinal) && value.Length == 0;
            Assert.True(hadNoCause || IsSame(value, fields[place]), $"{place} was {value}, and is {fields[place]}");
        }
    }

    private static string FromRoot(string argument) => argument.Contains('/') ? Path.Combine(Root, argument) : argument;

    private static int RecordCount(Dictionary<string, string> fields) =>
        fields.Keys.Where(place => place.StartsWith("rows[", StringComparison.Ordinal)).DistinctBy(place => place.Split(']')[0]).Count();

    // The last bits differ between processors.
    private static bool IsSame(string then, string now) =>
        then == now || (Number(then) is { } old && Number(now) is { } fresh && Math.Abs(fresh - old) <= 1e-9 * Math.Abs(old));

    private static double? Number(string text) => double.TryParse(text, CultureInfo.InvariantCulture, out double value) ? value : null;

    /// <summary>Each value of a CSV or JSON result under its place, such as rows[3].value.</summary>
    private static Dictionary<string, string> Fields(string output)
    {
        if (output.StartsWith('{'))
        {
            return Flatten("", JsonElement.Parse(output)).ToDictionary();
        }

        return Line.Parse(output)
            .SelectMany((line, index) => line.Names.Select(name => ($"rows[{index}].{name}", line[name])))
            .ToDictionary();
    }

    private static IEnumerable<(string Place, string Value)> Flatten(string place, JsonElement element) => element.ValueKind switch
    {
        JsonValueKind.Object => element.EnumerateObject().SelectMany(member => Flatten($"{place}.{member.Name}".TrimStart('.'), member.Value)),
        JsonValueKind.Array => element.EnumerateArray().SelectMany((item, index) => Flatten($"{place}[{index}]", item)),
        _ => [(place, element.GetRawText())],
    };

    private sealed record Recording(string Release, string Command, int Code, string Output)
    {
        public static IEnumerable<Recording> ReadAll(string file) =>
            from block in ("\n" + File.ReadAllText(file)).Split("\n$ ", StringSplitOptions.RemoveEmptyEntries)
            let lines = (block + "\n").Split('\n', 3)
            let code = int.Parse(lines[1]["exit ".Length..], CultureInfo.InvariantCulture)
            select new Recording(Path.GetFileNameWithoutExtension(file), lines[0], code, lines[2]);
    }
}
