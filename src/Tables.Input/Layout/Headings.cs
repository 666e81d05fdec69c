using Tables.Catalogue.Wording;
using Tables.Input.Rows;
using Tables.Input.Syntax;

namespace Tables.Input.Layout;

/// <summary>A column's name, and the other names that it answers to.</summary>
internal sealed record ColumnName(string Text, params string[] Aliases);

/// <summary>The names of a data table's columns, and where they stand.</summary>
/// <param name="Columns">One for each field of a record. A column may have no name.</param>
/// <param name="Lines">The rows that the names and any units were read from, in order.</param>
/// <param name="IsNumeric">For each column, whether the first records mostly hold numbers there.</param>
internal sealed record Headings(ColumnName[] Columns, Row[] Lines, bool[] IsNumeric)
{
    /// <summary>The number of the first row that may be a record.</summary>
    public int FirstRow { get; init; } = Lines[^1].Number + 1;

    /// <summary>The rows of units or further headings, under the names.</summary>
    public Row[] Subheadings { get; init; } = [];

    public int Count => Columns.Length;

    public string[] Names => [.. Columns.Select(column => column.Text).Where(name => name.Length > 0)];

    public string Listing => $"The columns are {Plain.List(Names, each => Plain.Shorten(each, 40), 20)}.";

    /// <summary>A column's name as the file has it, if one cell gave it.</summary>
    public string Written(int column)
    {
        string name = Columns.ElementAtOrDefault(column)?.Text ?? "";
        return Lines.Select(line => line[column]).FirstOrDefault(field => field.Text == name).Original?.Value as string
            ?? name;
    }

    public int Find(string name) => IndexOf(name) ?? throw new InputException(Lacks(name));

    /// <summary>The complaint about a name that no column has.</summary>
    public string Lacks(string name)
    {
        string? nearest = Names.MinBy(each => Spelling.Distance(each, name));
        return $"there is no column {Plain.Quote(name)}. {(nearest is null ? "" : $"The nearest name is {Plain.Quote(nearest)}. ")}{Listing}";
    }

    /// <summary>An exact name is preferred to one in another case, and that to an alias.</summary>
    public int? IndexOf(string name)
    {
        string form = Spelling.Form(name), fold = Spelling.Fold(name);
        Func<ColumnName, bool>[] tests =
        [
            column => Spelling.Form(column.Text) == form,
            column => Spelling.Fold(column.Text) == fold,
            column => column.Aliases.Any(alias => Spelling.Fold(alias) == fold),
        ];
        int[]? matches = tests
            .Select(test => Enumerable.Range(0, Count).Where(index => form.Length > 0 && test(Columns[index])).ToArray())
            .FirstOrDefault(found => found.Length > 0);
        if (matches is not [_, _, ..])
        {
            return matches?[0];
        }

        string[] fullNames = [.. matches.Select(index => Plain.Quote(Columns[index].Text)).Distinct()];
        string advice = fullNames.Length > 1 ? $"Choose from {Plain.List(fullNames)}." : "Rename one of them.";
        throw new InputException($"more than one column is named {Plain.Quote(name)}. {advice}");
    }
}
