using Tables.Catalogue.Cells;
using Tables.Catalogue.Statistics;
using Tables.Catalogue.Wording;
using Tables.Native.Messages;

namespace Tables.Native.Laws;

/// <summary>A statistic, with the arguments that choose among its laws.</summary>
internal sealed class LawChoice
{
    private readonly string name;
    private readonly bool takesP;
    private readonly Cell pattern;

    public LawChoice(string name, Arguments arguments)
    {
        this.name = name;
        Measure measure = Domain.Statistic(name);
        foreach (Parameter needed in measure.Parameters.Where(each => OtherNames.Declared(name, each.Name) is not null))
        {
            _ = arguments.OptionalNumbers(needed.Name)
                ?? throw new InputException(needed.Name == "n" ? $"n is required: {needed.Meaning}." : $"{name} needs {needed.Name}: {needed.Meaning}.");
        }

        takesP = OtherNames.Declared(name, "p") is not null;
        Method method = arguments.OptionalText("method") is { } asked ? Domain.Method(asked, "method") : Method.Exact;
        Tail tail = arguments.OptionalText("tail") is { } side ? Domain.Tail(side, "tail") : measure.UsualTail;
        pattern = new Cell(measure, method, 0, 0, 0, tail, arguments.Flag("familywise"));
    }

    public Measure Measure => pattern.Measure;

    public Tail Tail => pattern.Tail;

    /// <summary>Refuses an argument that none of the statistics has a use for.</summary>
    public static void RefuseNeedless(Arguments arguments, params LawChoice[] laws)
    {
        string[] known = ["x", "alpha", "familywise", .. Measure.AllParameters.Select(each => each.Name)];
        if (arguments.NumberNames.Except(known).FirstOrDefault() is { } unknown)
        {
            throw new InputException($"no statistic has the argument {Plain.Quote(unknown)}.");
        }

        foreach (string name in Measure.AllParameters.Select(each => each.Name).Where(name => name != "p"))
        {
            if (arguments.OptionalNumbers(name) is not null && !laws.Any(law => law.Measure.Takes(name)))
            {
                throw new InputException(name == "n"
                    ? $"{laws[0].name} has no n. {laws[0].Measure.Reading()}".TrimEnd()
                    : $"{name} is only for {Measure.NamesOf(measure => measure.Takes(name))}.");
            }
        }
    }

    /// <summary>The cell with none of its parameters yet.</summary>
    public Cell Pattern => pattern;

    /// <summary>A cell at a value of one of its parameters, or at a p of 0.</summary>
    public Cell With(Cell cell, Parameter parameter, double value) => parameter.Name == "p" && !takesP && value != 0
        ? throw new InputException($"{name} {Measure.WhyNoP()}.")
        : cell.With(parameter.Name, parameter.Check(value, parameter.Name));
}
