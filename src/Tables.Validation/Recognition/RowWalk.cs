using Tables.Validation.Index;
using Tables.Validation.Scanning;

namespace Tables.Validation.Recognition;

/// <summary>What is known of a table before its rows are.</summary>
/// <param name="Numbers">The stream.</param>
/// <param name="Stretch">Its first known column.</param>
/// <param name="Columns">All that are known.</param>
/// <param name="Keys">Its keys, if it has any.</param>
/// <param name="UsualSizes">The sizes of the lists beside it, in their order.</param>
/// <param name="IsSure">Whether it is known to be a table, and so is worth slow computing.</param>
internal sealed record Shape(PlacedNumber[] Numbers, Stretch Stretch, GridColumn[] Columns, KeyColumn? Keys, double[] UsualSizes, bool IsSure)
{
    public Punctuation Punctuation => field ??= new(Numbers, Stretch, Columns, Keys);

    public RowFit Fit => field ??= new(Numbers, Columns, Punctuation, IsSure);

    public Dimension Sizes => Stretch.Series.Sizes;
}

/// <summary>Walks from a known row to one end of its table, and finds the size of each row on the way.</summary>
/// <param name="shape">The table.</param>
/// <param name="start">The known row.</param>
/// <param name="way">1 to go down the text, and −1 to go up.</param>
/// <param name="step">The change in size from one row to the next, going that way.</param>
internal sealed class RowWalk(Shape shape, GridRow start, int way, double step)
{
    /// <summary>So many rows in a run that fit nothing end a table.</summary>
    public const int MostDoubtful = 4;

    // How many numbers a comment in a list may have, and the headings between two pages beyond two rows.
    private const int CommentReach = 12, HeadingReach = 40;

    private readonly RowFit fit = shape.Fit;
    private readonly int stride = way * shape.Stretch.Stride;
    private readonly int rise = Math.Sign(step);
    private GridRow last = start;
    private bool isSteady = true;

    // The size of the last row that was not doubtful.
    private double reached = start.Size;

    private double Predicted => Listed ?? (last.InOrder + step);

    private double? Listed => Array.IndexOf(shape.UsualSizes, last.InOrder) is >= 0 and int place && (uint)(place + way) < (uint)shape.UsualSizes.Length
        ? shape.UsualSizes[place + way]
        : null;

    public List<GridRow> Rows()
    {
        List<GridRow> rows = [];
        for (int doubtful = 0; doubtful < MostDoubtful && rows is not [.., { InOrder: double.PositiveInfinity }] && Next() is { } row;)
        {
            doubtful = row.IsDoubtful ? doubtful + 1 : 0;
            double change = row.InOrder - last.InOrder;
            isSteady = change == step;
            step = double.IsFinite(change) && Math.Sign(change) == rise ? change : step;
            reached = row.IsDoubtful ? reached : row.InOrder;
            rows.Add(last = row);
        }

        return rows;
    }

    /// <summary>The row at the usual distance, or one that is shorter or longer, or one that is all wrong, or one beyond some other text.</summary>
    private GridRow? Next()
    {
        int usual = last.Origin + stride;
        bool isJoined = shape.Punctuation.JoinsRows(Math.Min(usual, last.Origin));
        IEnumerable<int> nearby = Enumerable.Range(1, shape.Stretch.Stride - 1).SelectMany(distance => new[] { usual - distance, usual + distance });
        IEnumerable<int> beyond = Enumerable.Range(shape.Stretch.Stride, fit.IsList ? CommentReach : shape.Stretch.Stride + HeadingReach)
            .Select(distance => usual + (way * distance));
        return (isJoined ? InPlace(usual) : OutOfPlace(usual))
            ?? nearby.Select(OutOfPlace).FirstOrDefault(row => row is not null)
            ?? (isJoined && shape.Punctuation.IsWholeRow(usual) && !StartsOtherBlock(usual) ? Doubtful(usual) : null)
            ?? beyond.Select(OutOfPlace).FirstOrDefault(row => row is not null);
    }

    private GridRow? InPlace(int origin)
    {
        // The row for ∞ may also stand first.
        double? key = KeyAt(origin);
        double best = Best(origin, [key ?? Predicted, Predicted, .. SizesAhead(), reached, .. way < 0 ? [double.PositiveInfinity] : Array.Empty<double>()]);
        if (key is { } size && shape.Keys is { IsFirm: true })
        {
            return UnderKey(origin, size, fit.IsList || fit.IsFair(origin, best) ? best : Best(origin, shape.Sizes.Listed));
        }

        if (best != Predicted && best != key && IsBorneOutByNext(origin))
        {
            // The order of the rows outweighs this one's values.
            GridRow row = new(origin, Predicted, Placing.ByNeighbours);
            return fit.IsFair(origin, Predicted) ? row : !fit.IsList && fit.IsStrong(origin, best) ? row with { Seen = best } : null;
        }

        // An old table's last digits are out, and then happen to be those of the next size.
        best = fit.IsList && isSteady && best % 10 > 0 && best != key && fit.IsFair(origin, Predicted) && !IsBorneOut(origin, best) ? Predicted : best;
        bool isExpected = best == Predicted || best == key;
        if (fit.IsList && !isExpected && IsLikelierMisprinted(origin, best))
        {
            return fit.IsFair(origin, Predicted) ? Placed(origin, Predicted) : null;
        }

        bool fits = isExpected || !fit.IsList ? fit.IsFair(origin, best) : fit.IsStrong(origin, best);
        return fits && (best != reached || best == key) ? Placed(origin, best) : null;
    }

