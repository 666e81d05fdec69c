using System.Runtime.CompilerServices;
using Tables.Catalogue.Wording;
using Tables.Input.Columns;
using Tables.Input.Syntax;

namespace Tables.Diagnosis.Modelling;

/// <summary>Readies each column for its role, or says what in it stands in the way.</summary>
internal sealed class Preparation(DataSet data, NumberReader reader, DataHints hints)
{
    private readonly Dictionary<DataColumn, string?> conversions =
        data.Columns.ToDictionary(column => column, column => data.Settle(column, reader));

    private readonly HashSet<DataColumn> prepared = [];

    public void PrepareResponse(DataColumn response)
    {
        if (response.NumberCount == 0
            && response.WordCount > 0
            && response.Texts.DistinctBy(Spelling.Fold).Take(3).ToArray() is [var one, var other])
        {
            throw data.Fault(
                response,
                response.WordRows.First(),
                $"is not a number. The response has two values, {Plain.Quote(one)} and {Plain.Quote(other)}; "
                + "a yes-or-no response needs logistic regression, which this tool does not fit.");
        }

        PrepareNumbers(response, "The response must be numeric; leave a missing value empty, or declare its code with --missing.");
    }

    public void PreparePredictor(DataColumn column, bool isNamed)
    {
        if (column.Name.Length == 0)
        {
            throw new InputException($"column {column.Index + 1} holds data but has no name. Name it, or choose the columns with --predictors.");
        }

        bool isMeantAsNumbers = !column.IsDeclaredText
            && (!column.IsText || (column.HoldsDates() ? isNamed : column.HoldsSpoiltNumbers()));
        if (!isMeantAsNumbers)
        {
            return;
        }

        PrepareNumbers(column, "Correct it, declare it with --missing, or name the column in --factors or --label.");
        if (!isNamed
            && column.Index == 0
            && column.NumberCount > 9
            && column.Number(0) is 0 or 1
            && ColumnRoles.CountsUp(column))
        {
            data.Note(column, "counts up by one, and is a predictor; if it only numbers the rows, name it with --label");
        }
    }

    public void PrepareNumbers(DataColumn column, string advice)
    {
        // A column with two roles gets its notes once.
        if (!prepared.Add(column))
        {
            return;
        }

        if (column.HoldsDates())
        {
            data.ConvertDates(column, hints.Dates);
        }

        string? conversion = conversions[column];
        foreach (int row in column.WordRows)
        {
            string rest = conversion is null ? "" : $", while the rest of the column {conversion}";
            bool isFooter = row > 0 && Enumerable.Range(row, column.Count - row).All(later => double.IsNaN(column.Number(later)));
            string end = isFooter ? $" If the data end above it, give --last-line {data.Line(row - 1)}." : "";
            throw data.Fault(column, row, $"is not a number{rest}. {advice}{end}");
        }

        data.CheckMarks(column);
        if (conversion is not null)
        {
            data.Note(column, conversion);
        }

        if (FirstMissingCode(column.Values) is { } at && IsFarBelowTheRest(column, column.Number(at)))
        {
            data.Note(column, $"holds {column.Text(at)}, which was read as a number; if it stands for a missing value, give --missing={column.Text(at)}");
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int? FirstMissingCode(ReadOnlySpan<double> values)
    {
        for (int row = 0; row < values.Length; row++)
        {
            if (values[row] is -99 or -999 or -9999 or -99999)
            {
                return row;
            }
        }

        return null;
    }

    private static bool IsFarBelowTheRest(DataColumn column, double code) =>
        column.Values.ToArray().All(value => value == code || !(value < code / 2));

    public void RefuseGroupsWrittenOnce(DataColumn column)
    {
        if (ColumnRoles.IsWrittenOncePerGroup(data, column))
        {
            throw data.Fault(
                column,
                0,
                $"has empty cells under it, as merged cells leave. Give --fill-down {Plain.Quote(column.Name)} if it holds for them too, "
                + "or leave the column out with --predictors.");
        }
    }
}
