using System.CommandLine;
using Tables.Catalogue.Cells;
using Tables.Catalogue.Wording;
using Tables.Generator.Documents.Formats;
using Tables.Generator.Hosting;
using Tables.Generator.Input;
using Tables.Generator.Validation;

namespace Tables.Generator.Commands;

internal sealed class ValidateCommand : Verb
{
    private readonly InputOptions input;
    private readonly Option<string> statistic, alpha, n, p, r2, tail, method, tolerance, column, threads;
    private readonly Option<bool> familywise, limits;
    private readonly OutputOptions output;

    public ValidateCommand()
        : base(
            "validate",
            "Check a table of critical values or p-values, and explain what is wrong with it.",
            "validate book.txt --statistic cook --alpha 0.05",
            "validate mine.csv --tolerance 1e-8 --out report.csv")
    {
        input = new InputOptions(this);
        statistic = this.Text("--statistic", "STAT", "The statistic, if the file does not say");
        alpha = this.Text("--alpha", "A", "The level, if the file does not say (default: 0.05)");
        n = this.Text("--n", "N", "The number of rows, if the file does not say");
        p = this.Text("--p", "P", "The number of predictors without the intercept, if the file does not say");
        r2 = this.Text("--r2", "R2", "R² for cdr, if the file does not say");
        tail = this.TailOption();
        familywise = this.FamilywiseOption();
        limits = this.Flag("--limits", "The values are upper control limits");
        column = this.Text("--column", "NAME", "The one column of values to check");
        method = this.MethodOption("What to check against (default: the file's method, otherwise exact)");
        tolerance = this.Text("--tolerance", "REL", "A relative bound, in place of judging each cell at the digits that it shows");
        threads = this.ThreadsOption();
        output = new OutputOptions(this);
    }

    public override int Run(ParseResult given, Terminal terminal)
    {
        Output target = output.Read(given, terminal);
        Workers workers = given.Workers(threads);
        Judge judge = new(given.Number(tolerance, (value, name) => Domain.Within(value, 0, 1, name)));
        Assumptions assumptions = new(
            given.GetValue(statistic) is { } name ? Domain.Statistic(name) : null,
            given.Read(method, Domain.Method),
            given.Number(n, Domain.N),
            given.Number(p, Domain.P),
            given.Number(alpha, Domain.Alpha),
            given.Read(tail, Domain.Tail),
            given.GetValue(familywise),
            given.Number(r2, Domain.R2),
            given.GetValue(limits),
            given.GetValue(column));

        using InputFile file = input.Open(given, target);
        List<Claim> claims = new ClaimReader(file.Table, file.Numbers, assumptions).Read();
        target.RequireRoomFor(target.Format == Format.Excel ? claims.Count : 0);
        Verdict[] verdicts = workers.Map(claims, judge.Decide, chunk: 64);
        if (!verdicts.Any(verdict => verdict.Expected.Value is not null))
        {
            throw new InputException($"no cell could be checked: {(verdicts.Length == 0 ? "the table holds no values" : "none of them exists, as each " + verdicts[0].Expected.Note)}.");
        }

        ValidationReport report = new(file.Table, judge, verdicts, Explanation.Find(verdicts, judge, workers), target.Precision);
        target.Write(report.Document(), report.Summary());
        return report.Passes ? ExitCode.Done : ExitCode.Mismatch;
    }
}
