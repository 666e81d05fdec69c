using OxyPlot;
using Tables.Catalogue.Wording;

namespace Tables.Documents;

/// <summary>What a command has to say, in a form that every writer can set.</summary>
/// <param name="Title">Plain text, like every string in the model.</param>
/// <param name="Method">The method or methods that made the numbers.</param>
/// <param name="Records">The results in long form: all that CSV and JSON hold, and one sheet of a workbook.</param>
/// <param name="Blocks">The results laid out for reading. Like the records, they are computed only if a writer asks for them.</param>
internal sealed record Document(string Title, string Method, Records Records, IEnumerable<Block> Blocks)
{
    /// <summary>The whole result in one line, which the text format prints in place of the blocks.</summary>
    public string? Line { get; init; }

    /// <summary>The choices for a workbook's look-up sheet, if the records are cut-offs.</summary>
    public Lookup? Lookup { get; init; }

    /// <summary>Further named records, which JSON holds beside the rows.</summary>
    public IReadOnlyList<(string Name, Records Records)> Extras { get; init; } = [];

    /// <summary>The results for source code, if they are tables.</summary>
    public IEnumerable<NumberArray> Arrays { get; init; } = [];

    /// <summary>The command that makes it.</summary>
    public string Command { get; init; } = "";

    public string Provenance => $"{Release.NameAndVersion}. Method: {Method}.";
}

internal sealed record Lookup(IReadOnlyList<string> Statistics, IReadOnlyList<double> Alphas, IReadOnlyList<double> R2s, IReadOnlyList<string> Scopes);

internal abstract record Block;

/// <summary>A section's heading, at level 1 or 2.</summary>
internal sealed record Heading(string Text, int Level = 1, bool StartsPage = false) : Block;

internal sealed record Paragraph(string Text, bool IsBullet = false) : Block;

/// <summary>The place for a table of contents, in a format that has pages.</summary>
internal sealed record Contents : Block;

/// <summary>A chart, which is built only by a writer that can draw it.</summary>
/// <param name="Name">A file name, for when it is saved on its own.</param>
/// <param name="Caption">What it shows.</param>
/// <param name="Height">Its height in points, at a width of <see cref="Width"/>.</param>
/// <param name="Plot">Builds the chart.</param>
internal sealed record Figure(string Name, string Caption, double Height, Func<PlotModel> Plot) : Block
{
    public const double Width = 480;
}
