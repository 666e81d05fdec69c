using Tables.Catalogue.Wording;
using Tables.Diagnosis.Formulas;
using Tables.Documents;
using Tables.Input;
using Tables.Input.Columns;
using Tables.Input.Layout;
using Tables.Input.Rows;

namespace Tables.Web.Jobs;

/// <summary>What was read of a user's data: the columns to choose from, and the first rows.</summary>
internal static class Preview
{
    private const int RowsShown = 5, ColumnsShown = 100, LettersShown = 40;

    public static void Send(Body body, Reply reply)
    {
        string[] names = [.. body.Headings.Columns.Take(ColumnsShown).Select(column => column.Text)];
        bool IsNumeric(int column) => body.Headings.IsNumeric.ElementAtOrDefault(column);
        Row[] rows = [.. body.Records()];
        Table table = new(
            $"What was read: {Numbers.Count(rows.Length, "row")} of {Numbers.Count(body.Headings.Count, "column")}"
                + (rows.Length > RowsShown ? $". These are the first {RowsShown}." : "."),
            [.. names.Select((name, column) => new Column(Plain.Shorten(name, LettersShown), IsText: !IsNumeric(column)))],
            [.. rows.Take(RowsShown).Select(row => names.Select((_, column) => new Entry(Plain.Shorten(row[column].Text, LettersShown))).ToArray())]);
        reply.Say("read", reply.Html.Of(table));

        int[] named = [.. Enumerable.Range(0, names.Length).Where(column => names[column].Length > 0)];
        reply.Say("columns", [.. named.Select(column => FormulaParser.Spell(names[column])).Distinct()]);
        reply.Say("responses", [.. named.Where(IsNumeric).Select(column => FormulaParser.Spell(names[column])).Distinct()]);
    }

    public static void TrySend(InputFile file, DataHints hints, Reply reply)
    {
        try
        {
            HeaderFinder finder = new(file.Table, null);
            Send(new Body(file.Table, hints.HasHeader ? finder.Find() : finder.Invent(), [], hints.LastLine), reply);
        }
        catch (InputException)
        {
            // The fault that brought us here is the one to show. What was read of earlier data must go.
            Array.ForEach(["read", "columns", "responses"], part => reply.Say(part));
        }
    }
}
