using Tables.Input.Rows;

namespace Tables.Input.Layout;

/// <summary>Gives a cell the value of the one above it: a ditto mark anywhere, and an empty cell in the chosen columns.</summary>
internal sealed class FillDown(InputTable table)
{
    private Row above = new(0, []);

    public Row Apply(Row row, IReadOnlyCollection<int> columns)
    {
        for (int i = 0; i < row.Fields.Length; i++)
        {
            bool isDitto = row.Fields[i].IsDitto;
            if (isDitto || (row.Fields[i].IsEmpty && columns.Contains(i)))
            {
                row.Fields[i] = above[i].InPlaceOf(row.Fields[i]);
            }

            if (isDitto)
            {
                table.Note("Ditto marks were read as the value above them.");
            }
        }

        return above = row;
    }
}
