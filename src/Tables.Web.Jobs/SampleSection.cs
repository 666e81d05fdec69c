using Tables.Catalogue.Statistics;
using Tables.Catalogue.Wording;
using Tables.Diagnosis;
using Tables.Diagnosis.Figures;
using Tables.Diagnosis.Report;
using Tables.Diagnosis.Requests;
using Tables.Documents;
using Tables.Regression.Samples;

namespace Tables.Web.Jobs;

/// <summary>The classic tests of a plain sample, and its picture. They are shown as soon as they are made, since they need no verdict.</summary>
internal sealed class SampleSection
{
    private readonly Reply reply;
    private readonly TestsSection tests;
    private readonly string headline, picture;

    public SampleSection(DiagnosisJob job, Reply reply)
    {
        this.reply = reply;
        reply.Stage("Testing the sample");
        Findings plain = new(job.Fit(), job.Criteria with { NeedsVerdict = false, Statistics = [], Method = Method.Exact }, job.Workers);
        tests = new(plain, job.Detail.Precision) { ShowsTrueRate = false };
        static string Named(string line) => line.StartsWith(Rosner.Name, StringComparison.Ordinal) ? "ESD" + line[Rosner.Name.Length..] : Plain.Capitalise(line);
        headline = reply.Html.Headline(new Paragraph(string.Join(' ', tests.Summary().Select(Named))), isGood: tests.NamedRows.Length == 0);
        reply.Show(headline + reply.Html.Of(tests.Tables()));
        picture = reply.Html.Of(TestPlots.OfSample(plain, tests.NamedRows));
        reply.Show(headline + picture + reply.Html.Of(tests.Tables()));
    }

    public string Html() => headline + picture + reply.Html.Of([.. tests.Tables(), new Heading("Outliers, or not a normal sample?")]);

    public void AddTrueRate()
    {
        reply.Stage("Simulating ESD's true rate");
        tests.ShowsTrueRate = true;
    }
}
