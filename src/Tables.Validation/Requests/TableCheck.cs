using Tables.Catalogue.Cells;
using Tables.Catalogue.Running;
using Tables.Input;
using Tables.Input.Bytes;
using Tables.Input.Requests;
using Tables.Validation.Claims;
using Tables.Validation.Faults;
using Tables.Validation.Found;
using Tables.Validation.Headers;
using Tables.Validation.Judging;
using Tables.Validation.Witnesses;

namespace Tables.Validation.Requests;

/// <summary>The check that some settings ask for. They are read at once, so that a bad one is refused before any file is.</summary>
internal sealed class TableCheck(Settings given, Workers workers)
{
    private readonly Judge judge = new(given.Number("--tolerance", (value, name) => Domain.Within(value, 0, 1, name)));
    private readonly Assumptions assumed = given.Assumptions();
    private readonly ReadingHints hints = given.ReadingHints();

    public Strictness Strictness { get; } = Strictness.Of(given);

    /// <summary>Whether the options say anything about a table's cells.</summary>
    public bool DescribesTable => assumed.Facts != Facts.None || assumed.Axes.Length > 0 || assumed.PicksNumbers || assumed.AxisOrder is not null || hints.Sheet is not null;

    /// <summary>The command as it was typed, for advice on it.</summary>
    public string Command { get; init; } = "";

    /// <summary>Is told the number of cells before they are judged, and may refuse it.</summary>
    public Action<int> RequireRoomFor { get; init; } = _ => { };

    public Action<double>? Progress { get; init; }

    /// <param name="source">A file's bytes.</param>
    /// <param name="lineName">What to call a line, if they are the text of something else.</param>
    public InputFile Open(ByteSource source, Func<int, string>? lineName = null) =>
        new(source, hints with { MayBeStacked = true, Width = assumed.Roles?.Length, LineName = lineName ?? hints.LineName });

    /// <summary>Every table of a file that the user named. If it has none, the refusal says what is lacking.</summary>
    public FileAssessment Assess(InputFile file) => Assess(new TableFinder(judge, workers, Command).Find(file, assumed));

    /// <summary>The tables of a file that may well hold none: those that their values identify, and our own.</summary>
    public FileAssessment? Search(InputFile file) => new TableFinder(judge, workers, Command).Search(file) is [_, ..] tables ? Assess(tables) : null;

    private FileAssessment Assess(List<FoundTable> tables)
    {
        RequireRoomFor(tables.Sum(table => table.Claims.Count));
        return new FileAssessment(tables, judge, workers, Progress) { Strictness = Strictness };
    }
}
