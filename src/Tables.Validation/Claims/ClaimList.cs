using Tables.Catalogue.Cells;
using Tables.Catalogue.Statistics;
using Tables.Catalogue.Wording;
using Tables.Input.Rows;
using Tables.Input.Syntax;
using Tables.Validation.Headers;

namespace Tables.Validation.Claims;

/// <summary>The claims that one reading finds in one table, with what it assumed.</summary>
internal sealed class ClaimList
{
    private readonly Questions questions;
    private readonly Reading reading;
    private long blanks;

    // Why the first cell that was passed over cannot be checked.
    private InputException? refusal;

    /// <param name="table">The file.</param>
    /// <param name="options">What the user says of it.</param>
    /// <param name="footnote">Finds the level that the text under the table states.</param>
    public ClaimList(InputTable table, Assumptions options, Func<Statement?> footnote)
    {
        (Table, reading) = (table, options.Reading);
        questions = new Questions(new Sources(options.Facts, footnote, Ledger), options, Ledger);
    }

    public InputTable Table { get; }

    public List<Claim> Claims { get; } = [];

    public Ledger Ledger { get; } = new();

    /// <summary>The lines that gave neither data nor a fact.</summary>
    public List<Row> Skipped { get; } = [];

    /// <summary>The numbers in it that no claim is made of.</summary>
    public List<UncheckedNumber> Unchecked { get; } = [];

    /// <summary>Whether it has one of our own captions, which say all.</summary>
    public bool IsOurs { get; set; }

    /// <summary>Why its labels could not be followed.</summary>
    public InputException? Refusal { get; private set; }

    /// <summary>Where each fact came from, and what was passed over.</summary>
    public IEnumerable<string> Notes =>
        Ledger.Notes.Concat(blanks > 0 ? [$"{Numbers.Count(blanks, "cell")} held no value, and could not be checked."] : []);

    public bool IsEmpty => Claims.Count + blanks == 0;

    public void AddBlank() => blanks++;

    public Cell CellAt(Place place) => questions.At(place).Cell;

    public void Add(Place place, Numeral given)
    {
        (Cell cell, Quantity quantity) = questions.At(place);
        cell = quantity == Quantity.CutOff && cell.Tail == Tail.Both ? OneSide(cell, given.Value) : cell;
        if (BeyondOurs(cell) is { } cells)
        {
            Ledger.Remark($"{cells} are not computed for {(cell.Measure.IsEveryday ? cell.Measure.Name : "the classic tests")}, so their cells were not checked.");
            refusal ??= place.Fault($"{cell.Unsupported()}.");
            Unchecked.Add(new UncheckedNumber(place.Row.Number, place.Column.Index, given));
            return;
        }

        if (Obstacle(cell, quantity) is { } reason)
        {
            // A heading may have been taken for more than it means.
            InputException fault = place.Fault($"{reason}.");
            throw place.Column.Facts.Tail is null ? fault : new UnplacedException(fault.Message);
        }

        Numeral observed = quantity == Quantity.PValue ? WithOffset(place.Number(place.Column.Keys[Key.Observed]), place.Column.Facts.Offset) : default;
        Ledger.Use(Key.Observed);
        Ledger.NoteUnusedKeys(place);
        Claims.Add(new Claim(place.Row.Number, place.Column.Index, cell, quantity, given, observed)
        {
            Rule = place.Column.Facts.Rule,
            Field = place.Field,
            IsFromZero = reading.HasFlag(Reading.AreasAreFromZero),
        });
    }

    /// <summary>Gives up its claims, whose numbers are then unchecked.</summary>
    public ClaimList Refuse(InputException reason)
    {
        Refusal ??= reason;
        Unchecked.AddRange(Claims.Select(claim => new UncheckedNumber(claim.Row, claim.Column, claim.Given)));
        Claims.Clear();
        return this;
    }

    /// <summary>A table of nothing but cells that we do not compute is refused.</summary>
    public ClaimList Finished() => Claims.Count == 0 && refusal is not null ? Refuse(refusal) : this;

    private static string? Obstacle(Cell cell, Quantity quantity) => quantity switch
    {
        Quantity.CutOff or Quantity.PValue => cell.Unsupported(),
        Quantity.Constant => cell.UnsupportedConstant(),
        _ => cell.UnsupportedLimit(),
    };

    /// <summary>The z of a cell in a table of areas. In the row −0.0, the hundredths count downwards.</summary>
    private static Numeral WithOffset(Numeral z, double? offset) =>
        offset is { } more ? Numeral.Of(z.Value + (z.Text.StartsWith('-') ? -more : more), 2, hasExponent: false) : z;

    /// <summary>The kind of cell, if printed tables have it and we do not: Dixon's go on to α = 0.95, and Cochran's to ∞.</summary>
    private static string? BeyondOurs(Cell cell) => cell switch
    {
        { Measure.IsTest: false } => null,
        { Alpha: > TestLaw.MostAlpha } => $"Levels above {TestLaw.MostAlpha}",
        _ when cell.Measure.Parameters.Any(each => !each.MayBeInfinite && cell[each.Name] is double.PositiveInfinity) => "Infinite sizes",
        _ => null,
    };

    /// <summary>A lone cut-off of a two-tailed statistic is the one that it is nearer to. For the others, "two-tailed" speaks of their sign.</summary>
    private static Cell OneSide(Cell cell, double value) => cell.Measure switch
    {
        { IsSigned: true } or { IsTest: true } => cell with { Tail = cell.Measure.UsualTail },
        { IsSymmetric: true } => cell.Sides()[value < 0 ? 0 : 1],
        _ => cell.Sides().MinBy(side => Math.Abs(Math.Log(value / Calculator.CutOff(side).Value.GetValueOrDefault()))),
    };
}