    private GridRow? UnderKey(int origin, double key, double best)
    {
        // Programs write 999 or the next number for ∞.
        bool isLast = KeyAt(origin + stride) is null || !shape.Punctuation.JoinsRows(Math.Min(origin, origin + stride));
        if (double.IsInfinity(best) && isLast && (key > 120 || key == reached + 1) && fit.IsStrong(origin, best))
        {
            return Placed(origin, best);
        }

        // Keys that start again may be those of the next table, whose values come near these.
        bool fits = IsAhead(key) ? fit.IsFair(origin, key) : fit.IsStrong(origin, key);
        if (fits && (fit.IsList || fit.Weight(origin, key) >= 0.6 * fit.Weight(origin, best)))
        {
            return new GridRow(origin, key, Placing.ByKey);
        }

        bool isOutOfOrder = !IsAhead(key) || (!isLast && rise * KeyAt(origin + stride) <= rise * key && IsAhead(KeyAt(origin + stride) ?? 0));
        bool isOther = fit.IsStrong(origin, best) && (isOutOfOrder ? IsAhead(best) : !fit.IsList);
        return isOther ? new GridRow(origin, key, Placing.ByKey) { Seen = best, IsKeyMisprinted = isOutOfOrder } : null;
    }

    /// <summary>A row that the punctuation does not vouch for must match well. One value alone must also be the very next, or the limit.</summary>
    private GridRow? OutOfPlace(int origin)
    {
        bool isClose = Math.Abs(origin - last.Origin) <= 2 * shape.Stretch.Stride;
        IEnumerable<double> keyed = KeyAt(origin) is { } key && IsAhead(key) && shape.Sizes.PlaceOf(key) >= 0 ? [key] : [];
        IEnumerable<double> others = !fit.IsList ? SizesAhead() : isClose && rise > 0 ? [Predicted + step, double.PositiveInfinity] : [Predicted + step];
        double best = Best(origin, [.. keyed, Predicted, .. others]);
        bool fits = fit.IsStrong(origin, best) || (best == Predicted && !fit.IsList && fit.IsFair(origin, best) && AreOnlyWholesBefore(origin));
        return best != reached && fits ? Placed(origin, best) : null;
    }

    /// <summary>Whether nothing like a value stands between the last row and a full one here.</summary>
    private bool AreOnlyWholesBefore(int origin)
    {
        (int start, int end) = (Math.Min(origin, last.Origin) + shape.Columns[^1].Offset + 1, Math.Max(origin, last.Origin) + shape.Columns[0].Offset);
        return start < end && shape.Punctuation.IsWholeRow(origin) && shape.Numbers[start..end].All(number => number.Kind == NumberKind.Whole);
    }

    /// <summary>Whether a number that was the same in the last two rows changes here, as the level does in a list of one cell to a line.</summary>
    private bool StartsOtherBlock(int origin)
    {
        double At(int index) => (uint)index < (uint)shape.Numbers.Length ? shape.Numbers[index].Value : double.NaN;
        int beforeCells = shape.Stretch.Stride - 1 - shape.Columns[^1].Offset + shape.Columns[0].Offset;
        return Enumerable.Range(origin + shape.Columns[0].Offset - beforeCells, Math.Max(0, beforeCells))
            .Any(index => At(index - stride) == At(index - (2 * stride)) && At(index) != At(index - stride));
    }

    /// <summary>Null where no value exists, as at the placeholders that start an array.</summary>
    private GridRow? Doubtful(int origin)
    {
        GridRow row = KeyAt(origin) is { } key && IsAhead(key) && (shape.Keys?.Shift == 0 || key == Predicted)
            ? new GridRow(origin, key, Placing.ByKey)
            : new GridRow(origin, Predicted, Listed is null ? Placing.Unknown : Placing.ByNeighbours);
        return IsAhead(row.Size) && shape.Columns.Any(column => !double.IsNaN(fit.ValueOf(column, row.Size))) ? row with { IsDoubtful = true } : null;
    }

    private GridRow Placed(int origin, double size)
    {
        bool isInOrder = size == Predicted && (isSteady || Listed is not null);
        return new GridRow(origin, size, size == KeyAt(origin) ? Placing.ByKey : isInOrder || !fit.IsList ? Placing.ByNeighbours : Placing.ByOwnValue);
    }

    private bool IsBorneOutByNext(int origin)
    {
        (int next, double size) = (origin + stride, Predicted + step);
        return isSteady && Listed is null && fit.IsFair(next, size) && (Math.Abs(step) == 1 || Best(next, [size, .. SizesAhead()]) == size);
    }

    /// <summary>Whether a lone value that fits another size is more likely a misprint of the next, as a key, a slip or an odd jump suggests.</summary>
    private bool IsLikelierMisprinted(int origin, double size)
    {
        bool isRoundJump = last.InOrder % 5 == 0 && !(size % 5 > 0);
        bool isSlip = fit.Most(origin, Predicted, (number, value) => number.IsSlipFor(value));
        return Listed is not null || KeyAt(origin) == Predicted || (Math.Abs(step) == 1 && isSlip && !isRoundJump && !IsBorneOut(origin, size));
    }

    /// <summary>Whether the next row goes on from a jump to some size, by as much again.</summary>
    private bool IsBorneOut(int origin, double size) => fit.IsStrong(origin + stride, size + (size - last.InOrder));

    /// <summary>The first of the sizes that fit best.</summary>
    private double Best(int origin, double[] sizes) => sizes.MaxBy(size => fit.Weight(origin, size));

    private IEnumerable<double> SizesAhead() => shape.Sizes.RoundFirst.Where(IsAhead).Prepend(reached + rise);

    private bool IsAhead(double size) => rise * size > rise * reached;

    private double? KeyAt(int origin) => shape.Keys?.SizeAt(shape.Numbers, origin);
}
