using Tables.Catalogue.Cells;
using Tables.Catalogue.Wording;
using Tables.Documents;
using Tables.Documents.Formats;
using Tables.Documents.Tabulation;

namespace Tables.Web.Jobs;

/// <summary>Makes tables, as <c>table</c> and <c>constants</c> do.</summary>
internal sealed class TableJob(Settings given, Reply reply)
{
    private const string Constants = "constants";
    private const int MostCells = 20_000;

    /// <param name="wanted">A format, or "" to show the tables.</param>
    public void Run(string wanted)
    {
        Format[] formats = [.. Format.All, .. Format.Code];
        Style style = new OnPage(Format.OfPath("." + wanted, formats), given.Whole("--digits", 1, 17));
        string statistic = given.Text("--statistic") ?? throw new InputException("choose a statistic.");
        reply.Stage("Computing");
        CutOffJob? job = statistic == Constants ? null : new(statistic, given, style);
        Document document = job?.Document(Reply.OneThread, reply.Progress)
            ?? new ConstantTable(ConstantTable.Sizes(given, style), Reply.OneThread, reply.Progress).Document(style.Precision);
        if (wanted.Length > 0)
        {
            reply.Save(statistic, style.Format, document with { Command = Command(statistic, wanted) });
        }
        else
        {
            reply.Show(reply.Html.Of(document.Line is { } line ? [new Paragraph(line)] : document.Blocks));
            reply.Say("offers", ["pdf", "xlsx", "tex", "csv", .. Format.Code.Select(format => format.Name)]);
        }

        job?.RequireAllComputed();
    }

    /// <summary>Source code names the command that makes it again.</summary>
    private string Command(string statistic, string format)
    {
        IEnumerable<string> options = given.All.Where(each => each.Name != "--statistic").SelectMany(each => new[] { each.Name, each.Text });
        string[] words = [.. statistic == Constants ? [] : new[] { "table" }, statistic, .. options.Where(word => word.Length > 0), "--format", format];
        return string.Join(' ', words.Select(Shell.Quote).Prepend("influence-tables"));
    }

    private sealed record OnPage(Format Format, int? Digits) : Style(Format, Digits)
    {
        public override void RequireRoomFor(double count) =>
            base.RequireRoomFor(count <= MostCells ? count : throw Reply.TooLarge($"The page makes up to {MostCells:N0} cells, and these are {count:N0}"));
    }
}
