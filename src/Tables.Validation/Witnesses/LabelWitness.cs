using Tables.Catalogue.Cells;
using Tables.Catalogue.Running;
using Tables.Catalogue.Wording;
using Tables.Input;
using Tables.Input.Rows;
using Tables.Validation.Arrays;
using Tables.Validation.Claims;
using Tables.Validation.Code;
using Tables.Validation.Judging;
using Tables.Validation.Pages;

namespace Tables.Validation.Witnesses;

/// <summary>What the labels of a file claim, table by table: as a page of tables, or as source code.</summary>
internal sealed class LabelWitness(InputFile file, Assumptions options, Judge judge, Workers workers)
{
    private readonly Readings readings = new(judge, workers);

    /// <summary>Whether a refusal should come with roles to try, which takes time.</summary>
    public required Func<bool> WantsAdvice { get; init; }

    /// <param name="command">The command as it was typed, for advice on it.</param>
    public ClaimList[] Read(string command)
    {
        try
        {
            return ReadAsPageOrCode(command);
        }
        catch (InputException failure) when (options.HasHighAlpha && (failure is not RolesException || command.Length > 0))
        {
            throw new InputException($"{failure.Message} If --alpha holds confidence levels, give --confidence in its place.");
        }
    }

    private ClaimList[] ReadAsPageOrCode(string command)
    {
        string text = file.ReadText(Scanner.LongestText + 1) ?? "";
        bool needsArray = options.Array is not null
            || (options.Roles is null && options.Axes.Any(axis => axis.Positions[0].Measure is null));
        if (needsArray)
        {
            return FromCode(new SourceCode(text));
        }

        if (options.Roles is null && OwnArrays.AreIn(text))
        {
            return [OwnArrays.Read(new SourceCode(text), options)];
        }

        // A table in JSON is made of arrays too, and is read as the table that it is.
        bool isJson = JsonTable.Recognises(text.TrimStart('\uFEFF').TrimStart()) && options.Roles is null;
        Lazy<SourceCode?> code = new(() => AsCode(text));
        if (!isJson && code.Value is { IsMostlyArrays: true } arrays)
        {
            return FromCode(arrays);
        }

        try
        {
            return FromPage(options.Roles);
        }
        catch (InputException failure) when (MayBeCode(failure, isJson, text) && code.Value is { } found)
        {
            return FromCode(found);
        }
        catch (UnplacedException failure) when (options.Roles is null)
        {
            throw WantsAdvice() ? ColumnAdvice.For(failure.Message, file.Table, options, command, RefusalOf) : failure;
        }
    }

    private static bool MayBeCode(InputException failure, bool isJson, string text) => isJson
        ? !text.Contains("\"format_version\"", StringComparison.Ordinal) && !text.Contains("\"n\"", StringComparison.Ordinal)
        : failure is UnplacedException && text.AsSpan().ContainsAny(";=") && text.AsSpan().ContainsAny("[{");

    /// <summary>The text as source code, if it holds an array and is within the scanner's limits.</summary>
    private static SourceCode? AsCode(string text)
    {
        try
        {
            return text.AsSpan().ContainsAny("([{/") && new SourceCode(text) is { Arrays.Length: > 0 } code
                ? code
                : null;
        }
        catch (InputException)
        {
            return null;
        }
    }

    private ClaimList[] FromPage(string[]? roles) =>
        readings.OfEach(reading => PageReader.Read(file, options with { Reading = reading, Roles = roles }));

    private string? RefusalOf(string[] roles)
    {
        try
        {
            return options.Column is not null ? "give --column or --columns, not both."
                : FromPage(roles).SelectMany(table => table.Claims).Any(claim => claim.Cell.OutOfRange() is null) ? null
                : "no cell could be checked.";
        }
        catch (InputException failure)
        {
            return failure.Message;
        }
    }

    private ClaimList[] FromCode(SourceCode code)
    {
        NamedArray array = (code.Arrays.Length > 0 ? code.Choose(options.Array) : code.AsBareNumbers())
            ?? throw new InputException("found no array of numbers with decimals, and a list in an option says what the positions of one mean. "
                + "For a table with headings, give single values; or give --columns, and a list labels its columns of values.");
        return readings.Closest([.. new ArrayReader(code, array, options).Readers()]);
    }
}
