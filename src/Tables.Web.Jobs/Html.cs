using System.Net;
using Tables.Catalogue.Wording;
using Tables.Documents;
using Tables.Publishing.Pdf;

namespace Tables.Web.Jobs;

/// <summary>Sets a document's blocks as HTML. Every string is escaped here, so a user's text stays text.</summary>
internal sealed class Html(Func<string, string> respell)
{
    public static string Text(string text) => WebUtility.HtmlEncode(text);

    public static string Folded(string summary, string html) => $"<details><summary>{Text(summary)}</summary>{html}</details>";

    public string Headline(Paragraph line, bool isGood) => $"<p class=\"headline {(isGood ? "good" : "bad")}\">{Prose(line.Text)}</p>";

    public string Of(params IEnumerable<Block> blocks) => string.Concat(blocks.Select(Of)).Replace("</ul><ul>", "", StringComparison.Ordinal);

    // As an image, a picture can run no script and ask for nothing, whatever its labels hold.
    private static string Image(Figure figure)
    {
        using MemoryStream svg = new();
        SvgCanvas.Write(figure, svg);

        // The labels were placed for Times, whose digits are half an em wide. Where it is lacking, another font is scaled to that.
        string picture = Utf8.Encoding.GetString(svg.ToArray()).Replace("<svg ", "<svg style=\"font-size-adjust: ch-width 0.5\" ", StringComparison.Ordinal);
        return $"<img width=\"{Figure.Width}\" height=\"{figure.Height}\" alt=\"{Text(figure.Caption)}\" "
            + $"src=\"data:image/svg+xml;base64,{Convert.ToBase64String(Utf8.Bytes(picture))}\">";
    }

    private static string Scrolling(string label, string html) => $"<div class=\"scroll\" tabindex=\"0\" role=\"region\" aria-label=\"{Text(label)}\">{html}</div>";

    private static string Cell(string tag, Column column, string text) => $"<{tag}{(column.IsText ? " class=\"words\"" : "")}>{Text(text)}</{tag}>";

    private string Of(Block block) => block switch
    {
        Heading heading => $"<h3>{Text(heading.Text)}</h3>",
        Paragraph { IsBullet: true } bullet => $"<ul><li>{Prose(bullet.Text)}</li></ul>",
        Paragraph paragraph => $"<p>{Prose(paragraph.Text)}</p>",
        Table table => Of(table),
        Figure figure => $"<figure>{Image(figure)}<figcaption aria-hidden=\"true\">{Text(figure.Caption)}</figcaption></figure>",
        _ => "",
    };

    private string Of(Table table)
    {
        IEnumerable<string> groups = table.Runs().Select(run => $"<th colspan=\"{run.Count}\" class=\"group\">{Text(table.Columns[run.Start].Group)}</th>");
        string head = (table.HasGroups ? $"<tr>{string.Concat(groups)}</tr>" : "")
            + $"<tr>{string.Concat(table.Columns.Select(column => Cell("th", column, column.Header)))}</tr>";
        string Row(Entry[] row) =>
            $"<tr>{string.Concat(row.Zip(table.Columns, (entry, column) => Cell("td", column, entry.Text + (entry.Marked ? Entry.Mark : ""))))}</tr>";
        return $"<p class=\"caption\">{Text(table.Caption)}</p>"
            + Scrolling(table.Caption, $"<table><thead>{head}</thead><tbody>{string.Concat(table.Rows.Select(Row))}</tbody></table>")
            + (table.Note.Length > 0 ? $"<p class=\"hint\">{Prose(table.Note)}</p>" : "");
    }

    private string Prose(string text) => Text(respell(text));
}
