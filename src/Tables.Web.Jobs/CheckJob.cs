using System.Text;
using Tables.Catalogue.Cells;
using Tables.Catalogue.Wording;
using Tables.Documents;
using Tables.Documents.Formats;
using Tables.Input;
using Tables.Input.Bytes;
using Tables.Input.Syntax;
using Tables.Validation.Claims;
using Tables.Validation.Correction;
using Tables.Validation.Faults;
using Tables.Validation.Judging;
using Tables.Validation.Pages;
using Tables.Validation.Report;
using Tables.Validation.Requests;

namespace Tables.Web.Jobs;

/// <summary>Checks a table, as <c>validate</c> does.</summary>
internal sealed class CheckJob(Settings given, Reply reply)
{
    private const int MostCells = 5000;

    private readonly Precision precision = new(null, 6);

    /// <param name="source">The user's text or file.</param>
    /// <param name="wanted">"corrected", a format for the report, or "" to show the findings.</param>
    /// <param name="name">The name of the user's file.</param>
    public void Run(ByteSource source, string wanted, string name)
    {
        TableCheck check = new(given, Reply.OneThread) { Progress = reply.Progress, RequireRoomFor = RequireRoomFor };
        using InputFile file = check.Open(source);
        reply.Stage("Checking the cells");
        FileAssessment found = Assess(check, file);
        ValidationReport report = new(found, precision, isCorrected: !found.Passes) { Name = name };
        if (wanted == "corrected")
        {
            reply.Save("corrected-" + name, stream => stream.Write(CorrectedFile.Of(file, found, check.Assess).Bytes));
        }
        else if (wanted.Length > 0)
        {
            reply.Save("validation", Format.OfPath("." + wanted), report.Document());
        }
        else
        {
            Repairs[] repairs = Array.ConvertAll(found.Tables, table => new Repairs(table));
            Show(file, found, report, repairs.SelectMany(table => table.Left));
            reply.Say("offers", repairs.Any(table => table.Made.Count > 0) ? ["corrected", "csv"] : ["csv"]);
        }
    }

    private static void RequireRoomFor(int cells)
    {
        if (cells > MostCells)
        {
            throw Reply.TooLarge($"The page checks up to {MostCells:N0} cells, and this table has {cells:N0}");
        }
    }

    /// <summary>The user's own text, with each wrong number marked; "" for a workbook, or if the numbers cannot be found in it.</summary>
    private static string Marked(InputFile file, FileAssessment found)
    {
        CorrectedText text;
        try
        {
            text = new CorrectedText(file);
        }
        catch (InputException)
        {
            return "";
        }

        (Verdict Verdict, Numeral? Right)[] wrong =
            [.. found.Tables.SelectMany(table => table.Faults, (table, fault) => (table.Verdicts[fault.Index], table.ShouldRead(fault.Index)))];
        IReadOnlyDictionary<Claim, WrittenNumber> places = text.Places(found.Tables[0].Table.Part, wrong.Select(each => each.Verdict.Claim));
        int StartOf((Verdict Verdict, Numeral?) cell) => places.GetValueOrDefault(cell.Verdict.Claim)?.Start ?? -1;
        StringBuilder html = new();
        int end = 0;
        foreach ((Verdict verdict, Numeral? number) in wrong.Where(cell => StartOf(cell) >= 0).DistinctBy(StartOf).OrderBy(StartOf))
        {
            WrittenNumber place = places[verdict.Claim];
            string right = number is { Text: var digits } ? $"It should read {digits}."
                : verdict.Expected.Value is null ? "No such value exists."
                : "It is right for another question.";
            string rate = verdict.Rate is { } share ? $" Its true rate is {Numbers.Percent(share)}." : "";
            html.Append(Html.Text(text.Text[end..place.Start])).Append("<mark title=\"" + Html.Text(right + rate) + "\">" + Html.Text(place.Text) + "</mark>");
            end = place.End;
        }

        html.Append(Html.Text(text.Text[end..]));
        return $"<pre class=\"scroll own\" tabindex=\"0\" role=\"region\" aria-label=\"Your text, with the wrong cells marked\">\n{html}</pre>";
    }

    private FileAssessment Assess(TableCheck check, InputFile file)
    {
        try
        {
            return check.Assess(file);
        }
        catch (RolesException question)
        {
            reply.Say("roles", [.. question.Offered.Zip(question.FirstRow).SelectMany(column => new[] { column.First, Plain.Shorten(column.Second, 20) })]);
            throw new InputException(question.Complaint);
        }
    }

    private void Show(InputFile file, FileAssessment found, ValidationReport report, IEnumerable<string> left)
    {
        Paragraph[] Lines(IEnumerable<string?> lines) => [.. lines.OfType<string>().Select(line => new Paragraph(line))];
        reply.Show(
            reply.Html.Headline(new Paragraph(found.Headline()), found.Passes)
            + reply.Html.Of(Lines([.. found.OfTables(), found.Caution(), .. left]))
            + (found.Passes || file.IsWorkbook ? "" : Marked(file, found))
            + reply.Html.Of(report.Lists())
            + Html.Folded("Every cell, with its true rate", reply.Html.Of(report.EveryCell()))
            + reply.Html.Of([new Heading("How it was read"), .. found.Notes().Select(note => new Paragraph(note, IsBullet: true))]));
    }
}
