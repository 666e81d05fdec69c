using System.CommandLine;
using Tables.Catalogue.Running;
using Tables.Catalogue.Wording;
using Tables.Diagnosis;
using Tables.Diagnosis.Modelling;
using Tables.Diagnosis.Report;
using Tables.Documents;
using Tables.Documents.Formats;
using Tables.Generator.Hosting;
using Tables.Input;
using Tables.Input.Columns;
using Tables.Regression.Fitting;

namespace Tables.Generator.Commands;

internal sealed class DiagnoseCommand : Verb
{
    private readonly ModelOptions model;
    private readonly CriteriaOptions criteria;
    private readonly Option<bool> details, compare, nested;
    private readonly Option<string> top, report, augment, threads;
    private readonly OutputOptions output;
    private readonly InputOptions input;
    private readonly DataOptions data;

    public DiagnoseCommand()
        : base(
            "diagnose",
            "Fit a regression, tell outliers from a wrong model, and show which rows deserve a look.",
            "diagnose examples/orchards.csv --response yield",
            "diagnose data.xlsx --formula 'log(y) ~ x * group' --report report",
            "diagnose data.csv --response y --exclude 3,17..19",
            "diagnose data.csv --response y --statistics cook,t --cutoff cook=4/n --augment results.xlsx")
    {
        model = new ModelOptions(this);
        criteria = new CriteriaOptions(this);
        details = this.Flag("--details", "Show every statistic's cut-offs, how they were chosen, and the flagged rows");
        compare = this.Flag("--compare", "Show how many rows each rule of thumb and printed recipe flags");
        nested = this.Flag("--nested", "Compare the approaches for the models on the first 1, 2, … terms too");
        top = this.Text("--top", "K", "How many flagged rows to list (default: 10, and 30 in a report)");
        report = this.Text("--report", "DIR", "Also write a PDF, a workbook and SVG figures to this folder");
        augment = this.Text("--augment", "FILE", "Also write your columns with the results appended, as .csv or .xlsx");
        threads = this.ThreadsOption();
        output = new OutputOptions(this);
        input = new InputOptions(this);
        data = new DataOptions(this);
    }

    public override int Run(ParseResult given, Terminal terminal)
    {
        Output target = output.Read(given, terminal);
        Criteria judging = criteria.Read(given);
        ModelRequest request = model.Read(given, needsResponse: !judging.IsOfPredictors);
        Workers workers = given.Workers(threads);
        string? folder = given.Path(report);
        DiagnosisFiles files = new(target, folder, given.Path(augment));
        int listed = given.Whole(top, 1, 100_000) ?? (folder is null && target.Format == Format.Text ? 10 : 30);
        bool asksForMore = new[] { details, compare, nested }.Any(given.GetValue)
            || given.GetValue(top) is not null
            || criteria.NamesStatistics(given);
        Detail detail = new(target.Precision, listed, given.GetValue(compare), given.GetValue(nested))
        {
            IsBrief = !asksForMore && target.Format == Format.Text,
        };

        // Where only the short text is written, the other statistics need not be computed.
        bool writesFiles = (folder ?? given.Path(augment)) is not null;
        judging = judging with { NeedsRows = writesFiles || target.Format.Streams || target.Format == Format.Excel };
        judging = detail.IsBrief && !writesFiles ? judging with { Statistics = ChiefCutOffs.Measures } : judging;

        bool hasResponse = request.Formula?.HasResponse != false;
        if (!hasResponse && writesFiles)
        {
            throw new InputException("--report and --augment need a response. For the distances alone, use --out.");
        }

        if (!hasResponse && request.By is not null)
        {
            throw new InputException("--by needs a response.");
        }

        using InputFile file = input.Open(given, target, new() { NotMissing = data.NotMissing(given), MayBeSample = request.Formula is null });
        DataHints hints = data.Read(given) with { Workers = workers };
        Study Read(Action<double> progress) => Study.Read(file, request, hints with { Progress = progress });
        Study study = terminal.Track("Reading", Read, needsBar: file.Source.IsLarge);
        Job job = new(file, study, judging, workers, detail);
        if (study.Groups is not null)
        {
            WriteGroups(job, target, files);
        }
        else if (hasResponse)
        {
            WriteDiagnosis(job, target, files);
        }
        else
        {
            WriteDistances(job, target);
        }

        return ExitCode.Done;
    }

    private static void WriteDistances(Job job, Output target)
    {
        Findings distances = new(job.Fit(), job.Criteria.ForDistances(), job.Workers);
        DistanceReport report = new(distances, new LeftOut(job.Study, distances.Fit), job.Notes, job.Detail);
        target.Write(report.Document(), report.Summary());
    }

    private static void WriteDiagnosis(Job job, Output target, DiagnosisFiles files)
    {
        DiagnosisReport report = target.Terminal.Track("Testing for outliers", progress =>
        {
            Findings found = new(job.Fit(), job.Criteria, job.Workers, progress);
            LeftOut leftOut = new(job.Study, found.Fit);
            return new DiagnosisReport(found, leftOut, job.Omission, job.Notes, job.Detail);
        });

        Document document = report.Document(target.Format);
        AugmentedData Augmented() =>
            new(job.Study, job.File.Numbers, job.Workers, new RowResults(report.Records.Columns, report.Records.OfNumber, report.Records.Prepare));
        files.Write(report.Document, Augmented, document.Provenance);
        target.Write(document, report.Summary());
    }

    private static void WriteGroups(Job job, Output target, DiagnosisFiles files)
    {
        // The text has no statistic of a single row, so none need be computed for it.
        Criteria criteria = job.Criteria.NeedsRows ? job.Criteria : job.Criteria with { Statistics = [] };
        GroupDiagnosis[] Diagnose(Action<double> progress) => GroupDiagnosis.OfEach(job.Study, criteria, job.Detail, job.Workers, progress);
        GroupsReport report = new(job.Study, target.Terminal.Track("Diagnosing the groups", Diagnose), job.Notes, job.Criteria);

        Document document = report.Document(target.Format);
        files.Write(report.Document, () => new AugmentedData(job.Study, job.File.Numbers, job.Workers, report.RowResults()), document.Provenance);
        target.Write(document, report.Summary());
    }

    /// <summary>What was read, and what is to be made of it.</summary>
    private sealed record Job(InputFile File, Study Study, Criteria Criteria, Workers Workers, Detail Detail)
    {
        public string[] Notes { get; } = [.. File.Table.Notes];

        public Omission? Omission { get; } = Study is { Excluded.Length: > 0, Groups: null } ? new(Study.Model, Study.Excluded) : null;

        public Influence Fit() => Omission?.Rest ?? new Influence(Study.Model.Fit());
    }
}
