using Tables.Catalogue.Wording;

namespace Tables.Documents.Formats;

/// <summary>A format, and the digits that were asked for.</summary>
internal record Style(Format Format, int? Digits)
{
    public Precision Precision => new(Digits, Format == Format.Pdf || Format == Format.Latex ? 5 : 6);

    public virtual void RequireRoomFor(double count)
    {
        if (count > Format.MostRecords)
        {
            string advice = Format.Streams ? "" : $"; csv and json take {Format.Csv.MostRecords:N0}";
            throw new InputException(
                $"{count:N0} cells are more than the limit of {Format.MostRecords:N0} for {Format.Name}{advice}.");
        }
    }

    public void RequireRoomFor(double cells, double tables)
    {
        RequireRoomFor(cells);
        if (tables > Format.MostTables)
        {
            throw new InputException($"{tables:N0} tables are more than the limit of {Format.MostTables:N0} for {Format.Name}.");
        }
    }
}
