using System.Globalization;
using System.Text;
using System.Text.Json;
using Tables.Generator.Commands;
using Tables.Generator.Hosting;
using Tables.Reference;

namespace Tables.Generator.Tests.Support;

internal sealed record Outcome(int Code, byte[] Bytes, string Error)
{
    public string Text => Encoding.UTF8.GetString(Bytes);

    /// <summary>The text with its line breaks and runs of spaces folded, for finding a phrase.</summary>
    public string Prose => string.Join(' ', Text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));

    public Line[] Csv => Code <= 1 ? Line.Parse(Text) : throw new InvalidOperationException(Error);

    /// <summary>The fit in diagnose's JSON, as "n=12 p=2 r2=0.940605654"; or the error.</summary>
    public string Fit => Code == 0 && JsonElement.Parse(Text).GetProperty("fit")[0] is var fit
        ? FormattableString.Invariant($"n={fit.GetProperty("n")} p={fit.GetProperty("p")} r2={fit.GetProperty("r2").GetDouble():F9}")
        : Error;

    public void IsRefusal(string phrase)
    {
        Assert.Equal((2, ""), (Code, Text));
        Assert.Contains(phrase, Assert.Single(Error.TrimEnd().Split('\n')), StringComparison.Ordinal);
    }
}

/// <summary>A row of CSV, read by a parser that is not the product's.</summary>
internal sealed class Line(string[] names, string[] fields)
{
    public string[] Names { get; } = names;

    public string[] Fields { get; } = fields;

    public string this[string name] => Fields[Array.IndexOf(Names, name)];

    public static Line[] Parse(string csv)
    {
        using Microsoft.VisualBasic.FileIO.TextFieldParser parser = new(new StringReader(csv)) { Delimiters = [","] };
        string[] names = parser.ReadFields() ?? [];
        List<Line> lines = [];
        while (parser.ReadFields() is { } fields)
        {
            Assert.Equal(names.Length, fields.Length);
            lines.Add(new Line(names, fields));
        }

        return [.. lines];
    }

    public double Number(string name) => this[name] == "inf" ? double.PositiveInfinity : double.Parse(this[name], CultureInfo.InvariantCulture);
}

/// <summary>Runs the program in this process.</summary>
internal static class Cli
{
    public static readonly string Root = Repository.Root;

    public static readonly string Shared = Path.Combine(Root, "..", "shared", "data"), Example = Path.Combine(Root, "examples", "orchards.csv");

    public static string Case(string file) => Path.Combine(Root, "tests", "Tables.Generator.Tests", "Cases", file);

    /// <summary>The command is split at spaces; further arguments are passed whole.</summary>
    public static Outcome Run(string command, params string[] more) => Pipe([], command, more);

    public static Outcome Pipe(string input, string command, params string[] more) => Pipe(Encoding.UTF8.GetBytes(input), command, more);

    public static Outcome Pipe(byte[] input, string command, params string[] more)
    {
        using MemoryStream output = new(), error = new();
        int code = CommandLine.Run([.. command.Split(' ', StringSplitOptions.RemoveEmptyEntries), .. more], new Terminal(() => new MemoryStream(input), output, error, showsProgress: false));
        return new Outcome(code, output.ToArray(), Encoding.UTF8.GetString(error.ToArray()));
    }

    public static string Csv(string header, IEnumerable<IEnumerable<object>> rows) =>
        string.Join('\n', rows.Select(row => string.Join(',', row.Select(field => Convert.ToString(field, CultureInfo.InvariantCulture)))).Prepend(header)) + "\n";

    public static void Has(string text, params string[] phrases) =>
        Assert.All(phrases, phrase => Assert.True(text.Contains(phrase, StringComparison.Ordinal), $"No \"{phrase}\" in: {text.ReplaceLineEndings(" ")}"));

    public static void Near(double expected, double actual, double tolerance) =>
        Assert.True(expected == actual || Math.Abs(actual - expected) <= tolerance * Math.Abs(expected), $"Expected {expected:R}, but got {actual:R}");
}

/// <summary>A temporary folder.</summary>
internal sealed class Scratch : IDisposable
{
    public string Folder { get; } = Directory.CreateTempSubdirectory("tables").FullName;

    public string this[string name] => Path.Combine(Folder, name);

    public void Dispose() => Directory.Delete(Folder, recursive: true);
}

/// <summary>A test of other people's data, which are kept outside the repository.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class SharedFactAttribute : FactAttribute
{
    public SharedFactAttribute() => Skip = Directory.Exists(Cli.Shared) ? null : "../shared/data is absent.";
}

[AttributeUsage(AttributeTargets.Method)]
internal sealed class LinuxFactAttribute : FactAttribute
{
    public LinuxFactAttribute() => Skip = OperatingSystem.IsLinux() ? null : "It needs Linux's /dev/fd.";
}
