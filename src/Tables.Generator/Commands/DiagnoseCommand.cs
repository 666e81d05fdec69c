using System.CommandLine;
using Tables.Catalogue.Cells;
using Tables.Catalogue.Running;
using Tables.Catalogue.Wording;
using Tables.Diagnosis;
using Tables.Diagnosis.Modelling;
using Tables.Diagnosis.Report;
using Tables.Diagnosis.Requests;
using Tables.Documents;
using Tables.Documents.Formats;
using Tables.Generator.Hosting;
using Tables.Input;
using Tables.Input.Columns;
using Tables.Input.Requests;

namespace Tables.Generator.Commands;

internal sealed class DiagnoseCommand : Verb
{
    private readonly Option<bool> compare, nested;
    private readonly Option<string> top, report, augment, threads;
    private readonly OutputOptions output;
    private readonly InputOptions input;

    public DiagnoseCommand()
        : base(
            "diagnose",
            "Fit a regression, tell outliers from a wrong model, and show which rows deserve a look.",
            "diagnose examples/orchards.csv --response yield",
            "diagnose data.xlsx --formula 'log(y) ~ x * group' --report report",
            "diagnose data.csv --response y --exclude 3,17..19",
            "diagnose data.csv --response y --statistics cook,t --cutoff cook=4/n --augment results.xlsx")
    {
        this.AddModel();
        this.AddCriteria();
        this.Flag("--details", "Show every statistic's cut-offs, how they were chosen, and the flagged rows");
        compare = this.Flag("--compare", "Show how many rows each rule of thumb and printed recipe flags");
        nested = this.Flag("--nested", "Compare the approaches for the models on the first 1, 2, … terms too");
        top = this.Text("--top", "K", "How many flagged rows to list (default: 10, and 30 in a report)");
        report = this.Text("--report", "DIR", "Also write a PDF, a workbook and SVG figures to this folder");
        augment = this.Text("--augment", "FILE", "Also write your columns with the results appended, as .csv or .xlsx");
        threads = this.ThreadsOption();
        output = new OutputOptions(this);
        input = new InputOptions(this);
        InputOptions.AddForData(this);
    }

    public override int Run(ParseResult given, Terminal terminal)
    {
        Output target = output.Read(given, terminal);
        Settings settings = given.Settings();
        Criteria judging = settings.Criteria();
        ModelRequest request = settings.ModelRequest(needsResponse: !judging.IsOfPredictors);
        Workers workers = given.Workers(threads);
        string? folder = given.Path(report);
        DiagnosisFiles files = new(target, folder, given.Path(augment));
        int listed = given.Whole(top, 1, 100_000) ?? (folder is null && target.Format == Format.Text ? 10 : 30);
        bool asksForMore = ((string[])["--details", "--compare", "--nested", "--top", "--statistics", "--cutoff"]).Any(settings.Flag);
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

        ReadingHints reading = settings.ReadingHints() with { MayBeSample = request.Formula is null };
        using InputFile file = new(input.Open(given, target), reading);
        DataHints hints = settings.DataHints() with { Workers = workers };
        Study Read(Action<double> progress) => Study.Read(file, request, hints with { Progress = progress });
        Study study = terminal.Track("Reading", Read, needsBar: file.Source.IsLarge);
        DiagnosisJob job = new(file, study, judging, workers, detail);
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

    private static void WriteDistances(DiagnosisJob job, Output target)
    {
        Findings distances = new(job.Fit(), job.Criteria.ForDistances(), job.Workers);
        DistanceReport report = new(distances, new LeftOut(job.Study, distances.Fit), job.Notes, job.Detail);
        target.Write(report.Document(), report.Summary());
    }

    private static void WriteDiagnosis(DiagnosisJob job, Output target, DiagnosisFiles files)
    {
        DiagnosisReport report = target.Terminal.Track("Testing for outliers", job.Diagnose);
        Document document = report.Document(target.Format);
        files.Write(report.Document, () => job.Augment(report), document.Provenance);
        target.Write(document, report.Summary());
    }

    private static void WriteGroups(DiagnosisJob job, Output target, DiagnosisFiles files)
    {
        // The text has no statistic of a single row, so none need be computed for it.
        Criteria criteria = job.Criteria.NeedsRows ? job.Criteria : job.Criteria with { Statistics = [] };
        GroupDiagnosis[] Diagnose(Action<double> progress) => GroupDiagnosis.OfEach(job.Study, criteria, job.Detail, job.Workers, progress);
        GroupsReport report = new(job.Study, target.Terminal.Track("Diagnosing the groups", Diagnose), job.Notes, job.Criteria);

        Document document = report.Document(target.Format);
        files.Write(report.Document, () => new AugmentedData(job.Study, job.Source.Numbers, job.Workers, report.RowResults()), document.Provenance);
        target.Write(document, report.Summary());
    }
}
