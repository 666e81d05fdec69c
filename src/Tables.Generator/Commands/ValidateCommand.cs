using System.CommandLine;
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
    private readonly InputOptions input;
    private readonly Option<string> corrected, threads;
    private readonly OutputOptions output;

    public ValidateCommand()
        : base(
            "validate",
            "Check a table of critical values or p-values, or an array of them in source code, and explain what is wrong with it. "
            + "The options give what the file does not say; a list says what the positions in an array mean.",
            "validate book.txt --statistic cook --alpha 0.05",
            "validate grubbs.py --statistic grubbs --n 3..30 --alpha 0.05,0.01 --corrected mended.py",
            "validate mine.csv --tolerance 1e-8 --out report.csv")
    {
        input = new InputOptions(this);
        this.AddAssumptions();
        this.Text("--tolerance", "REL", "A relative bound, in place of judging each cell at the digits that it shows");
        corrected = this.Text("--corrected", "FILE", "Also write your own file, with its wrong numbers put right");
        threads = this.ThreadsOption();
        output = new OutputOptions(this);
    }

    public override int Run(ParseResult given, Terminal terminal)
    {
        Output target = output.Read(given, terminal);
        TableCheck check = new(given.Settings(), given.Workers(threads))
        {
            Command = given.Typed(),
            RequireRoomFor = count => target.RequireRoomFor(target.Format == Format.Excel ? count : 0),
        };
        string? copy = given.Path(corrected);
        if (copy == "-" || (copy is not null && target.File is { } main && RealPath.AreOne(copy, main)))
        {
            throw new InputException("--corrected needs a file of its own.");
        }

        using InputFile file = TableFiles.Open(check, input.Open(given, target), out bool isPdf);
        target.RequireSpared(copy);
        TableFiles.RequireFitName(copy, input.Name(given), file, isPdf);
        FileAssessment found = check.Assess(file);
        CorrectedFile? mended = copy is null ? null : CorrectedFile.Of(file, found, check.Assess);
        ValidationReport report = new(found, target.Precision, isCorrected: copy is not null) { Name = input.Name(given) };
        target.Write(report.Document(), report.Summary());
        if (copy is not null && mended is not null)
        {
            using FileBatch batch = target.NewBatch();
            batch.Write(copy, stream => stream.Write(mended.Bytes));
            batch.Commit();
            string caution = found.Caution() is null ? "" : "Your table looks right for another question, so read the cause first. ";
            terminal.Say($"{caution}Wrote {copy}, with {Numbers.Count(mended.Changed, "number")} changed.");
            Array.ForEach(mended.Left, terminal.Say);
        }

        return found.Passes ? ExitCode.Done : ExitCode.Mismatch;
    }
}
