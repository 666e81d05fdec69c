using Tables.Catalogue.Cells;
using Tables.Catalogue.Statistics;
using Tables.Catalogue.Wording;
using Tables.Generator.Input.Columns;
using Tables.Generator.Input.Rows;
using Tables.Generator.Input.Syntax;

namespace Tables.Generator.Validation;

/// <summary>Finds the claims in a file: under each header, one for every value. What it passes over goes into the file's notes.</summary>
internal sealed class ClaimReader(InputTable table, NumberReader numbers, Assumptions options)
{
    private readonly List<Claim> claims = [];
    private readonly List<Row> skipped = [];
    private readonly SortedSet<string> remarks = new(StringComparer.Ordinal);
    private long blanks;

    public List<Claim> Read()
    {
        (Header? header, bool afterText) = (null, true);
        foreach (Row row in table.Rows.Where(row => !row.IsBlank).TakeWhile(_ => header is not null || skipped.Count <= InputTable.HeaderReach))
        {
            if (header is not null && IsData(row, header) && !IsBareHeader(row, header, afterText))
            {
                ReadRow(row, header);
                afterText = false;
            }
            else if (Header.Find(row, table, options, bare: true) is { } found)
            {
                (header, afterText) = (found, false);
                Remark(found.Ignored.Count > 0, () => $"Columns not used: {Plain.List(found.Ignored)}.");
            }
            else
            {
                skipped.Add(row);
                afterText = true;
            }
        }

        if (header is null)
        {
            throw new InputException(
                "found no table: it needs a header with n and a column of values (such as n,p,alpha,value), or a grid with n down and p or α across. "
                + (skipped.Count > InputTable.HeaderReach ? $"The limit is {InputTable.HeaderReach:N0} lines above the header. " : "")
                + string.Join(' ', table.Notes));
        }

        table.NoteSkipped(skipped);
        remarks.ToList().ForEach(table.Note);
        if (blanks > 0)
        {
            table.Note($"{Numbers.Count(blanks, "cell")} held no value, and could not be checked.");
        }

        return claims;
    }

    private static bool IsInfinity(Field field) => field.Text.Length is 1 or 2 or 3 or 4 or 8 && field.Text.ToLowerInvariant() is "∞" or "inf" or "+inf" or "infinity" or "oo";

    /// <summary>Whether a row belongs to the table, even if a cell of it is wrong. Titles, notes and page numbers do not.</summary>
    private bool IsData(Row row, Header header)
    {
        static bool IsNumeric(Field field) => field.IsNumber || IsInfinity(field);
        bool keyed = IsNumeric(row[header.Keys.GetValueOrDefault(Key.N, header.Values[0].Index)]);
        bool IsHeader() => Header.Find(row, table, options, bare: true) is not null;
        (int length, int width) = (row.Fields.Length, header.Row.Fields.Length);
        if (table.Separator != ' ')
        {
            return keyed
                ? length >= width || row.Fields.Count(field => !field.IsEmpty) > 1
                : header.Values.Exists(column => IsNumeric(row[column.Index])) && !IsHeader();
        }

        // Prose splits into fields too, so a row must be mostly numbers, or else start right and have the header's width.
        int numeric = row.Fields.Count(field => IsNumeric(field) || field.IsDash);
        bool hasShape = 2 * numeric > length || (keyed && length == width && (numeric > 1 || length == 2));
        return length > 1 && hasShape && row.Fields.Any(IsNumeric) && (keyed || !IsHeader());
    }

    // A pasted grid repeats its line of p or α on each page, where it would pass for a row.
    private bool IsBareHeader(Row row, Header header, bool afterText) =>
        table.Separator == ' ' && header.Values[0] is { P: not null } or { Alpha: not null }
        && (row.Fields.SequenceEqual(header.Row.Fields.Skip(1)) || ((afterText || row.Fields.Length > 2) && Header.Find(row, table, options, bare: true) is { } found
            && (found.Values[0].Alpha is not null || found.Values[^1].P - found.Values[0].P == found.Values.Count - 1)));

    private void ReadRow(Row row, Header header)
    {
        int width = header.Row.Fields.Length;
        if (row.Fields.Length > width && Array.FindIndex(row.Fields, width, field => !field.IsEmpty) is >= 0 and int extra)
        {
            throw new InputException($"{table.Place(row.Number, extra)}: {Plain.Quote(row[extra].Text)} stands beyond the last heading. If its commas are decimal commas, part the fields by semicolons.");
        }

        Remark(table.Separator == ' ' && row.Fields.Length < width, () => "Some lines are shorter than the header; their values were taken to fill the first columns.");
        foreach (ValueColumn column in header.Values)
        {
            Field field = numbers.IsDeclaredMissing(row[column.Index]) ? Field.Missing : row[column.Index];
            if (Value(field, row, column.Index) is not { } given)
            {
                Remark(field.Text.StartsWith('<') && !field.IsMissing, () => "A bound such as <0.001 counts as no value.");
                blanks++;
                continue;
            }

            Cell cell = Question(row, header, column);
            Numeral observed = column.Quantity == Quantity.PValue ? Number(row, header.Keys[Key.Observed]) : default;
            if (column.Quantity == Quantity.CutOff && cell.Tail == Tail.Both)
            {
                // A lone cut-off of a two-tailed statistic is the one that it is nearer to. For the others, "two-tailed" speaks of their sign.
                cell = cell.Measure.IsSigned ? cell with { Tail = Tail.Upper } : cell.Sides().MinBy(side => Math.Abs(Math.Log(given.Value / Calculator.CutOff(side).Value.GetValueOrDefault())));
            }

            if ((column.Quantity is Quantity.CutOff or Quantity.PValue ? cell.Unsupported() : cell.UnsupportedLimit()) is { } reason)
            {
                throw new InputException($"{table.Place(row.Number, column.Index)}: {reason}.");
            }

            claims.Add(new Claim(row.Number, column.Index, cell, column.Quantity, given, observed));
        }
    }

