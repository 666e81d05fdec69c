using Tables.Validation.Claims;

namespace Tables.Validation.Found;

/// <summary>Which witnesses say what a table is.</summary>
[Flags]
internal enum RecognisedBy
{
    Nothing = 0,
    Labels = 1,
    Values = 2,
    Both = Labels | Values,
}

/// <summary>One table of a file, ready to be judged.</summary>
/// <param name="Part">Where it is.</param>
/// <param name="Claims">Its cells. There are none if neither witness speaks.</param>
/// <param name="Unchecked">Its other numbers.</param>
/// <param name="RecognisedBy">Who says what it is.</param>
internal sealed record FoundTable(Part Part, IReadOnlyList<Claim> Claims, IReadOnlyList<UncheckedNumber> Unchecked, RecognisedBy RecognisedBy)
{
    /// <summary>What its rows and columns mean, by its values; or "".</summary>
    public string Layout { get; init; } = "";

    /// <summary>What was assumed in reading it, or why it could not be read.</summary>
    public string[] Notes { get; init; } = [];

    /// <summary>Whether the user named its statistic, and neither its level nor its sides had to be assumed.</summary>
    public bool IsStated { get; init; }

    /// <summary>Whether it has one of our own captions.</summary>
    public bool IsOurs { get; init; }

    public int FirstRow => Claims.Count > 0 ? Claims[0].Row : Unchecked[0].Row;

    /// <summary>Where it starts.</summary>
    public string Place => Part.Place(FirstRow, Claims.Count > 0 ? Claims[0].IsUnlabelled : Unchecked[0].IsUnlabelled);
}
