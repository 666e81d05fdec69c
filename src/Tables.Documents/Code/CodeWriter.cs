using System.Globalization;
using Tables.Catalogue.Wording;

namespace Tables.Documents.Code;

/// <summary>Tables as arrays in any <see cref="Language"/>. validate reads the comment that says how to index each.</summary>
internal sealed class CodeWriter(Language language, TextWriter writer)
{
    private const int LineWidth = 110;
    private const string Step = "    ", Indices = "ijkl";

    private static readonly (string Sign, string Plain)[] Spelt = [("²", "^2"), ("√", "sqrt"), ("−", "-"), ("·", "*"), ("σ", "sigma")];

    private readonly string margin = language.Closing.Length > 0 ? Step : "";

    public static void Write(Document document, Language language, Stream stream)
    {
        using StreamWriter writer = Utf8.OpenWriter(stream);
        new CodeWriter(language, writer).Write(document);
    }

    /// <summary>A user's text ends in a quotation mark and has no lone backslash, so that no language joins a line to it or finds an escape in it.</summary>
    private static string Quoted(string text)
    {
        string visible = string.Concat(Plain.OneLine(text).Where(letter => char.GetUnicodeCategory(letter) != UnicodeCategory.Format));
        return $"\"{visible.Replace(@"\", @"\\", StringComparison.Ordinal)}\"";
    }

    /// <summary>Java has no plain whole number of ten digits.</summary>
    private static string AsDouble(string digits) => digits.Length > 9 && !digits.AsSpan().ContainsAny('.', 'e') ? digits + "e0" : digits;

    private void Write(Document document)
    {
        NumberArray[] arrays = [.. document.Arrays];

        // Python would take "coding:" in either of the first two lines for an order.
        Comment($"Written by {document.Provenance}");
        Comment("A cell that does not exist is NaN. Check this file with: influence-tables validate FILE");
        Comment($"Title: {Quoted(document.Title)}");
        Comment($"Command: {Quoted(document.Command)}");
        writer.Write(language.Opening.Length > 0 ? $"\n{language.Opening}\n" : "");
        HashSet<string> written = [];
        foreach (NumberArray array in arrays)
        {
            writer.Write(written.Count > 0 || margin.Length == 0 ? "\n" : "");
            foreach (ArrayAxis axis in array.Axes.Where(axis => written.Add(axis.Name)))
            {
                Declare(axis.Name, [axis.Values.Length], [.. axis.Values.Select(value => (Datum)value)]);
                writer.WriteLine();
            }

            Describe(array);
            Declare(array.Name, [.. array.Axes.Select(axis => axis.Values.Length)], array.Values);
        }

        writer.Write(language.Closing.Length > 0 ? $"{language.Closing}\n" : "");
    }

    private void Describe(NumberArray array)
    {
        string description = Spelt.Aggregate(array.Description, (text, each) => text.Replace(each.Sign, each.Plain, StringComparison.Ordinal));
        Plain.Wrap($"{array.Name} holds {description}.", LineWidth, line => line.Length).ForEach(line => Comment(line, margin));

        string indices = string.Join(language.HasOneIndex ? ", " : "][", Indices[..array.Axes.Length].ToCharArray());
        IEnumerable<string> places = array.Axes.Select((axis, depth) => $"{axis.Parameter} = {axis.Name}[{Indices[depth]}]");
        Comment($"{array.Name}[{indices}] is for {string.Join(", ", places.Concat(array.Facts.Select(fact => $"{fact.Name} = {fact.Value}")))}.", margin);
    }

    private void Comment(string text, string indent = "")
    {
        string safe = language.NeedsAscii ? string.Concat(text.Select(letter => char.IsAscii(letter) ? $"{letter}" : $@"\u{(int)letter:x4}")) : text;
        writer.WriteLine($"{indent}{language.Comment} {safe}");
    }

    private void Declare(string name, int[] lengths, Datum[] values)
    {
        (string before, string after) = language.Declare(name, lengths);
        writer.WriteLine(margin + before);
        foreach (string line in Lines(lengths, values))
        {
            writer.WriteLine(margin + Step + line);
        }

        writer.WriteLine(margin + after);
    }

    /// <summary>What stands between the brackets of an array. Each innermost row starts a line.</summary>
    private List<string> Lines(int[] lengths, Datum[] values)
    {
        if (lengths.Length == 1)
        {
            return Plain.Wrap(string.Join(", ", values.Select(Literal)), LineWidth, line => line.Length);
        }

        List<string> lines = [];
        (string open, string close) = language.Row;
        foreach ((int place, Datum[] part) in values.Chunk(values.Length / lengths[0]).Index())
        {
            List<string> inner = Lines(lengths[1..], part);
            lines.AddRange(inner.Select((line, i) => (i == 0 ? open : new string(' ', open.Length)) + line));
            lines[^1] += close + (place + 1 < lengths[0] ? "," : "");
        }

        return lines;
    }

    private string Literal(Datum datum) => datum.Number switch
    {
        null => language.NaN,
        double.PositiveInfinity => language.Infinity,
        { } value => AsDouble(datum.Text ?? Numbers.Plain(value)),
    };
}
