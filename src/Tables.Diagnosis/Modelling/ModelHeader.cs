using Tables.Catalogue.Wording;
using Tables.Diagnosis.Formulas;
using Tables.Input.Layout;
using Tables.Input.Rows;
using Tables.Input.Syntax;

namespace Tables.Diagnosis.Modelling;

/// <summary>Finds a file's header for a model, and the column behind each name in it.</summary>
internal sealed class ModelHeader
{
    private const string Advice = "Name the response with --response, or give --formula.";

    private readonly Dictionary<string, int> found = [];

    public ModelHeader(InputTable table, ModelRequest request, bool hasHeader)
    {
        Headings = (hasHeader, request.Formula) switch
        {
            (false, _) => new HeaderFinder(table, null).Invent(),
            (true, null) => SampleHeadings(table),
            (true, { HasResponse: false } formula) =>
                new HeaderFinder(table, formula.Right.Names.FirstOrDefault()?.Value).Find(),
            (true, { } formula) =>
                Find(table, formula.Response.Names.OrderBy(name => name.Value == Formula.Pi).First()),
        };
        Weights = request.Weights is { } weights ? ReadWeights(weights) : null;
        Formula = request.Formula?.WithPi(isColumn: () => Headings.IndexOf(Formula.Pi) is not null)
            ?? SampleFormula(request);
    }

    public Headings Headings { get; }

    public Formula Formula { get; }

    public Expression? Weights { get; }

    public int IndexOf(Name name)
    {
        if (name.Column is null && !found.ContainsKey(name.Value))
        {
            found[name.Value] = Headings.IndexOf(name.Value) ?? throw name.Place.Fault(Headings.Lacks(name.Value));
        }

        return name.Column ?? found[name.Value];
    }

    private static Headings Find(InputTable table, Name anchor)
    {
        HeaderFinder finder = new(table, anchor.Value);

        // A name in a formula that is no column's is shown in its place, beside the names that there are.
        bool mayBeMisspelt = anchor.Place.Text is not null && !finder.HasHeader && !finder.IsOutOfReach;
        if (mayBeMisspelt
            && new HeaderFinder(table, null).TryFind() is { } others
            && others.IndexOf(anchor.Value) is null)
        {
            throw anchor.Place.Fault(others.Lacks(anchor.Value) + finder.Limit);
        }

        return finder.Find();
    }

    /// <summary>A bare list of numbers needs no header.</summary>
    private static Headings SampleHeadings(InputTable table)
    {
        HeaderFinder finder = new(table, null);
        return finder.IsBareList
            ? new Headings([new ColumnName("value")], [new Row(0, [new Field("value")])], [true])
            : finder.Find();
    }

    /// <summary>A column's name means that column, whatever signs it holds. So does a text that is mere words, as a misspelt name is.</summary>
    private Expression ReadWeights(string text)
    {
        if (Headings.IndexOf(text) is not null || !text.Any("+-*/^()`<>=".Contains))
        {
            return new Name(default, text, Headings.Find(text));
        }

        Expression weights = FormulaParser.Alone(text, subject: "--weights", knowsPi: Headings.IndexOf(Formula.Pi) is null);
        Arithmetic.Check(weights);
        return weights.Names.Any() ? weights : throw weights.Place.Fault("the weights name no column.");
    }

    private Formula SampleFormula(ModelRequest request)
    {
        string?[] named = [request.Label, request.By, TimeOrder.NamesColumn(request.Order) ? request.Order : null];
        int[] spoken = [.. Weights?.Names.Select(IndexOf) ?? [], .. named.OfType<string>().Select(Headings.Find)];
        bool IsMeasured(int index) =>
            Headings.IsNumeric.ElementAtOrDefault(index) && Headings.Columns[index].Text.Length > 0;
        int[] numeric = [.. Enumerable.Range(0, Headings.Count).Where(IsMeasured).Except(spoken)];
        numeric = numeric.Length > 1
            ? [.. numeric.Where(index => !ColumnRoles.IsIdentifier(Headings.Columns[index].Text))]
            : numeric;
        return numeric is [var only]
            ? new Formula(new Name(default, Headings.Columns[only].Text, only), new Literal(default, 1))
            : throw new InputException($"the file has {Numbers.Count(numeric.Length, "numeric column")}, so it is not a plain sample. "
                + $"{Advice} {Headings.Listing}");
    }
}
