using Tables.Input.Rows;
using Tables.Input.Syntax;

namespace Tables.Input.Layout;

/// <summary>The ways in which a header differs from one plain name over each column.</summary>
internal static class HeaderShapes
{
    public static bool IsComment(Row row) => row[0].Text.StartsWith('#') && !row[0].StandsForNumber;

    /// <summary>Whether a word and a colon stand before the names.</summary>
    public static bool IsIntroduced(Row row) => row[0].Text is [_, .., ':'] && !row.HasNumber;

    /// <summary>Drops the # that NumPy writes before a header, or the "Data:" of NIST. One over a column of its own stays.</summary>
    public static Row Uncomment(Row header, int recordWidth, bool isSpaced)
    {
        string first = header[0].Text.TrimStart('#').TrimStart();
        if (((first.Length == 0 && IsComment(header)) || IsIntroduced(header))
            && header.Fields.Length == recordWidth + 1)
        {
            return header with { Fields = header.Fields[1..] };
        }

        return isSpaced && first.Length > 0
            ? header with { Fields = [new Field(first), .. header.Fields[1..]] }
            : header;
    }

    /// <summary>Whether each record starts with a row name that has no heading, as R's write.table and print write them.</summary>
    public static bool HasRowNames(Row header, IReadOnlyList<Row> records)
    {
        Row[] longer = [.. records.Where(row => row.Fields.Length == header.Fields.Length + 1)];
        bool areLonger = longer.Length > 0 && 4 * longer.Length > 3 * records.Count;
        bool endInSeparator = 2 * longer.Count(row => row.Fields[^1].IsEmpty) > longer.Length;
        bool areDistinct = longer.DistinctBy(row => row[0].Text).Count() == longer.Length;
        bool areMeasurements = longer.Count(row => row[0].IsNumber && !row[0].Text.All(char.IsAsciiDigit)) > longer.Length / 2;
        return areLonger && !endInSeparator && areDistinct && !areMeasurements;
    }

    /// <summary>Each column's heading in the upper of two header rows. One that spans columns is written over the first of them only.</summary>
    public static string[] Spread(Row upper, Row lower)
    {
        string[] groups = new string[Math.Max(upper.Fields.Length, lower.Fields.Length)];
        for (int i = 0; i < groups.Length; i++)
        {
            bool continues = i > 0 && upper[i].IsEmpty && !lower[i].IsEmpty;
            groups[i] = continues ? groups[i - 1] : upper[i].Text;
        }

        return groups;
    }

    /// <summary>The names that two header rows give. A name that would stand twice takes both of its parts.</summary>
    /// <param name="upper">The first row.</param>
    /// <param name="lower">The second.</param>
    /// <param name="upperLeads">Whether the second only adds units, or parts a heading that spans columns.</param>
    public static ColumnName[] Join(Row upper, Row lower, bool upperLeads)
    {
        string[] groups = Spread(upper, lower);
        bool Spans(int i) => upper[i + 1].IsEmpty && !lower[i + 1].IsEmpty;
        bool UpperNames(int i) => lower[i].IsEmpty || (upperLeads && !upper[i].IsEmpty && !Spans(i));
        string[] shortNames = [.. groups.Select((_, i) => UpperNames(i) ? upper[i].Text : lower[i].Text)];
        HashSet<string> repeated = [.. shortNames.CountBy(name => name).Where(count => count.Value > 1).Select(count => count.Key)];
        return [.. shortNames.Select((name, i) =>
        {
            string full = groups[i] == lower[i].Text ? groups[i] : $"{groups[i]} {lower[i].Text}".Trim();
            return new ColumnName(repeated.Contains(name) ? full : name, full, lower[i].Text, upper[i].Text);
        })];
    }

    /// <summary>Whether a row under the header holds words, such as units, where the records hold numbers.</summary>
    public static bool IsSubheading(Row row, bool[] isNumeric, InputTable table)
    {
        Field[] Over(bool numbers) =>
            [.. row.Fields.Where((field, i) => isNumeric.ElementAtOrDefault(i) == numbers && !field.IsMissing)];
        string[] words = [.. Over(numbers: true).Where(field => !field.IsMissingAmongNumbers).Select(field => field.Text)];
        bool isPlainlyUnit = words is [['(' or '[', ..]] || (words.Length == 1 && Over(numbers: false).Length == 0);

        // Dashes say "no unit", unless they stand alone or beside a record's name.
        bool isNamedOrAlone = row.Fields.Length == 1 || Over(numbers: false).Any(field => !field.IsDash);
        bool lacksValues = isNamedOrAlone && Over(numbers: true).All(field => field.IsDash);
        bool isRecord = row.HasNumber || lacksValues || Over(numbers: true).Any(table.StandsForNumber);
        return !isRecord && (words.Length > 1 || isPlainlyUnit);
    }
}
