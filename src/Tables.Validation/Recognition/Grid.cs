using Tables.Validation.Index;

namespace Tables.Validation.Recognition;

/// <summary>A series, and how far its numbers stand from the origins of their rows.</summary>
internal sealed record GridColumn(int Offset, Series Series);

/// <summary>What says which size a row is for.</summary>
internal enum Placing
{
    /// <summary>Nothing does.</summary>
    Unknown,
    ByKey,

    /// <summary>Its place among the other rows, or several values together.</summary>
    ByNeighbours,
    ByOwnValue,
}

/// <param name="Origin">Where it stands in the stream.</param>
/// <param name="Size">The size that its key or its place claims.</param>
/// <param name="Placing">Why it has that size.</param>
internal sealed record GridRow(int Origin, double Size, Placing Placing)
{
    /// <summary>The size that its values are for.</summary>
    public double Seen { get; init; } = Size;

    /// <summary>Whether its key is out of order, and its values are in order.</summary>
    public bool IsKeyMisprinted { get; init; }

    /// <summary>Whether its values fit no size, so that only its punctuation makes it a row.</summary>
    public bool IsDoubtful { get; init; }

    /// <summary>The size that the next row follows on from.</summary>
    public double InOrder => IsKeyMisprinted ? Seen : Size;
}

/// <summary>A number of the stream in a row and a column, beside the value that belongs there.</summary>
internal sealed record GridCell(int Index, GridRow Row, GridColumn Column, double Value, Match Match);

/// <summary>Rows of equal shape in the stream of numbers, with a series for each column that is known. A list has one column.</summary>
/// <param name="Stretch">What it was grown from.</param>
/// <param name="Columns">In the order of the text.</param>
/// <param name="Rows">Likewise.</param>
/// <param name="Cells">Likewise.</param>
/// <param name="Keys">Its keys, if it has any.</param>
/// <param name="Extent">The numbers that belong to it by their punctuation, cells or not.</param>
internal sealed record Grid(Stretch Stretch, GridColumn[] Columns, GridRow[] Rows, GridCell[] Cells, KeyColumn? Keys, Range Extent)
{
    /// <summary>How far the evidence for it outweighs chance.</summary>
    public double Bits { get; init; }

    public string Kin => Stretch.Series.Family.Kin;
}
