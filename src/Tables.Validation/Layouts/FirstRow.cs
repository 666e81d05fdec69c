using Tables.Input.Layout;
using Tables.Input.Rows;
using Tables.Input.Syntax;
using Tables.Validation.Headers;

namespace Tables.Validation.Layouts;

/// <summary>The layouts that only the first row of data gives away. Each reader gives the header that it implies, or null.</summary>
internal static class FirstRow
{
    /// <summary>Each row starts with a name that has no heading, as R writes them.</summary>
    public static Header? RowNames(Header header, Row first, InputTable table)
    {
        Row names = new(0, [.. header.Names.Select(name => new Field(name))]);
        if (table.Separator is null
            || !HeaderShapes.HasRowNames(names, [first])
            || first.Fields.Any(field => field.Text == "±"))
        {
            return null;
        }

        // "30,5,1,2" under "n,p,value" has a decimal comma, and no row name.
        bool mayBeDecimalComma = table.Separator == ',' && first[0].IsNumber
            && header.Values.Any(column => first[column.Index + 1].Text.All(char.IsAsciiDigit));
        ValueColumn Moved(ValueColumn column) =>
            column with { Index = column.Index + 1, Keys = column.Keys.ToDictionary(key => key.Key, key => key.Value + 1) };
        return mayBeDecimalComma
            ? null
            : new Header(["", .. header.Names], [.. header.Values.Select(Moved)], header.Ignored, header.Lines);
    }

    /// <summary>"n 3 4 5" over "Q95% 0.970 0.829 0.710": the first heading names the labels, and levels run down.</summary>
    public static Header? LevelsDown(Header header, Row first)
    {
        bool isBareGrid = header.KeyColumns is [0] && header.Values.All(column => column.Facts.IsBare);
        if (!isBareGrid || header.IsBare || Labels.Read(first[0].Text)?.Level is null || first.FilledCount < 2)
        {
            return null;
        }

        string[] names = ["level", .. header.Names[1..]];
        HeaderColumns columns = new(names, Across.Under(header.Names[0]), chosen: null);
        return new Header(names, columns.Values, columns.Ignored, header.Lines);
    }
}
