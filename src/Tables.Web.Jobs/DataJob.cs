using Tables.Catalogue.Cells;
using Tables.Catalogue.Statistics;
using Tables.Catalogue.Wording;
using Tables.Diagnosis;
using Tables.Diagnosis.Figures;
using Tables.Diagnosis.Modelling;
using Tables.Diagnosis.Report;
using Tables.Diagnosis.Requests;
using Tables.Documents;
using Tables.Documents.Formats;
using Tables.Documents.Text;
using Tables.Input;
using Tables.Input.Bytes;
using Tables.Input.Requests;
using Tables.Publishing.Excel;
using Tables.Regression;
using Tables.Regression.Samples;

namespace Tables.Web.Jobs;

/// <summary>Tests a sample or diagnoses a regression, as <c>diagnose</c> does.</summary>
internal sealed class DataJob(Settings given, Reply reply)
{
    private const int MostRows = 10_000, MostColumns = 100, RowsInReport = 30;

    /// <param name="source">The user's text or file.</param>
    /// <param name="wanted">A format for the report, "data." and a format for the data with the results, or "" to show the findings.</param>
    public void Run(ByteSource source, string wanted)
    {
        reply.Stage("Reading");
        ReadingHints hints = given.ReadingHints() with { MayBeSample = given.Text("--formula") is null };
        using InputFile file = new(source, hints);
        Study study = Read(file, () => new InputFile(source, hints));
        string[] tests = study.Model is { Effects: [], Weights: null, Terms: [{ IsIntercept: true }] }
            ? TestsFor(study.Model.Response.Length - study.Excluded.Length)
            : [];
        Criteria criteria = given.Criteria() with { Tests = tests };
        Format format = Format.OfPath("." + wanted);
        Detail detail = new(new Style(format, null).Precision, RowsInReport, Compares: false, IsNested: false) { IsBrief = wanted.Length == 0 };
        DiagnosisJob job = new(file, study, criteria, Reply.OneThread, detail);
        if (wanted.Length == 0)
        {
            Show(job);
        }
        else
        {
            Save(job, format, isData: wanted.StartsWith("data.", StringComparison.Ordinal));
        }
    }

    private static string[] TestsFor(int n)
    {
        bool Exists(Cell cell) => (cell.Unsupported() ?? cell.OutOfRange()) is null;
        bool Applies(string test) => test == Rosner.Name ? n >= 3 : Exists(Cell.Usual(Domain.Statistic(test), Method.Exact, n, 0, 0.05));
        return Array.FindAll(["grubbs", "dixon", Rosner.Name], Applies);
    }

    private Study Read(InputFile file, Func<InputFile> again)
    {
        Study study;
        try
        {
            study = Study.Read(file, given.ModelRequest(needsResponse: true), given.DataHints());
        }
        catch (InputException)
        {
            // The columns are shown all the same, since a model is chosen from them.
            Preview.TrySend(again(), given.DataHints(), reply);
            throw;
        }

        Preview.Send(study.Body, reply);
        return study.Model.Response.Length <= MostRows && study.Model.Terms.Length <= MostColumns
            ? study
            : throw Reply.TooLarge($"The page takes up to {MostRows:N0} rows and {MostColumns} coefficients");
    }

    /// <summary>What is quick comes first, and the slower parts are added to it.</summary>
    private void Show(DiagnosisJob job)
    {
        Html html = reply.Html;
        SampleSection? sample = job.Criteria.Tests.Length > 0 ? new(job, reply) : null;

        reply.Stage("Testing for outliers");
        reply.Show(sample?.Html() + html.Of(VerdictSection.Facts(job.Fit(), job.Criteria.Alpha)));
        Criteria brief = job.Criteria with { Tests = [], Statistics = ChiefCutOffs.Measures, NeedsRows = false };
        DiagnosisReport report = (job with { Criteria = brief }).Diagnose(reply.Progress);
        OutlierVerdict verdict = report.Findings.Verdict;
        Paragraph headline = report.Verdict.Lines().First();
        Block[] blocks = [.. report.Document(Format.Text).Blocks.Where(block => !headline.Equals(block))];
        Block[] prose = [.. blocks.TakeWhile(block => block is Paragraph)];
        string words = html.Headline(headline, verdict is { Rows.Count: 0, Fault: ModelFault.None }) + html.Of(prose);

        // The statistics of influence say nothing new of a plain sample.
        string numbers = html.Of(blocks.Skip(prose.Length).SkipLast(sample is null ? 0 : 1));
        string plots = "";
        void ShowAll() => reply.Show(sample?.Html() + words + plots + numbers);
        reply.Say("advice", verdict.BetterFormula ?? "", verdict.BetterWeights ?? "");
        ShowAll();

        reply.Stage("Drawing the plots");
        Figure[] figures = report.Findings.Fit.IsPerfect ? [] : [.. VerdictPlots.First(report.Findings).Concat(VerdictPlots.Others(report.Findings)).OfType<Figure>()];
        plots = html.Of(figures.Where(figure => sample is null || figure.Name != VerdictPlots.CleanFitName));
        ShowAll();
        reply.Say("offers", "pdf", "xlsx", "json", "data.csv", "data.xlsx");
        if (sample is not null)
        {
            sample.AddTrueRate();
            ShowAll();
        }
    }

    private void Save(DiagnosisJob job, Format format, bool isData)
    {
        reply.Stage("Writing the file");
        DiagnosisReport report = job.Diagnose(reply.Progress);
        if (!isData)
        {
            reply.Save("report", format, report.Document(format));
        }
        else if (format == Format.Csv)
        {
            reply.Save("results.csv", stream => CsvWriter.Write(job.Augment(report).AsText(), stream));
        }
        else
        {
            reply.Save("results.xlsx", stream => job.Augment(report).AsSheet().Write(new PageSetup(), report.Document(Format.Csv).Provenance, stream));
        }
    }
}
