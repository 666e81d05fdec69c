using Tables.Input.Bytes;
using Tables.Input.Layout;
using Tables.Input.Rows;

namespace Tables.Input.Columns;

/// <summary>Fills columns the quick way, from a large file that is one line of names and then plain numbers.</summary>
internal static class PlainFile
{
    /// <summary>Null, with the columns still empty, if the file is of another kind or the user has said more about it.</summary>
    public static DataSet? Read(ByteSource source, Body body, NumberReader reader, DataColumn[] columns, DataHints hints)
    {
        (InputTable table, int width) = (body.Table, body.Headings.Count);
        bool isPlain = table is DelimitedTable { Separator: ',' or '\t' }
            && body.Headings is { FirstRow: 2, Lines: [{ HasNumber: false }] }
            && reader.TakesNumbersAsWritten
            && hints is { FillDown: [], LastLine: null }
            && !columns.Any(column => column.IsDeclaredText);
        int feed = source.Head.AsSpan().IndexOf((byte)'\n');
        bool hasOneLineAbove = feed > 0 && source.Head.AsSpan(0, feed - 1).IndexOfAny("\r\0"u8) < 0;
        if (!isPlain
            || !hasOneLineAbove
            || table.LineCount == 0
            || (long)table.LineCount * columns.Length > DataSet.MostValues)
        {
            return null;
        }

        using Stream stream = source.Open();
        stream.Position = feed + 1;
        int rows = 0;
        foreach (double[]? numbers in NumberLines.Read(stream, (byte)(table.Separator ?? ','), width, hints.Workers))
        {
            if (numbers is null)
            {
                Array.ForEach(columns, column => column.Reset(capacity: 0));
                return null;
            }

            Array.ForEach(columns, column => column.AddPlain(numbers, width));
            rows += numbers.Length / width;
            hints.Progress?.Invoke((double)rows / table.LineCount);
        }

        return new DataSet(table, columns, Enumerable.Range(body.Headings.FirstRow, rows));
    }
}