    private Cell Question(Row row, Header header, ValueColumn column)
    {
        T? From<T>(Key key, T? option, string flag, Func<int, T> read)
            where T : struct
        {
            if (!header.Keys.TryGetValue(key, out int index) || row[index].IsMissing)
            {
                return option;
            }

            T value = Locate(row, index, () => read(index));
            Remark(option is not null && !option.Value.Equals(value), () => $"The file gives its own {key.ToString().ToLowerInvariant()}, so {flag} was not used for it.");
            return value;
        }

        InputException Lacking(string what, string flag) => new($"{table.Place(row.Number, column.Index)}: the file does not say {what}; give {flag}.");
        int? named = From<int>(Key.Statistic, options.Measure is null ? null : Measure.All.ToList().IndexOf(options.Measure), "--statistic", index => Measure.All.ToList().IndexOf(Domain.Statistic(row[index].Text)));
        Measure measure = (options.Measure is null || header.Values.Count > 1 ? column.Measure : null) ?? (named is { } known ? Measure.All[known] : throw Lacking("which statistic this is", "--statistic"));
        bool isCutOff = column.Quantity == Quantity.CutOff, halves = column.Tail is not null && !header.Keys.ContainsKey(Key.Tail) && header.Values.Exists(other => other.Tail is not null && other.Tail != column.Tail);
        double alpha = !isCutOff ? 0 : column.Alpha is { } level ? Locate(header.Row, column.Index, () => Domain.Alpha(level, "α"))
            : From(Key.Alpha, options.Alpha, "--alpha", index => Level(Number(row, index).Value)) ?? Assume(0.05, "The file does not give α, so 0.05 was assumed; --alpha sets it.");
        Tail tail = column.Tail ?? From(Key.Tail, options.Tail, "--tail", index => Domain.Tail(row[index].Text, "tail")) ?? measure.UsualTail;
        return new Cell(
            measure,
            options.Method ?? From<Method>(Key.Method, null, "--method", index => Domain.Method(row[index].Text, "method")) ?? Method.Exact,
            From(Key.N, options.N, "--n", index => Domain.N(IsInfinity(row[index]) ? double.PositiveInfinity : Number(row, index).Value, "n")) ?? throw Lacking("n", "--n"),
            column.P ?? From(Key.P, options.P, "--p", index => Domain.P(Number(row, index).Value, "p")) ?? throw Lacking("p", "--p"),
            halves ? alpha / 2 : alpha,
            column.Quantity is Quantity.CutOff or Quantity.PValue ? tail : measure.UsualTail,
            From<bool>(Key.Scope, options.Familywise ? true : null, "--familywise", index => Domain.Choice(row[index].Text, ["row", "sample"], "scope") == 1) ?? false,
            measure.NeedsR2 ? From(Key.R2, options.R2, "--r2", index => Domain.R2(Number(row, index).Value, "r2")) : null);
    }

    // A two-tailed table at the least α has half of it in each row.
    private static double Level(double alpha) => alpha >= Domain.LeastAlpha / 2 && alpha < Domain.LeastAlpha ? alpha : Domain.Alpha(alpha, "α");

    /// <summary>A value to check, or null for an empty cell. NaN is a value, and a wrong one.</summary>
    private Numeral? Value(Field field, Row row, int column) =>
        numbers.Read(field with { Text = field.Text.TrimEnd('*', '†', '‡') }, row.Number, column)
        ?? (IsInfinity(field) ? new Numeral("inf", double.PositiveInfinity)
            : field.Text.Equals("NaN", StringComparison.OrdinalIgnoreCase) || (field.Text.StartsWith('#') && !field.IsMissing) ? new Numeral(field.Text, double.NaN)
            : field.IsMissing || field.IsDash || field.Text.StartsWith('<') ? null
            : Number(row, column));

    private Numeral Number(Row row, int column) => numbers.Read(row[column], row.Number, column)
        ?? throw new InputException($"{table.Place(row.Number, column)}: {Plain.Quote(row[column].Text)} is not a number.");

    private T Locate<T>(Row row, int column, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (InputException failure) when (!failure.Message.StartsWith(table.Place(row.Number, column), StringComparison.Ordinal))
        {
            throw new InputException($"{table.Place(row.Number, column)}: {failure.Message}");
        }
    }

    private double Assume(double value, string remark)
    {
        remarks.Add(remark);
        return value;
    }

    private void Remark(bool applies, Func<string> remark)
    {
        if (applies)
        {
            remarks.Add(remark());
        }
    }
}
