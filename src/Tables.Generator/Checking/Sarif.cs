using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using Tables.Catalogue.Wording;
using Tables.Documents.Formats;
using Tables.Generator.Hosting;
using Tables.Validation.Causes;
using Tables.Validation.Faults;

namespace Tables.Generator.Checking;

/// <summary>Writes wrong cells in SARIF 2.1.0, the format in which code hosts take the findings of a check.</summary>
internal static class Sarif
{
    /// <summary>GitHub refuses a run with more results.</summary>
    public const int MostResults = 25_000;

    private const string Schema = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";

    private static readonly (FaultKind Kind, string Id, string Title, string Help)[] Rules =
    [
        (FaultKind.Gross, "misprint", "A critical value is misprinted",
            "The value is far enough from the exact one to change its error rate by over a tenth."),
        (FaultKind.Explained, "known-cause", "Critical values answer another question",
            "A table, a column or a row is for another level or size than it claims, or is an approximation. Mend the labels or the values."),
        (FaultKind.Filler, "not-tabulated", "A filler stands for a critical value",
            "The cell holds 0 or −1 where a value exists, and fails if it is looked up."),
        (FaultKind.Slight, "slightly-off", "A critical value is slightly off",
            "The value differs from the exact one by more than a unit in its last digit."),
        (FaultKind.LastDigit, "last-digit", "A critical value is one unit out",
            "The last digit is one unit out, as in many old tables. --allow last-digit lets such cells pass."),
        (FaultKind.NoSuchCell, "no-such-value", "No such critical value exists",
            "The table gives a value at a size where the statistic has none."),
    ];

    public static Format Format { get; } = new("sarif", long.MaxValue);

    public static void Write(Survey survey, Stream stream)
    {
        WrongCell[] cells = [.. survey.WrongCells];
        IEnumerable<JsonNode> notes = survey.NotChecked.Select(file => Notification($"Not checked: {file.Obstacle}", file.Path))
            .Concat(cells.Length > MostResults ? [Notification($"Only the worst {MostResults:N0} of {cells.Length:N0} wrong cells are listed.")] : [])
            .Append(Notification(survey.LastLine, level: "note"));
        JsonObject run = new()
        {
            ["tool"] = new JsonObject { ["driver"] = Driver() },
            ["invocations"] = new JsonArray(new JsonObject { ["executionSuccessful"] = true, ["toolExecutionNotifications"] = new JsonArray([.. notes]) }),
            ["columnKind"] = "utf16CodeUnits",
            ["results"] = new JsonArray([.. cells.Take(MostResults).Select(Result)]),
        };
        using (Utf8JsonWriter json = new(stream, new JsonWriterOptions { Indented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }))
        {
            new JsonObject { ["$schema"] = Schema, ["version"] = "2.1.0", ["runs"] = new JsonArray(run) }.WriteTo(json);
        }

        stream.WriteByte((byte)'\n');
    }

    private static JsonObject Driver() => new()
    {
        ["name"] = "influence-tables",
        ["version"] = Release.Version,
        ["rules"] = new JsonArray([.. Rules.Select(rule => new JsonObject
        {
            ["id"] = rule.Id,
            ["shortDescription"] = Message(rule.Title),
            ["fullDescription"] = Message(rule.Help),
            ["help"] = Message(rule.Help),
        })]),
    };

    private static JsonObject Result(WrongCell cell)
    {
        JsonObject result = new()
        {
            ["ruleId"] = Array.Find(Rules, rule => rule.Kind == cell.Fault.Kind).Id,
            ["level"] = cell.IsAllowed ? "note" : cell.Fault is { Kind: FaultKind.LastDigit or FaultKind.Slight, Units: <= Nearness.FewUnits } ? "warning" : "error",
            ["message"] = Message(cell.Message),

            // GitHub wants a region even in a file that has no lines.
            ["locations"] = Locations(cell.Path, cell.Region ?? new Region(1, 1, 1)),
        };
        if (cell is { Region: { } region, Fix: { } fix })
        {
            JsonObject replacement = new() { ["deletedRegion"] = RegionOf(region), ["insertedContent"] = new JsonObject { ["text"] = fix } };
            JsonObject change = new() { ["artifactLocation"] = Artifact(cell.Path), ["replacements"] = new JsonArray(replacement) };
            result["fixes"] = new JsonArray(new JsonObject { ["description"] = Message($"Write {fix}"), ["artifactChanges"] = new JsonArray(change) });
        }

        return result;
    }

    private static JsonObject Notification(string text, string? path = null, string level = "warning") => path is null
        ? new() { ["level"] = level, ["message"] = Message(text) }
        : new() { ["level"] = level, ["message"] = Message(text), ["locations"] = Locations(path, new Region(1, 1, 1)) };

    private static JsonArray Locations(string path, Region region) =>
        new(new JsonObject { ["physicalLocation"] = new JsonObject { ["artifactLocation"] = Artifact(path), ["region"] = RegionOf(region) } });

    private static JsonObject RegionOf(Region region) =>
        new() { ["startLine"] = region.Line, ["startColumn"] = region.Column, ["endLine"] = region.Line, ["endColumn"] = region.EndColumn };

    /// <summary>A path from the current folder if it lies within that, which is what a code host needs, and otherwise a whole address.</summary>
    private static JsonObject Artifact(string path)
    {
        static string Escaped(string path) => string.Join('/', path.Split(Path.DirectorySeparatorChar).Select(Uri.EscapeDataString));
        string whole = Path.GetFullPath(path);
        string root = (Path.GetPathRoot(whole) ?? "").Replace('\\', '/').TrimStart('/');
        string address = $"file:///{root}{Escaped(whole[(Path.GetPathRoot(whole) ?? "").Length..])}";
        return new() { ["uri"] = RealPath.Within(".", path) is { } relative ? Escaped(relative) : address };
    }

    /// <summary>In SARIF, braces stand for arguments and square brackets for links. A user's own must stay text.</summary>
    private static JsonObject Message(string text) =>
        new() { ["text"] = string.Concat(Plain.OneLine(text).Select(Literal)) };

    private static string Literal(char letter) => letter switch
    {
        '{' or '}' => $"{letter}{letter}",
        '[' or ']' or '\\' => $"\\{letter}",
        _ => $"{letter}",
    };
}
