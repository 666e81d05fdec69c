using System.CommandLine;
using Tables.Catalogue.Cells;
using Tables.Catalogue.Wording;
using Tables.Generator.Diagnosis;
using Tables.Generator.Diagnosis.Report;
using Tables.Generator.Documents;
using Tables.Generator.Documents.Formats;
using Tables.Generator.Documents.Pdf;
using Tables.Generator.Hosting;
using Tables.Generator.Input;
using Tables.Generator.Modelling;
using Tables.Regression.Fitting;

namespace Tables.Generator.Commands;

internal sealed class DiagnoseCommand : Verb
{
    private readonly InputOptions input;
    private readonly DataOptions data;
    private readonly Option<string> response, predictors, factors, weights, label, alpha, method, top, report, threads;
    private readonly Option<bool> noIntercept, familywise, compare, nested;
    private readonly OutputOptions output;

    public DiagnoseCommand()
        : base(
            "diagnose",
            "Fit a regression, and show which rows deserve a look.",
            "diagnose examples/orchards.csv --response yield",
            "diagnose data.xlsx --response y --predictors a,b --familywise --report report",
            "diagnose data.csv --response y --out rows.csv")
    {
        input = new InputOptions(this);
        data = new DataOptions(this);
        response = this.Text("--response", "COLUMN", "The column to explain", required: true);
        predictors = this.Text("--predictors", "A,B", "The predictors (default: the other columns)");
        factors = this.Text("--factors", "A,B", "Columns of numeric codes to turn into dummy variables, as text columns are");
        weights = this.Text("--weights", "COLUMN", "Weights, inversely proportional to the error variance");
        label = this.Text("--label", "COLUMN", "The column that names the rows (default: one whose text differs in every row)");
        noIntercept = this.Flag("--no-intercept", "Fit through the origin");
        alpha = this.Text("--alpha", "A", "The false-alarm rate (default: 0.05)");
        familywise = this.FamilywiseOption();
        method = this.MethodOption("Default: exact where its cut-offs keep their rate on this design, otherwise design");
        compare = this.Flag("--compare", "Show how many rows each rule of thumb and printed recipe flags");
        nested = this.Flag("--nested", "Compare the approaches for the models on the first 1, 2, … predictors too");
        top = this.Text("--top", "K", "How many flagged rows to list (default: 10, and 30 in a report)");
        report = this.Text("--report", "DIR", "Also write a PDF, a workbook and SVG figures to this folder");
        threads = this.ThreadsOption();
        output = new OutputOptions(this);
    }

    public override int Run(ParseResult given, Terminal terminal)
    {
        Output target = output.Read(given, terminal);
        Criteria criteria = new(given.Read(method, Domain.Method), given.Number(alpha, Domain.Alpha) ?? 0.05, given.GetValue(familywise));
        Workers workers = given.Workers(threads);
        string? folder = given.Path(report);
        int listed = given.Whole(top, 1, 100_000) ?? (folder is null && target.Format == Format.Text ? 10 : 30);
        Detail detail = new(target.Precision, listed, given.GetValue(compare), given.GetValue(nested));
        (Model model, IReadOnlyList<string> notes) = ReadModel(given, target);
        DiagnosisReport result = terminal.Track(
            "Testing for outliers",
            progress => new DiagnosisReport(new Findings(new Influence(model.Fit()), criteria, workers, progress), notes, detail));
        if (folder is not null)
        {
            WriteReport(folder, result, target);
        }

        target.Write(result.Document(target.Format), result.Summary());
        return ExitCode.Done;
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

    private (Model Model, IReadOnlyList<string> Notes) ReadModel(ParseResult given, Output target)
    {
        ModelRequest request = new(
            given.GetRequiredValue(response),
            given.List(predictors),
            given.List(factors) ?? [],
            given.GetValue(weights),
            given.GetValue(label),
            !given.GetValue(noIntercept));
        using InputFile file = input.Open(given, target);
        return (ModelBuilder.Build(new Variables(file, request, data.Read(given)), request.Intercept), file.Table.Notes);
    }
}
