using System.CommandLine;
using Tables.Catalogue.Cells;
using Tables.Catalogue.Wording;
using Tables.Generator.Documents.Formats;
using Tables.Generator.Hosting;
using Tables.Generator.Input;
using Tables.Generator.Validation;
using Tables.Generator.Validation.Claims;

namespace Tables.Generator.Commands;

internal sealed class ValidateCommand : Verb
{
    private readonly InputOptions input;
    private readonly AssumptionOptions assumptions;
    private readonly Option<string> tolerance, threads;
    private readonly OutputOptions output;

    public ValidateCommand()
        : base(
            "validate",
            "Check a table of critical values or p-values, or an array of them in source code, and explain what is wrong with it.",
            "validate book.txt --statistic cook --alpha 0.05",
            "validate grubbs.py --statistic grubbs --n 3..30 --alpha 0.05,0.01",
            "validate mine.csv --tolerance 1e-8 --out report.csv")
    {
        input = new InputOptions(this);
        assumptions = new AssumptionOptions(this);
        tolerance = this.Text("--tolerance", "REL", "A relative bound, in place of judging each cell at the digits that it shows");
        threads = this.ThreadsOption();
        output = new OutputOptions(this);
    }

    public override int Run(ParseResult given, Terminal terminal)
    {
        Output target = output.Read(given, terminal);
        Workers workers = given.Workers(threads);
        Judge judge = new(given.Number(tolerance, (value, name) => Domain.Within(value, 0, 1, name)));
        Assumptions assumed = assumptions.Read(given);
        using InputFile file = input.Open(given, target);
        ClaimList found = new Validator(file, assumed, judge, workers).Read(Typed(given));
        List<Claim> claims = found.Claims;
        target.RequireRoomFor(target.Format == Format.Excel ? claims.Count : 0);

        // Small chunks share out a few slow cells, and large ones spare many quick cells the handing over.
        int chunk = Math.Clamp(claims.Count / 200, 16, 1000);
        Verdict[] verdicts = workers.Map(claims, judge.Decide, chunk);
        if (!verdicts.Any(verdict => verdict.Expected.Value is not null))
        {
            throw new InputException($"no cell could be checked: "
                + $"{(verdicts.Length == 0 ? "the table holds no values" : "none of them exists, as each " + verdicts[0].Expected.Note)}.");
        }

        ValidationReport report = new(found.Table, judge, verdicts, Explanation.Find(verdicts, judge, workers), target.Precision);
        target.Write(report.Document(), report.Summary());
        return report.Passes ? ExitCode.Done : ExitCode.Mismatch;
    }

    /// <summary>The command as it was typed, so that advice can add to it.</summary>
    private static string Typed(ParseResult given) =>
        string.Join(' ', given.Tokens.Select(token => Shell.Quote(token.Value)).Prepend(CommandLine.Tool));
}
