using Tables.Catalogue.Wording;
using Tables.Diagnosis.Report;
using Tables.Documents;
using Tables.Documents.Formats;
using Tables.Documents.Text;
using Tables.Generator.Hosting;
using Tables.Publishing.Excel;
using Tables.Publishing.Pdf;
using Tables.Publishing.Writing;

namespace Tables.Generator.Commands;

/// <summary>What <c>diagnose</c> writes besides its main output.</summary>
internal sealed class DiagnosisFiles
{
    private const string Pages = "report.pdf", Workbook = "report.xlsx", FigureEnding = ".svg";

    private readonly Output target;
    private readonly string? folder, augmented;

    /// <summary>Refuses, before any work is done, two outputs that would share a file.</summary>
    public DiagnosisFiles(Output target, string? folder, string? augmented)
    {
        this.target = target;
        this.folder = folder;
        this.augmented = augmented;
        if (augmented is not null && Format.OfPath(augmented) != Format.Csv && Format.OfPath(augmented) != Format.Excel)
        {
            throw new InputException("--augment needs a file whose name ends in .csv or .xlsx.");
        }

        if (augmented is not null && target.File is { } main && RealPath.AreOne(augmented, main))
        {
            throw new InputException("--augment and --out name the same file.");
        }

        RequireOutsideReport("--augment", augmented);
        RequireOutsideReport("--out", target.File);
    }

    public void Write(Func<Format, Document> report, Func<AugmentedData> data, string provenance)
    {
        if (augmented is not null)
        {
            WriteAugmented(augmented, data(), provenance);
        }

        if (folder is not null)
        {
            WriteReport(folder, report);
        }
    }

    private void RequireOutsideReport(string option, string? path)
    {
        if (folder is null || path is null)
        {
            return;
        }

        string figure = Path.ChangeExtension(Path.GetFileName(path), FigureEnding);
        if (((string[])["", Pages, Workbook, figure]).Any(name => RealPath.AreOne(path, Path.Combine(folder, name))))
        {
            throw new InputException($"{option} and --report name the same file: "
                + $"the report takes {Pages}, {Workbook} and {FigureEnding} files in {folder}.");
        }
    }

    private void WriteAugmented(string path, AugmentedData data, string provenance)
    {
        bool isWorkbook = Format.OfPath(path) == Format.Excel;
        if (isWorkbook && data.Cells > AugmentedData.MostSheetCells)
        {
            throw new InputException(
                $"--augment would write {data.Cells:N0} cells, and the limit for a workbook is {AugmentedData.MostSheetCells:N0}. "
                    + "Write a .csv, or choose --statistics.");
        }

        Action<Stream> write = isWorkbook
            ? stream => data.AsSheet().Write(target.Setup, provenance, stream)
            : stream => CsvWriter.Write(data.AsText(), stream);
        using FileBatch batch = target.NewBatch();
        batch.Write(path, write);
        batch.Commit();
        target.Terminal.Say($"Wrote the data with the results to {path}.");
    }

    private void WriteReport(string path, Func<Format, Document> report)
    {
        using FileBatch batch = target.NewBatch();
        Document pages = target.Titled(report(Format.Pdf));
        Document sheets = target.Titled(report(Format.Excel));
        Figure[] figures = [.. pages.Blocks.OfType<Figure>()];
        batch.Write(Path.Combine(path, Pages), stream => Format.Pdf.Write(pages, target.Setup, stream));
        batch.Write(Path.Combine(path, Workbook), stream => Format.Excel.Write(sheets, target.Setup, stream));
        foreach (Figure figure in figures)
        {
            batch.Write(Path.Combine(path, figure.Name + FigureEnding), stream => SvgCanvas.Write(figure, stream));
        }

        batch.Commit();
        target.Terminal.Say($"Wrote {Pages}, {Workbook} and {Numbers.Count(figures.Length, "SVG figure")} to {path}.");
    }
}
