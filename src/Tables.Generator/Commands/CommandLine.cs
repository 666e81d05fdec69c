using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using System.Globalization;
using Tables.Catalogue.Statistics;
using Tables.Catalogue.Wording;
using Tables.Generator.Hosting;

namespace Tables.Generator.Commands;

/// <summary>A command: its syntax, the examples in its help, and what it does.</summary>
internal abstract class Verb(string name, string description, params string[] examples) : Command(name, description)
{
    public string[] Examples { get; } = examples;

    public abstract int Run(ParseResult given, Terminal terminal);
}

/// <summary>Parses the arguments, runs the command, and turns every failure into one line and an exit code.</summary>
internal static class CommandLine
{
    public const string Tool = "influence-tables";

    public static int Run(string[] arguments, Terminal terminal)
    {
        CultureInfo.CurrentCulture = CultureInfo.CurrentUICulture = CultureInfo.InvariantCulture;
        try
        {
            return Dispatch(arguments, terminal);
        }
        catch (IOException failure) when (Terminal.IsClosedPipe(failure))
        {
            return ExitCode.Done;
        }
        catch (Exception failure) when (failure.GetBaseException() is OutOfMemoryException)
        {
            terminal.Say($"{Tool}: out of memory. Give it fewer rows or columns, or more memory.");
            return ExitCode.BadInput;
        }
        catch (Exception failure) when (failure is InputException or IOException or UnauthorizedAccessException or ArithmeticException)
        {
            terminal.Say($"{Tool}: {failure.Message.TrimEnd()}");
            return failure is ArithmeticException ? ExitCode.NotComputed : ExitCode.BadInput;
        }
    }

    private static int Dispatch(string[] arguments, Terminal terminal)
    {
        Verb[] verbs = [new GenerateCommand(), new TableCommand(), new LimitsCommand(), new ConstantsCommand(),
            new PValueCommand(), new SimulateCommand(), new ValidateCommand(), new DiagnoseCommand()];
        Command root = new(Tool, "Exact critical values for regression diagnostics. With no command, it runs generate.");
        Array.ForEach(verbs, root.Subcommands.Add);
        HelpOption help = new() { Recursive = true };
        root.Options.Add(help);
        root.Options.Add(new Option<bool>("--version") { Description = "Show the version" });
        if (arguments is ["--version"])
        {
            terminal.Output.Write(Utf8.Bytes(Release.Version + "\n"));
            return ExitCode.Done;
        }

        if (arguments is [] || (arguments[0].StartsWith('-') && arguments[0] is not ("--help" or "-h" or "-?")))
        {
            arguments = [verbs[0].Name, .. arguments];
        }

        ParseResult given = root.Parse(arguments, new ParserConfiguration { EnablePosixBundling = false, ResponseFileTokenReplacer = null });
        Verb? verb = given.CommandResult.Command as Verb;
        RefuseFlagAsValue(arguments, [.. verb?.Options ?? [], help]);
        if (given.Action is HelpAction action)
        {
            WriteHelp(action, given, verb?.Examples ?? [.. verbs.Select(each => each.Examples[0])], terminal);
            return ExitCode.Done;
        }

        if (verb is null)
        {
            throw new InputException($"unknown command {Plain.Quote(arguments[0])}. "
                + $"Choose from {string.Join(", ", verbs.Select(each => each.Name))}, or see --help.");
        }

        return given.Errors.Count > 0
            ? throw new InputException($"{given.Errors[0].Message} See '{Tool} {verb.Name} --help'.")
            : verb.Run(given, terminal);
    }

    /// <summary>The parser would take the next flag as the value of an option that was left without one.</summary>
    private static void RefuseFlagAsValue(string[] arguments, Option[] options)
    {
        bool TakesValue(string word) => options.Any(option => option is Option<string> && option.Name == word);
        bool IsFlag(string word) => word is ['-', '-', >= 'a' and <= 'z', ..] && !word.Split('=')[0].Contains(' ', StringComparison.Ordinal)
            || options.Any(option => option.Aliases.Contains(word) && word.StartsWith('-'));
        foreach ((string option, string next) in arguments.Zip(arguments.Skip(1)).TakeWhile(pair => pair.First != "--"))
        {
            if (TakesValue(option) && IsFlag(next))
            {
                throw new InputException($"{option} needs a value, but the flag {next} follows it. If that is the value, write {option}={next}.");
            }
        }
    }

    private static void WriteHelp(SynchronousCommandLineAction action, ParseResult given, string[] examples, Terminal terminal)
    {
        using StreamWriter writer = Utf8.OpenWriter(terminal.Output);
        given.InvocationConfiguration.Output = writer;
        action.Invoke(given);
        writer.WriteLine($"""
            n is the number of rows. p is the number of predictors, and does not count the intercept.
            Statistics: {string.Join(", ", Measure.All)}.
            tau and mandel-h are u for a mean alone, and nalimov is r.
            t is the size of a studentized residual, by n and p: its upper tail is two-sided. student-t is by df, and its upper tail is one-sided.
            A LIST is like 5..30,40,100..1000:50.
            Exit codes: 0 done, 1 validate found a mismatch, 2 bad usage or input, 3 a value did not reach its tolerance.

            Examples:
            {string.Join("\n", examples.Select(example => $"  {Tool} {example}"))}
            """);
    }
}
