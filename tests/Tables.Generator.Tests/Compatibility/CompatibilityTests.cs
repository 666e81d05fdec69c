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

    // The outlier test names other rows for these, as the changelog says: a wrong scale, and a marginal group of three.
    private static readonly string[] Corrected = ["questions/terms.csv", "--predictors rainfall,age"];
    private static readonly string[] OfNamedRows = [".outlier", ".outliers", ".kind", "_without"];

    public static TheoryData<string> Commands => [.. Recordings.Keys];

    [Theory]
    [MemberData(nameof(Commands))]
    public void ACommandGivesWhatItGaveWhenReleased(string name)
    {
        Recording then = Recordings[name];
        using Scratch scratch = new();
        string written = scratch["written.csv"];
        Outcome now = Run("", [.. then.Command.Split(' ').Select(word => word == "{written}.csv" ? written : FromRoot(word))]);
        Assert.Equal(then.Code, now.Code);

        Dictionary<string, string> fields = Fields(File.Exists(written) ? File.ReadAllText(written) : now.Text);
        Assert.Equal(RecordCount(Fields(then.Output)), RecordCount(fields));
        foreach ((string place, string value) in Fields(then.Output).Where(field => field.Key != "version"))
        {
            Assert.True(fields.ContainsKey(place), $"{place} is gone");

            // validate may learn to name a cause where it knew none.
            bool hadNoCause = place.EndsWith(".cause", StringComparison.Ordinal) && value.Length == 0;
            bool isCorrected = Corrected.Any(then.Command.Contains) && OfNamedRows.Any(field => place.EndsWith(field, StringComparison.Ordinal));
            bool isSimulated = place == "verdict[0].p_value" && IsWithinSimulationError(value, fields[place]);

            // A wrong number that is shorter than the rest of its table is now put right at the table's decimals.
            bool hasMoreDigits = place.EndsWith(".should_read", StringComparison.Ordinal) && IsRoundingOf(value.Trim('"'), fields[place].Trim('"'));
            Assert.True(hadNoCause || hasMoreDigits || isCorrected || isSimulated || IsSame(value, fields[place]), $"{place} was {value}, and is {fields[place]}");
        }
    }

    private static string FromRoot(string argument) => File.Exists(Path.Combine(Root, argument)) ? Path.Combine(Root, argument) : argument;

    private static int RecordCount(Dictionary<string, string> fields) =>
        fields.Keys.Where(place => place.StartsWith("rows[", StringComparison.Ordinal)).DistinctBy(place => place.Split(']')[0]).Count();

    // The last bits differ between processors.
    private static bool IsSame(string then, string now) =>
        then == now || (Number(then) is { } old && Number(now) is { } fresh && Math.Abs(fresh - old) <= 1e-9 * Math.Abs(old));

    private static bool IsRoundingOf(string then, string now) =>
        now.Length > then.Length && then.Split('.') is [_, var decimals] && Math.Abs(Number(now) - Number(then) ?? 1) <= 0.501 * Math.Pow(10, -decimals.Length);

    /// <summary>Three standard errors of a difference. Half of the p-value is a share of 1,000 samples, or of as many as give 60 hits.</summary>
    private static bool IsWithinSimulationError(string then, string now) => Number(then) is { } old && Number(now) is { } fresh
        && Math.Abs(fresh - old) <= 3 * Math.Sqrt(2) * Math.Max(old / Math.Sqrt(60), 2 * Math.Sqrt(old / 2 / 1000));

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
