using System.Text;
using Tables.Diagnosis.Formulas;
using Tables.Diagnosis.Modelling;
using Tables.Input;
using Tables.Input.Bytes;
using Tables.Input.Columns;
using Tables.Input.Layout;

namespace Tables.Generator.Tests.Input;

/// <summary>Runs the reader only as far as one of its stages.</summary>
internal static class Stages
{
    public static ByteSource Source(byte[] bytes) => ByteSource.OfStream(new MemoryStream(bytes));

    public static InputFile Open(byte[] bytes) => new(Source(bytes), new ReadingHints());

    public static InputFile Open(string text) => Open(Encoding.UTF8.GetBytes(text));

    public static string[] Rows(string text)
    {
        using InputFile file = Open(text);
        return [.. file.Table.Rows.Select(row => string.Join('¦', row.Fields.Select(field => field.Text)))];
    }

    public static string Headings(string text, string anchor = "y")
    {
        using InputFile file = Open(text);
        return string.Join('¦', new HeaderFinder(file.Table, anchor).Find().Columns.Select(column => column.Text));
    }

    public static Model Model(string text) => Model(Encoding.UTF8.GetBytes(text));

    public static Model Model(byte[] bytes, string? label = null)
    {
        using InputFile file = Open(bytes);
        return Study.Read(file, new ModelRequest(Formula.OfColumns("y", null)) { Label = label }, new DataHints()).Model;
    }
}
