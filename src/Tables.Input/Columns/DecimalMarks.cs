using Tables.Input.Rows;
using Tables.Input.Syntax;

namespace Tables.Input.Columns;

/// <summary>The decimal marks that a file's unambiguous numbers use. A column of words has no say: its 1,5 may be two rooms.</summary>
internal sealed class DecimalMarks
{
    private const int SampleRows = 1000;

    private readonly Dictionary<int, Tally> columns = [];

    public DecimalMarks(InputTable table)
    {
        foreach (Row row in table.Rows.TakeWhile((_, index) => index < SampleRows || !(HasPoints || HasCommas)).Where(row => row.HasNumber))
        {
            foreach ((int column, Field field) in row.Fields.Index().Where(each => !each.Item.IsMissing))
            {
                columns.TryAdd(column, new Tally());
                columns[column].Add(field);
            }
        }
    }

    public bool HasPoints => columns.Values.Any(column => column is { HasPoint: true, IsText: false });

    public bool HasCommas => columns.Values.Any(column => column is { HasComma: true, IsText: false });

    public bool IsText(int column) => columns.GetValueOrDefault(column)?.IsText == true;

    private sealed class Tally
    {
        private int words, numbers;

        public bool HasPoint { get; private set; }

        public bool HasComma { get; private set; }

        public bool IsText => words > numbers;

        public void Add(Field field)
        {
            bool isNumeric = field.IsNumeric;
            numbers += isNumeric ? 1 : 0;
            words += !isNumeric && !field.IsDash && !field.StandsForNumber ? 1 : 0;
            if (!isNumeric || field.IsTyped || !field.Text.AsSpan().TrimEnd(".,").ContainsAny('.', ','))
            {
                return;
            }

            string text = UnitSyntax.Split(field.Text)?.Number ?? field.Text;
            bool asPoint = NumberSyntax.Read(text, '.') is not null;
            bool asComma = NumberSyntax.Read(text, ',') is not null;
            HasPoint |= asPoint && !asComma;
            HasComma |= asComma && !asPoint;
        }
    }
}
