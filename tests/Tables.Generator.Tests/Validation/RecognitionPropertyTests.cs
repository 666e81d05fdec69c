using System.Globalization;
using System.Text;
using CsCheck;
using Tables.Catalogue.Cells;
using Tables.Catalogue.Statistics;
using Tables.Validation.Index;

namespace Tables.Generator.Tests.Validation;

public class RecognitionPropertyTests
{
    private static readonly double[] Levels = [0.1, 0.05, 0.01], Shares = [0.9, 0.95, 0.99], LastSizes = [40, 60, 120, double.PositiveInfinity];

    // CDR has no usual R², and the normal law no size.
    private static readonly Cell[] Kinds =
    [
        .. from measure in Measure.All.Concat(ChartConstant.All)
           where !measure.NeedsR2 && measure.Parameters.Length > 0
           from method in measure.Recipe is null ? [Method.Exact] : new[] { Method.Exact, Method.PaperFormula }
           select Cell.Usual(measure, method, 0, 0, 0).Sides()[^1],
    ];

    [Fact]
    public void AnyTableOfTheCatalogueInAnyWrappingHasExactlyItsMisprintsFoundAndPutRight() => Property.Check(Gen.Int, 150, AssertFound);

    [Fact]
    public void SmoothNumbersAreNoTable() => Property.Check(Gen.Int, 150, AssertNothing);

    [Fact]
    public void TheIndexHoldsTheCataloguesValues()
    {
        Dictionary<string, float[]> stored = StoredValues.Read();
        Assert.True(
            stored.Keys.Order().SequenceEqual(Families.All.Select(StoredValues.KeyOf).Order()),
            "The catalogue has changed. Write the index again, as docs/development.md says.");
        Random random = new(1);
        Assert.All(Families.All, family => Assert.All(Enumerable.Range(0, 12).Select(_ => random.Next(family.Count)), number =>
        {
            (double value, double kept) = (family.Compute(family.PointAt(number)), stored[StoredValues.KeyOf(family)][number]);
            Assert.True(double.IsNaN(value) ? double.IsNaN(kept) : Math.Abs(kept - value) <= 1e-6 * value, $"{family.Name} has {kept} for {value}");
        }));
    }

    internal static void AssertFound(int seed)
    {
        Random random = new(seed);
        (string name, Func<BareTable, string> wrap) = random.GetItems([.. Wrappings.Keyed, .. Wrappings.Keyless], 1)[0];
        Cell kind = random.GetItems(Kinds, 1)[0];
        BareTable right = Table(kind, random, mayJump: Wrappings.Keyed.ContainsKey(name) || name == "matrix");
        BareTable typed = right with { Rows = Array.ConvertAll(right.Rows, row => row.ToArray()) };
        for (int left = random.Next(4); left > 0; left--)
        {
            (int row, int column) = (random.Next(right.Rows.Length), random.Next(right.Rows[0].Length));
            typed.Rows[row][column] = Misprinted(right.Rows[row][column], random);
        }

        using Scratch scratch = new();
        Outcome outcome = Pipe(wrap(typed), "validate - --format csv --corrected", scratch["copy"]);
        string[] cells = [.. typed.Rows.SelectMany(row => row)];
        string[] planted = [.. cells.Where((cell, place) => cell != right.Rows[place / right.Rows[0].Length][place % right.Rows[0].Length])];
        string context = $"seed {seed}, {kind.Measure} {kind.Method} as {name}, planted {string.Join(' ', planted)}:\n{wrap(typed)}\n{outcome.Error}";
        Assert.True(outcome.Code < 2, context);
        IEnumerable<double> found = outcome.Csv.Where(line => line["verdict"] != "ok").Select(line => line.Number("given"));
        Assert.True(outcome.Csv.Length == cells.Length && found.Order().SequenceEqual(planted.Select(Number).Order()), context);
        Assert.True(Encoding.UTF8.GetString(File.ReadAllBytes(scratch["copy"])) == wrap(right), context);
    }

