using System.CommandLine;
using System.CommandLine.Parsing;
using Tables.Catalogue.Cells;
using Tables.Catalogue.Running;
using Tables.Catalogue.Statistics;
using Tables.Catalogue.Wording;

namespace Tables.Generator.Commands;

/// <summary>Declares and reads options. All are taken as text, so that every complaint has the same plain form.</summary>
internal static class Options
{
    public static Option<string> Text(this Command command, string name, string placeholder, string description, bool required = false)
    {
        Option<string> option = new(name) { HelpName = placeholder, Description = description, Required = required };
        command.Options.Add(option);
        return option;
    }

    /// <summary>An option that may be given more than once.</summary>
    public static Option<string[]> Texts(this Command command, string name, string placeholder, string description)
    {
        Option<string[]> option = new(name) { HelpName = placeholder, Description = description };
        command.Options.Add(option);
        return option;
    }

    public static Option<bool> Flag(this Command command, string name, string description)
    {
        Option<bool> option = new(name) { Description = description, Arity = ArgumentArity.Zero };
        command.Options.Add(option);
        return option;
    }

    public static Argument<string> Positional(this Command command, string name, string description)
    {
        Argument<string> argument = new(name) { Description = description };
        command.Arguments.Add(argument);
        return argument;
    }

    public static Option<string> MethodOption(this Command command, string description = "exact (the default), paper-density or paper-formula") =>
        command.Text("--method", "METHOD", description);

    public static Option<string> TailOption(this Command command) =>
        command.Text(
            "--tail",
            "upper|lower|both",
            $"Default: lower for {Measure.NamesOf(each => each.UsualTail == Tail.Lower)}, "
                + $"both for {Measure.NamesOf(each => each.UsualTail == Tail.Both)}, otherwise upper. "
            + $"{Measure.NamesOf(each => each.IsSigned)} are absolute values, so upper is their usual two-sided test. "
                + $"{Measure.NamesOf(each => each.IsSymmetric)} keep their sign, so upper is one-sided and both is two-sided");

    public static Option<bool> FamilywiseOption(this Command command) =>
        command.Flag("--familywise", "For the most extreme of the n rows, by Bonferroni's bound");

    public static Option<string> ThreadsOption(this Command command) =>
        command.Text("--threads", "K", "Threads to use (default: one for each core)");

    /// <summary>The options that were given, as the libraries read them.</summary>
    public static Settings Settings(this ParseResult given) => new(
        from result in given.CommandResult.Children.OfType<OptionResult>()
        where !result.Implicit
        from text in result.Tokens.Select(token => token.Value).DefaultIfEmpty("")
        select (result.Option.Name, text));

    public static T? Number<T>(this ParseResult given, Option<string> option, Func<double, string, T> check)
        where T : struct => given.Settings().Number(option.Name, check);

    public static int? Whole(this ParseResult given, Option<string> option, int least, int most) => given.Settings().Whole(option.Name, least, most);

    public static int? Choice(this ParseResult given, Option<string> option, params string[] choices) => given.Settings().Choice(option.Name, choices);

    public static Workers Workers(this ParseResult given, Option<string> threads) =>
        new(given.Whole(threads, 1, 1024) ?? Environment.ProcessorCount);

    /// <summary>The command as it was typed.</summary>
    public static string Typed(this ParseResult given) =>
        string.Join(' ', given.Tokens.Select(token => Shell.Quote(token.Value)).Prepend(CommandLine.Tool));

    /// <summary>A path, which must not be empty.</summary>
    public static string? Path(this ParseResult given, Option<string> option) =>
        given.GetValue(option) is var path && path?.Trim() is ""
            ? throw new InputException($"{option.Name} needs a path.")
            : path;
}
