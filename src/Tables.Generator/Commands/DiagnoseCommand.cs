using System.CommandLine;
using Tables.Catalogue.Cells;
using Tables.Catalogue.Statistics;
using Tables.Catalogue.Wording;
using Tables.Generator.Diagnosis;
using Tables.Generator.Diagnosis.Report;
using Tables.Generator.Documents;
using Tables.Generator.Documents.Excel;
using Tables.Generator.Documents.Formats;
using Tables.Generator.Documents.Pdf;
using Tables.Generator.Hosting;
using Tables.Generator.Input;
using Tables.Generator.Modelling;
using Tables.Regression.Fitting;

namespace Tables.Generator.Commands;

internal sealed class DiagnoseCommand : Verb
{
    private readonly ModelOptions model;
    private readonly CriteriaOptions criteria;
    private readonly Option<bool> compare, nested;
    private readonly Option<string> top, report, augment, threads;
    private readonly OutputOptions output;
    private readonly InputOptions input;
    private readonly DataOptions data;

    public DiagnoseCommand()
        : base(
            "diagnose",
            "Fit a regression, test it for outliers, and show which rows deserve a look.",
            "diagnose examples/orchards.csv --response yield",
            "diagnose data.xlsx --formula 'log(y) ~ x * group' --report report",
            "diagnose data.csv --response y --exclude 3,17..19",
            "diagnose data.csv --response y --statistics cook,t --cutoff cook=4/n --augment results.xlsx")
    {
        model = new ModelOptions(this);
        criteria = new CriteriaOptions(this);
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
        ModelRequest request = model.Read(given);
        Workers workers = given.Workers(threads);
        string? folder = given.Path(report);
        string? beside = AugmentPath(given, target);
        int listed = given.Whole(top, 1, 100_000) ?? (folder is null && target.Format == Format.Text ? 10 : 30);
        Detail detail = new(target.Precision, listed, given.GetValue(compare), given.GetValue(nested));

        using InputFile file = input.Open(given, target);
        Study study = Study.Read(file, request, data.Read(given) with { Workers = workers });
        string[] notes = [.. file.Table.Notes];
        Heap.Reclaim(study.Model.Response.Length);
        (Findings findings, DiagnosisReport result) = terminal.Track("Testing for outliers", progress =>
        {
            Omission? omission = study.Excluded.Length > 0 ? new Omission(study.Model, study.Excluded) : null;
            Findings found = new(omission?.Rest ?? new Influence(study.Model.Fit()), judging, workers, progress);
            return (found, new DiagnosisReport(found, omission, notes, detail));
        });

        if (beside is not null)
        {
            WriteAugmented(beside, new AugmentedData(study, file.Numbers, findings, result.Records), findings.Method, target);
        }

        if (folder is not null)
        {
            WriteReport(folder, result, target);
        }

        target.Write(result.Document(target.Format), result.Summary());
        return ExitCode.Done;
    }

    private static void WriteAugmented(string path, AugmentedData augmented, Method method, Output target)
    {
        bool isWorkbook = Format.OfPath(path) == Format.Excel;
        if (isWorkbook && augmented.Cells > AugmentedData.MostSheetCells)
        {
            throw new InputException(
                $"--augment would write {augmented.Cells:N0} cells, and the limit for a workbook is {AugmentedData.MostSheetCells:N0}. "
                    + "Write a .csv, or choose --statistics.");
        }

        Document document = new("", method.Name(), augmented.Records(), []);
        Action<Document, PageSetup, Stream> write = isWorkbook ? WorkbookWriter.WriteRecords : Format.Csv.Write;
        using FileBatch batch = target.NewBatch();
        batch.Write(path, stream => write(document, target.Setup, stream));
        batch.Commit();
        target.Terminal.Say($"Wrote the data with the results to {path}.");
    }

    private static void WriteReport(string folder, DiagnosisReport result, Output target)
    {
        using FileBatch batch = target.NewBatch();
        Document pages = target.Titled(result.Document(Format.Pdf));
        Figure[] figures = [.. pages.Blocks.OfType<Figure>()];
        batch.Write(Path.Combine(folder, "report.pdf"), stream => Format.Pdf.Write(pages, target.Setup, stream));
        batch.Write(Path.Combine(folder, "report.xlsx"), stream => Format.Excel.Write(target.Titled(result.Document(Format.Excel)), target.Setup, stream));
        foreach (Figure figure in figures)
        {
            batch.Write(Path.Combine(folder, figure.Name + ".svg"), stream => SvgCanvas.Write(figure, stream));
        }

        batch.Commit();
        target.Terminal.Say($"Wrote report.pdf, report.xlsx and {Numbers.Count(figures.Length, "SVG figure")} to {folder}.");
    }

    private string? AugmentPath(ParseResult given, Output target)
    {
        string? path = given.Path(augment);
        if (path is not null && Format.OfPath(path) != Format.Csv && Format.OfPath(path) != Format.Excel)
        {
            throw new InputException("--augment needs a file whose name ends in .csv or .xlsx.");
        }

        return path is not null && target.File is { } other && Path.GetFullPath(path) == Path.GetFullPath(other)
            ? throw new InputException("--augment and --out name the same file.")
            : path;
    }
}
