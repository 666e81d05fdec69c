using Tables.Catalogue.Cells;
using Tables.Catalogue.Wording;
using Tables.Diagnosis.Figures;
using Tables.Documents;
using Tables.Documents.Formats;
using Tables.Input.Rows;
using Tables.Regression.Fitting;

namespace Tables.Diagnosis.Report;

/// <summary>How much of the findings is shown.</summary>
/// <param name="Precision">The digits.</param>
/// <param name="Top">How many flagged rows are listed.</param>
/// <param name="Compares">Whether the papers' comparison of approaches is shown.</param>
/// <param name="IsNested">Whether that is repeated for the nested models.</param>
internal sealed record Detail(Precision Precision, int Top, bool Compares, bool IsNested)
{
    /// <summary>Whether the text has only the chief cut-offs, in place of every statistic and the flagged rows.</summary>
    public bool IsBrief { get; init; }
}

/// <summary>The findings as a document: what was left out, the verdict and the notable rows, then the fit, the single statistics, and any comparison of approaches.</summary>
internal sealed class DiagnosisReport(Findings findings, LeftOut leftOut, Omission? omission, IReadOnlyList<string> notes, Detail detail)
{
    public const int MostSheetCells = 500_000;

    private readonly Fit fit = findings.Fit;
    private readonly VerdictSection verdict = new(findings, detail.Precision, detail.IsBrief);
    private readonly TestsSection? tests = findings.Criteria.Tests.Length > 0 ? new(findings, detail.Precision) : null;
    private readonly FitSection about = new(findings, [.. notes.Where(note => !IsWarning(note))], detail.Precision);
    private readonly OmissionSection? omitted = omission is null ? null : new(omission, detail.Precision);
    private readonly StatisticsSection statistics = new(findings, detail.Precision);
    private readonly Lazy<RowRecords> records = new(() => new RowRecords(findings, detail.Precision.Asked));
    private readonly Lazy<Table> approaches = new(() => Approaches.Table(findings, detail.Precision));
    private readonly Lazy<Table> nested = new(() => Approaches.Nested(findings, detail.Precision));

    public Findings Findings => findings;

    public RowRecords Records => records.Value;

    public VerdictSection Verdict => verdict;

    public TestsSection? Tests => tests;

    /// <summary>The lists that JSON has beside the rows.</summary>
    public (string Name, Records Records)[] Lists() =>
    [
        ("left_out", leftOut.Records()),
        ("verdict", verdict.Record()),
        ("notable", verdict.NotableRecords()),
        ("fit", about.Record()),
        ("coefficients", CoefficientTables.Records(fit, findings.Verdict)),
        ("cutoffs", statistics.CutOffRecords()),
        .. omitted?.Records() ?? [],
        .. tests is null ? [] : new[] { ("tests", tests.Records()) },
    ];

    public Document Document(Format format)
    {
        int room = format == Format.Excel ? MostSheetCells / Records.Columns.Length : int.MaxValue;
        IEnumerable<int> rows = fit.N > room ? MostExtreme(room) : Enumerable.Range(0, fit.N);
        string title = $"Influence diagnostics for {findings.Model.ResponseName}";
        return new Document(title, findings.Method.Name(), Records.Of(rows), format.Streams ? [] : [.. Blocks(format, room)])
        {
            Extras = Lists(),
        };
    }

    /// <summary>The prose, for a reader whose document went elsewhere.</summary>
    public IEnumerable<string> Summary()
    {
        Paragraph[] rest = [.. omitted is null ? [] : new[] { omitted.Line() }, .. about.Lines(), .. statistics.Lines()];
        return [.. Opening().Select(line => line.Text), .. tests?.Summary() ?? [], .. rest.Select(line => line.Text)];
    }

    public static bool IsWarning(string note) => note.StartsWith(InputTable.Warning, StringComparison.Ordinal);

    private Paragraph[] Opening() =>
        [.. leftOut.Line(), .. verdict.Lines(), .. notes.Where(IsWarning).Select(note => new Paragraph(note)), .. verdict.NotableLines()];

    private IEnumerable<int> MostExtreme(int count) =>
        findings.Verdict.Rows
            .Union(findings.Verdict.Notable.Select(fact => fact.Row))
            .Union(new Ranking(findings).Top(count).Select(each => each.Row))
            .Take(count)
            .Order();

    private List<Block> Blocks(Format format, int room)
    {
        bool hasPlots = format == Format.Pdf && !fit.IsPerfect;
        List<Block> blocks = [.. Opening(), .. tests?.Tables() ?? [], .. hasPlots ? VerdictPlots.First(findings) : []];
        blocks.AddRange([verdict.Coefficients(), .. hasPlots ? VerdictPlots.Others(findings) : []]);
        blocks.AddRange(format == Format.Pdf ? tests?.Figures() ?? [] : []);
        blocks.AddRange(omitted is null ? [] : [omitted.Line(), omitted.Coefficients()]);
        blocks.AddRange(about.Lines());
        if (fit.N > room)
        {
            blocks.Add(new Paragraph($"The sheet Data holds only the most extreme flagged rows of the {fit.N:N0}, "
                + $"at most {room:N0}; --out FILE.csv writes them all."));
        }

        blocks.AddRange(detail.IsBrief && format == Format.Text
            ? [ChiefCutOffs.Table(findings, detail.Precision)]
            : [new Heading("The single statistics"), .. statistics.Lines(), statistics.CutOffs(), statistics.FlaggedRows(detail.Top)]);

        // A PDF or a workbook is a report, and has room for the comparison.
        if ((detail.Compares || detail.IsNested || format == Format.Pdf || format == Format.Excel) && !fit.IsPerfect)
        {
            blocks.Add(approaches.Value);
        }

        blocks.AddRange(detail.IsNested ? [nested.Value] : []);
        blocks.AddRange(hasPlots ? Plots.Of(findings).Prepend(new Heading("Plots", StartsPage: true)) : []);
        return blocks;
    }
}
