using System.CommandLine;
using Tables.Catalogue.Cells;
using Tables.Catalogue.Wording;
using Tables.Generator.Documents.Formats;
using Tables.Generator.Hosting;
using Tables.Generator.Input;
using Tables.Generator.Validation;
using Tables.Generator.Validation.Claims;
using Tables.Generator.Validation.Headers;

namespace Tables.Generator.Commands;

internal sealed class ValidateCommand : Verb
{
    private readonly InputOptions input;
    private readonly Option<string> statistic, alpha, n, r2, tail, method, tolerance, column, threads;
    private readonly ParameterOptions p;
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
        statistic = this.Text("--statistic", "STAT", "The statistic, in place of a caption's");
        alpha = this.Text("--alpha", "A", "The level, in place of a caption's (default: 0.05)");
        n = this.Text("--n", "N", "The number of rows, if the file does not say");
        p = new ParameterOptions(this, "P", "The number of predictors without the intercept, if the file does not say");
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
        Assumptions assumptions = new(ReadFacts(given), given.GetValue(column));
        using InputFile file = input.Open(given, target);
        List<Claim> claims = Validator.ClaimsOf(file, assumptions, judge);
        target.RequireRoomFor(target.Format == Format.Excel ? claims.Count : 0);
        Verdict[] verdicts = workers.Map(claims, judge.Decide, chunk: 64);
        if (!verdicts.Any(verdict => verdict.Expected.Value is not null))
        {
            throw new InputException($"no cell could be checked: "
                + $"{(verdicts.Length == 0 ? "the table holds no values" : "none of them exists, as each " + verdicts[0].Expected.Note)}.");
        }

        ValidationReport report = new(file.Table, judge, verdicts, Explanation.Find(verdicts, judge, workers), target.Precision);
        target.Write(report.Document(), report.Summary());
        return report.Passes ? ExitCode.Done : ExitCode.Mismatch;
    }

    private Facts ReadFacts(ParseResult given) => new()
    {
        Measure = given.GetValue(statistic) is { } name ? Domain.Statistic(name) : null,
        Method = given.Read(method, Domain.Method),
        N = given.Number(n, Domain.N),
        P = (p.P(given) ?? (OtherNames.IsOfMeanAlone(given.GetValue(statistic) ?? "") ? 0 : null)) + (p.CountsIntercept(given) ? 1 : 0),
        Df = p.Df(given),
        CountsIntercept = p.CountsIntercept(given) ? true : null,
        Level = given.Number(alpha, Domain.Alpha) is { } level ? new Level(level, LevelKind.Alpha) : null,
        Tail = given.Read(tail, Domain.Tail),
        Familywise = given.GetValue(familywise) ? true : null,
        R2 = given.Number(r2, Domain.R2),
        Quantity = given.GetValue(limits) ? Quantity.Limit : null,
    };
}
