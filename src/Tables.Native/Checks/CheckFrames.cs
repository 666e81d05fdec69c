using Tables.Catalogue.Cells;
using Tables.Catalogue.Running;
using Tables.Catalogue.Statistics;
using Tables.Catalogue.Wording;
using Tables.Documents;
using Tables.Input;
using Tables.Input.Bytes;
using Tables.Native.Messages;
using Tables.Validation.Faults;
using Tables.Validation.Pages;
using Tables.Validation.Report;
using Tables.Validation.Requests;
using Column = Tables.Native.Messages.Column;

namespace Tables.Native.Checks;

/// <summary>The check of a user's table, as frames. An argument is one of the tool's options, with underscores for its dashes.</summary>
internal static class CheckFrames
{
    private static readonly string[] Known =
    [
        "statistic", "alpha", "confidence", .. Measure.AllParameters.Select(each => each.Name), "p_counts_intercept", "tail", "familywise", "limits",
        "method", "column", "columns", "array", "axes", "tolerance", "allow", "strict", "sheet", "encoding", "separator", "quotes", "decimal", "missing",
    ];

    public static Column[] Columns(Arguments arguments)
    {
        string[] names = arguments.Texts("names");
        if (names.Except(Known).FirstOrDefault() is { } unknown)
        {
            throw new InputException($"validate_table has no argument {Plain.Quote(unknown)}. It has {Plain.And(Known)}.");
        }

        try
        {
            TableCheck check = new(new Settings(names.Select(name => "--" + name.Replace('_', '-')).Zip(arguments.Texts("values"))), new Workers(1));
            using MemoryStream bytes = new(Array.ConvertAll(arguments.Numbers("bytes").Span.ToArray(), value => (byte)value));
            using InputFile file = check.Open(ByteSource.OfStream(bytes));
            return Frames(check.Assess(file));
        }
        catch (RolesException question)
        {
            throw new InputException($"{Respell(question.Complaint)} Give each column's role by position, such as n, p, alpha, value, skip or a label. "
                + $"Start from columns = \"{string.Join(',', question.Offered)}\".");
        }
        catch (InputException failure)
        {
            throw new InputException(Respell(failure.Message));
        }
    }

    private static Column[] Frames(FileAssessment found)
    {
        ValidationReport report = new(found, new Precision(null, 6));
        Records records = report.Document().Records;
        Datum[][] rows = [.. records.Rows];
        Column Cells(string name, int place) => rows.Any(row => row[place].Text is not null) && name != "given"
            ? Column.Of($"cells.{name}", Array.ConvertAll(rows, row => row[place].Text))
            : Column.Reals($"cells.{name}", Array.ConvertAll(rows, row => row[place].Number ?? double.NaN));
        return
        [
            Column.Reals("verdict.passes", found.Passes ? 1 : 0) with { Type = ColumnType.Flag },
            Column.Of("verdict.cause", [found.Tables.Select(CauseOf).FirstOrDefault(cause => cause is not null)]),
            Column.Of("lines.text", [.. report.Summary().Select(Respell)]),
            .. records.Columns.Select(Cells),
        ];
    }

    private static string? CauseOf(Assessment table) =>
        table.Explanation?.Cause.Name ?? table.Faults.Select(table.CauseOf).FirstOrDefault(cause => cause.Length > 0);

    private static string Respell(string sentence) =>
        OptionNames.Respell(sentence, option => option.Replace('-', '_') is var name && Known.Contains(name) ? $"`{name}`" : null);
}
