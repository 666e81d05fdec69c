using System.Globalization;
using System.Text;
using System.Text.Json;
using Tables.Generator.Hosting;

namespace Tables.Benchmarks;

/// <summary>A regression on real data, as textbook.R saves it. The response is the first column.</summary>
internal sealed record RealRegression(string Name, string[] Header, string[][] Cells, string Formula, string Factors)
{
    private const int FewestValues = 6;

    public string? Weights { get; init; }

    /// <summary>The columns of the predictors that are measured, and are no factor's codes.</summary>
    public int[] Measured => [.. Enumerable.Range(1, Header.Length - 1).Where(IsMeasured)];

    public static RealRegression Read(string folder, string indexLine)
    {
        string[] fields = indexLine.Split('\t');
        string[][] lines = [.. File.ReadLines(Path.Combine(folder, fields[0])).Select(line => line.Split('\t'))];
        return new RealRegression(Path.GetFileNameWithoutExtension(fields[0]), lines[0], lines[1..], fields[1], fields[2]);
    }

    public double Value(int row, int column) => double.Parse(Cells[row][column], CultureInfo.InvariantCulture);

    public RealRegression With(int row, int column, double value)
    {
        string[][] cells = [.. Cells.Select(line => line.ToArray())];
        cells[row][column] = value.ToString("G12", CultureInfo.InvariantCulture);
        return this with { Cells = cells };
    }

    /// <summary>The tool's answer, in which the flag of t is Bonferroni's.</summary>
    public Answer Diagnose()
    {
        byte[] file = Encoding.UTF8.GetBytes(string.Join('\n', Cells.Prepend(Header).Select(line => string.Join('\t', line))));
        string[] command =
        [
            .. "diagnose - --statistics t --familywise --method design --order none --format json --threads 1 --formula".Split(' '),
            Formula,
            .. Factors.Length > 0 ? ["--factors", Factors] : Array.Empty<string>(),
            .. Weights is null ? Array.Empty<string>() : ["--weights", Weights],
        ];
        using MemoryStream output = new(), error = new();
        int code = Generator.Commands.CommandLine.Run(command, new Terminal(() => new MemoryStream(file), output, error, showsProgress: false));
        return code == 0
            ? new Answer(JsonElement.Parse(output.ToArray()))
            : throw new InvalidOperationException($"{Name}, {Formula}, {Weights}: {Encoding.UTF8.GetString(error.ToArray())}");
    }

    private bool IsMeasured(int column) =>
        !Factors.Split(',').Contains(Header[column])
            && Cells.All(line => double.TryParse(line[column], CultureInfo.InvariantCulture, out _))
            && Cells.DistinctBy(line => line[column]).Count() >= FewestValues;

    /// <summary>What the tool's JSON says. Rows count from 0.</summary>
    internal sealed class Answer(JsonElement json)
    {
        public string? Fault { get; } = Text(json, "model_fault");

        public string? Formula { get; } = Text(json, "formula");

        public string? Weights { get; } = Text(json, "weights");

        public double Deviation { get; } = json.GetProperty("fit")[0].GetProperty("s").GetDouble();

        public int[] Named { get; } = Rows(json, "rows", row => row.GetProperty("outlier").GetRawText() == "1");

        public int[] ByBonferroni { get; } = Rows(json, "rows", row => row.GetProperty("t_flag").GetRawText() == "1");

        public int[] Notable { get; } = Rows(json, "notable", _ => true);

        public override string ToString() => $"{Fault} [{string.Join(' ', Named.Take(25).Select(row => row + 1))}] {Formula} {Weights}";

        private static string? Text(JsonElement json, string name) =>
            json.GetProperty("verdict")[0].TryGetProperty(name, out JsonElement text) ? text.GetString() : null;

        private static int[] Rows(JsonElement json, string list, Func<JsonElement, bool> isWanted) =>
            json.TryGetProperty(list, out JsonElement rows)
                ? [.. rows.EnumerateArray().Where(isWanted).Select(row => row.GetProperty("row").GetInt32() - 1)]
                : [];
    }
}