    internal static void AssertNothing(int seed)
    {
        Random random = new(seed);
        (double a, double b, double c, double d) = (3 * random.NextDouble(), 8 * random.NextDouble(), 0.3 + random.NextDouble(), 3 * random.NextDouble());
        Func<double, double, double>[] shapes =
        [
            (x, y) => a + (b / Math.Pow(x, c)) + (d / y),
            (x, y) => a + (c * Math.Log(x + y)),
            (x, y) => (c * x) + (b * Math.Sqrt(x * y)),
            (x, y) => 1 / (1 + Math.Exp(-c * (x + (y / 10)) / (1 + b))),
            (x, y) => c / Math.Pow(x + d, 0.5) * Math.Pow(y, 0.2),
            (x, y) => a + (b * Math.Exp(-x / (y + (10 * c)))),
            (x, y) => a + random.NextDouble(),
        ];
        (Func<double, double, double> shape, int decimals, int width) = (random.GetItems(shapes, 1)[0], random.Next(2, 5), random.Next(1, 9));
        int[] sizes = [.. Enumerable.Range(1, random.Next(8, 50))];
        string[] Row(int size) => [.. Enumerable.Range(1, width).Select(column => Text(shape(size, column), decimals))];
        (string name, Func<BareTable, string> wrap) = random.GetItems([.. Wrappings.Keyed, .. Wrappings.Keyless], 1)[0];
        string text = wrap(new BareTable(Array.ConvertAll(sizes, size => $"{size}"), Array.ConvertAll(sizes, Row)));
        Outcome outcome = Pipe(text, "validate - --format csv");
        Assert.True(outcome.Code == 2, $"seed {seed} as {name}:\n{text}\n{outcome.Error}");
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private static string Text(double value, int decimals) => value.ToString("F" + decimals, CultureInfo.InvariantCulture);

    /// <summary>Levels or a second parameter run across, and the sizes start where the table does, or a little further.</summary>
    private static BareTable Table(Cell kind, Random random, bool mayJump)
    {
        (Measure measure, int width) = (kind.Measure, kind.Measure.Exact is ChartConstant ? 1 : random.Next(1, 5));

        // The papers print no 10% points, and those of r hardly change with n.
        double[] levels = kind.Method == Method.Exact && measure != Measure.R ? Levels : Levels[1..];
        (int first, double level) = (random.Next(2, 5), random.GetItems(levels, 1)[0]);
        Cell[] columns = measure.Parameters switch
        {
            [_, { Most: < 1 } share] => [.. Shares.Take(width).Select(each => kind.With(share.Name, each) with { Alpha = level })],
            [_, var across] => [.. Enumerable.Range(first, width).Select(each => kind.With(across.Name, each) with { Alpha = level })],
            _ => [.. levels.TakeLast(width).Select(each => kind with { Alpha = each })],
        };
        double? Value(Cell column, double size) => column.With(measure.Parameters[0].Name, size) is var cell && size >= measure.Parameters[0].Least
            ? (measure.Exact is ChartConstant ? Calculator.Constant(cell) : Calculator.CutOff(cell)).Value
            : null;
        bool IsRow(double size) => columns.All(column => Value(column, size) is > 0.01 and not 1 and < 1e4);
        IEnumerable<double> steady = Enumerable.Range(1, 40).Select(size => (double)size).Where(IsRow).Skip(random.Next(3)).Take(random.Next(14, 24));
        double[] sizes = [.. steady.Concat(mayJump && columns.Length > 1 ? LastSizes.Where(IsRow) : []).Distinct()];

        // The last digit must show the step from one row to the next, as it does in any printed table.
        double step = columns.Min(column => Math.Abs(Value(column, sizes[12]) - Value(column, sizes[11]) ?? 1));
        int decimals = Math.Clamp((int)Math.Ceiling(1 - Math.Log10(step)), 3, 6) + random.Next(2);
        string[] Row(double size) => Array.ConvertAll(columns, column => Text(Value(column, size) ?? 0, decimals));
        return new BareTable(Array.ConvertAll(sizes, size => double.IsInfinity(size) ? "inf" : $"{size}"), Array.ConvertAll(sizes, Row));
    }

    /// <summary>One digit is changed, though not the last, where a unit more or less can be another rounding.</summary>
    private static string Misprinted(string cell, Random random)
    {
        int place = random.GetItems([.. Enumerable.Range(0, cell.Length - 1).Where(each => cell[each] != '.')], 1)[0];
        char digit = random.GetItems([.. "123456789".Where(each => each != cell[place])], 1)[0];
        return cell[..place] + digit + cell[(place + 1)..];
    }
}
