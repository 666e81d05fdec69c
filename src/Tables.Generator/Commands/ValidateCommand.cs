using System.CommandLine;
using Tables.Catalogue.Running;
using Tables.Catalogue.Wording;
using Tables.Documents.Formats;
using Tables.Generator.Checking;
using Tables.Generator.Hosting;
using Tables.Input;
using Tables.Validation.Correction;
using Tables.Validation.Faults;
using Tables.Validation.Report;
using Tables.Validation.Requests;

namespace Tables.Generator.Commands;

internal sealed class ValidateCommand : Verb
{
    private const int FilesForProgress = 200;

    private readonly Argument<string[]> paths = new("PATH")
    {
        Description = "Any text file, a workbook or a PDF; or - for standard input; or several files and folders",
        Arity = ArgumentArity.OneOrMore,
    };

    private readonly Option<string> corrected, threads;
    private readonly Option<string[]> exclude;
    private readonly OutputOptions output;

    public ValidateCommand()
        : base(
            "validate",
            "Check the tables of critical values or p-values in a file or a folder, and explain what is wrong with them. A table is recognised by its values. "
            + "The options say what it claims to be; a list says what the positions in an array mean.",
            "validate book.txt",
            "validate . --allow last-digit --exclude vendor",
            "validate grubbs.py --statistic grubbs --n 3..30 --alpha 0.05,0.01 --corrected mended.py",
            "validate mine.csv --tolerance 1e-8 --out report.csv")
    {
        Arguments.Add(paths);
        InputOptions.AddForReading(this, "all");
        this.AddAssumptions();
        this.Text("--tolerance", "REL", "A relative bound, in place of judging each cell at the digits that it shows");
        this.Text("--allow", "last-digit", "Let cells pass that are one unit out. They are still counted");
        this.Flag("--strict", "Also fail if a number in a table was not checked, or if no table is found");
        exclude = this.Texts("--exclude", "GLOB", "In a folder, pass over what this matches, as a line of .gitignore would. It may be given again");
        corrected = this.Text("--corrected", "FILE|DIR", "Also write your own file with its misprints put right; for several files, into a folder");
        threads = this.ThreadsOption();
        output = new OutputOptions(this, Sarif.Format);
    }

    public override int Run(ParseResult given, Terminal terminal)
    {
        Output target = output.Read(given, terminal);
        string[] named = given.GetRequiredValue(paths);
        string? copy = given.Path(corrected);
        if (Array.Find(named, path => path is ['-', _, ..] && !Path.Exists(path)) is { } unknown)
        {
            throw new InputException($"{Plain.Quote(unknown)} is no option, and no file. See '{CommandLine.Tool} {Name} --help'.");
        }

        if (copy == "-" || (copy is not null && target.File is { } main && RealPath.AreOne(copy, main)))
        {
            throw new InputException("--corrected needs a file of its own.");
        }

        bool passes = named is [var only] && !Directory.Exists(only) ? CheckOne(only, copy, given, target) : CheckMany(named, copy, given, target);
        return passes ? ExitCode.Done : ExitCode.Mismatch;
    }

    private static void Write(Survey survey, Output target)
    {
        if (target.Format != Sarif.Format && target.Format != Format.Text)
        {
            target.Write(survey.Document(target.Precision), [survey.LastLine]);
            return;
        }

        // Editors follow these lines, so they are never wrapped.
        byte[] Text() => Utf8.Bytes(string.Concat(survey.Lines().Select(line => Plain.OneLine(line) + "\n")));
        target.Write(target.Format == Sarif.Format ? stream => Sarif.Write(survey, stream) : stream => stream.Write(Text()));
        if (target.Format == Sarif.Format || target.File is not null)
        {
            target.Terminal.Say(survey.LastLine);
        }
    }

    private bool CheckOne(string path, string? copy, ParseResult given, Output target)
    {
        TableCheck check = new(given.Settings(), given.Workers(threads))
        {
            Command = given.Typed(),
            RequireRoomFor = count => target.RequireRoomFor(target.Format == Format.Excel ? count : 0),
        };
        using InputFile file = TableFiles.Open(check, InputOptions.Open(path, target), out bool isPdf);
        target.RequireSpared(copy);
        TableFiles.RequireFitName(copy, path, file, isPdf);
        FileAssessment found = check.Assess(file);
        CorrectedFile? mended = copy is null ? null : CorrectedFile.Of(file, found, check.Assess);
        if (target.Format == Sarif.Format)
        {
            Write(new Survey([new CheckedFile(path) { Found = found, WrongCells = WrongCell.In(path, file, found, !isPdf && !file.IsWorkbook) }], isStrict: false), target);
        }
        else
        {
            ValidationReport report = new(found, target.Precision, isCorrected: copy is not null) { Name = path };
            target.Write(report.Document(), report.Summary());
        }

        if (copy is not null && mended is not null)
        {
            using FileBatch batch = target.NewBatch();
            batch.Write(copy, stream => stream.Write(mended.Bytes));
            batch.Commit();
            string caution = found.Caution() is null ? "" : "Your table looks right for another question, so read the cause first. ";
            target.Terminal.Say($"{caution}Wrote {copy}, with {Numbers.Count(mended.Changed, "number")} changed.");
            Array.ForEach(mended.Left, target.Terminal.Say);
        }

        return found.Passes;
    }

    /// <summary>The threads share out the files, and each file has one.</summary>
    private bool CheckMany(string[] named, string? folder, ParseResult given, Output target)
    {
        TableCheck check = new(given.Settings(), new Workers(1)) { Command = $"{CommandLine.Tool} {Name} FILE" };
        if (named.Contains("-") || (check.DescribesTable && named.Any(Directory.Exists)))
        {
            throw new InputException(named.Contains("-")
                ? "standard input can only be checked alone."
                : "in a folder, tables are recognised by their values. Options that describe a table, such as --statistic, need its file.");
        }

        MendedFiles? mended = folder is null ? null : new MendedFiles(folder, named);
        Listed[] listed = new FileWalk(given.GetValue(exclude) ?? [], folder).List(named);
        Workers workers = given.Workers(threads);
        CheckedFile[] files = target.Terminal.Track(
            $"Checking {Numbers.Count(listed.Length, "file")}",
            progress => workers.MapInAnyOrder(listed, file => CheckedFile.Of(file, check, corrects: mended is not null), progress),
            needsBar: listed.Length >= FilesForProgress);

        // An earlier report in the folder may be replaced, but no file that was named or that holds a table.
        Array.ForEach([.. files.Where((file, place) => listed[place].IsNamed || file.Found is not null).Select(file => file.Path)], target.Spare);
        Survey survey = new(files, check.Strictness.IsStrict);
        target.RequireRoomFor(target.Format == Format.Excel ? files.Sum(file => file.Found?.CellCount ?? 0) : 0);
        Write(survey, target);
        mended?.Write(files, target.Terminal);
        return survey.Passes;
    }
}
