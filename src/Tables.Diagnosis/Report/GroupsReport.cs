using Tables.Catalogue.Cells;
using Tables.Catalogue.Wording;
using Tables.Diagnosis.Figures;
using Tables.Diagnosis.Modelling;
using Tables.Documents;
using Tables.Documents.Formats;

namespace Tables.Diagnosis.Report;

/// <summary>The groups of --by as one document: a line for each, and the details of those with a finding.</summary>
internal sealed class GroupsReport(Study study, GroupDiagnosis[] groups, IReadOnlyList<string> notes, Criteria criteria)
{
    private const string GroupField = "group";
    private const int MostPictured = 20, MostNotable = 5;

    private readonly LeftOut leftOut = new(study, null);
    private readonly (string Name, DiagnosisReport Report)[] diagnosed =
        [.. from each in groups where each.Report is not null select (each.Name, each.Report)];

    private readonly GroupDiagnosis[] withFindings = [.. groups.Where(group => group.Findings.Length > 0)];

    public Document Document(Format format)
    {
        bool hasRows = format.Streams || format == Format.Excel;
        Records rows = Joined(hasRows ? diagnosed.Select(each => ((string?)each.Name, each.Report.Records.Of(Enumerable.Range(0, each.Report.Findings.Fit.N)))) : []);
        if (format == Format.Excel && (long)rows.Columns.Length * study.Model.Response.Length > AugmentedData.MostSheetCells)
        {
            throw new InputException($"the groups' rows would fill over {AugmentedData.MostSheetCells:N0} cells, the limit for a workbook. Write CSV, or choose --statistics.");
        }

        string[] methods = hasRows ? [.. diagnosed.Select(each => each.Report.Findings.Method.Name()).Distinct().Order()] : ["that of each group"];
        string title = $"Influence diagnostics for {study.Model.ResponseName}, by {study.Groups?.Column}";
        return new Document(title, string.Join(", ", methods), rows, format.Streams ? [] : Blocks(format)) { Extras = format.Streams ? [.. Lists()] : [] };
    }

    /// <summary>The prose, for a reader whose document went elsewhere.</summary>
    public IEnumerable<string> Summary() =>
    [
        .. Opening().Select(line => line.Text),
        .. groups.Where(group => group.Report is null || group.Findings.Length > 0).Select(group => $"{group.Name}: {Answer(group)}"),
    ];

    public RowResults RowResults()
    {
        string[] columns = [.. diagnosed.SelectMany(each => each.Report.Records.Columns).Distinct()];
        Dictionary<int, RowRecords> owners = diagnosed
            .SelectMany(each => each.Report.Findings.Model.RowNumbers.Select(number => (number, each.Report.Records)))
            .ToDictionary();
        Datum[]? Of(int number) => owners.GetValueOrDefault(number) is { } own ? Aligned(own.OfNumber(number) ?? [], own.Columns, columns) : null;
        return new RowResults(columns, Of, Prepare: () => { });
    }

    private static string Answer(GroupDiagnosis group) =>
        group.Obstacle is { } obstacle ? $"not diagnosed: {obstacle}" : string.Join("; ", group.Findings.DefaultIfEmpty("none"));

    /// <summary>A term that is aliased in one group has no column there.</summary>
    private static Datum[] Aligned(Datum[] record, string[] own, string[] all) =>
        own.SequenceEqual(all) ? record : Array.ConvertAll(all, name => record.ElementAtOrDefault(Array.IndexOf(own, name)));

    private static Records Joined(IEnumerable<(string? Group, Records Records)> parts)
    {
        (string? Group, Records Records)[] all = [.. parts];
        string[] columns = [.. all.SelectMany(part => part.Records.Columns).Distinct()];
        return new Records(
            [.. columns, GroupField],
            all.SelectMany(part => part.Records.Rows.Select(record => (Datum[])[.. Aligned(record, part.Records.Columns, columns), part.Group])));
    }

    /// <summary>What was left out of the whole file has no group.</summary>
    private IEnumerable<(string Name, Records Records)> Lists()
    {
        (string Name, string? Group, Records Records)[] parts =
        [
            ("left_out", null, leftOut.Records()),
            .. diagnosed.SelectMany(each => each.Report.Lists().Select(list => (list.Name, (string?)each.Name, list.Records))),
            .. groups.Select(group => ("groups", (string?)group.Name, new Records(["n", "findings", "note"], [[group.Size, string.Join("; ", group.Findings), group.Obstacle]]))),
        ];
        return parts.GroupBy(part => part.Name, part => (part.Group, part.Records)).Select(list => (list.Key, Joined(list)));
    }

    private Paragraph[] Opening()
    {
        string expected = Numbers.Plain(Numbers.Round(diagnosed.Length * criteria.Alpha, 2));
        string tests = criteria.Tests.Length > 0 ? " A named test would find about as many for each end or group that it judges." : "";
        string skipped = diagnosed.Length < groups.Length ? $" {Numbers.Count(groups.Length - diagnosed.Length, "more group")} could not be diagnosed." : "";
        return
        [
            .. leftOut.Line(),
            new($"{withFindings.Length:N0} of {Numbers.Count(diagnosed.Length, "group")} {(withFindings.Length == 1 ? "has" : "have")} a finding "
                + $"at α = {Numbers.Plain(criteria.Alpha)}.{skipped}"),
            new($"By chance alone, up to {expected} groups would have an outlier, and up to as many a fault.{tests}", IsBullet: true),
            .. notes.Select(note => new Paragraph(note, IsBullet: true)),
        ];
    }

    private Table Overview()
    {
        static string Notable(GroupDiagnosis group) => group.Report?.Findings is { } found
            ? Plain.List([.. found.Verdict.Notable.Select(fact => found.Model.RowNumbers[fact.Row]).Distinct()], MostNotable)
            : "";
        return new Table(
            "The groups",
            [Column.Text(GroupField), new("n"), Column.Text("notable rows"), Column.Text("finding")],
            [.. groups.Select(group => (Entry[])[Plain.Shorten(group.Name, 30), group.Size, Notable(group), Plain.Shorten(Answer(group), 70)])])
        {
            Sheet = "groups",
            Note = "A notable row is influential, has a far value or has a large residual. That does not make it an outlier.",
        };
    }

    private IEnumerable<Block> Blocks(Format format) =>
        [.. Opening(), Overview(), .. withFindings.SelectMany((group, place) => Details(group, place, format))];

    private IEnumerable<Block> Details(GroupDiagnosis group, int place, Format format)
    {
        if (group.Report is not { } report)
        {
            return [];
        }

        // A workbook has one sheet for each table, so there the tests stay in words.
        Block[] tests = format == Format.Excel
            ? [.. report.Tests?.Summary().Select(line => new Paragraph(line, IsBullet: true)) ?? []]
            : [.. report.Tests?.Tables() ?? []];
        IEnumerable<Figure> figures = format == Format.Pdf && place < MostPictured && !report.Findings.Fit.IsPerfect
            ? [.. VerdictPlots.First(report.Findings).OfType<Figure>(), .. report.Tests?.Figures() ?? []]
            : [];
        return
        [
            new Heading($"{study.Groups?.Column} = {Plain.Shorten(group.Name, 60)}"),
            .. report.Verdict.Lines(),
            .. report.Verdict.NotableLines(),
            .. tests,
            .. figures.Select(figure => figure with { Name = $"group-{place + 1}-{figure.Name}" }),
        ];
    }
}
