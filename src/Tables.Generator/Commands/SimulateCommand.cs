using System.CommandLine;
using Tables.Catalogue.Cells;
using Tables.Catalogue.Running;
using Tables.Catalogue.Statistics;
using Tables.Catalogue.Wording;
using Tables.Distributions;
using Tables.Documents;
using Tables.Documents.Tabulation;
using Tables.Generator.Hosting;
using Tables.Generator.Simulation;

namespace Tables.Generator.Commands;

internal sealed class SimulateCommand : Verb
{
    private readonly CellOptions cellOptions;
    private readonly Option<string> alpha, cutoff, reps, seed, predictors, threads;
    private readonly OutputOptions output;

    public SimulateCommand()
        : base(
            "simulate",
            "Fit real regressions to random data, and count the rows that a cut-off flags.",
            "simulate hadi --n 30 --p 5",
            "simulate cook --n 30 --p 5 --cutoff 1",
            "simulate dffits --n 50 --p 3 --predictors skewed --method design")
    {
        cellOptions = new CellOptions(this, "exact (the default), paper-density, paper-formula, or design, which keeps one draw of the predictors");
        alpha = this.Text("--alpha", "A", "The level of the cut-off (default: 0.05)");
        cutoff = this.Text("--cutoff", "X", "A cut-off of your own, in place of the method's");
        reps = this.Text("--reps", "K", "The number of fits (default: 100000, or fewer for a large model)");
        seed = this.Text("--seed", "S", "The seed (default: 1)");
        predictors = this.Text("--predictors", string.Join('|', Sample.PredictorNames),
            "Normal (the default), t with 3 degrees of freedom, lognormal, or 1 with probability 1/4");
        threads = this.ThreadsOption();
        output = new OutputOptions(this);
    }

    public override int Run(ParseResult given, Terminal terminal)
    {
        Output target = output.Read(given, terminal);
        Workers workers = given.Workers(threads);
        Experiment experiment = ReadExperiment(given);
        Cell cell = experiment.Cell;
        double? own = given.Number(cutoff, (value, name) => Domain.Within(value, cell.Measure.IsSymmetric ? double.MinValue : 0, double.MaxValue, name));
        Design? design = cell.Method == Method.Design ? experiment.Design() : null;
        (Cell Side, double CutOff)[] sides = own is { } value
            ? [(cell with { Tail = cell.Tail != Tail.Both ? cell.Tail : value < Centre(cell) ? Tail.Lower : Tail.Upper }, value)]
            : [.. cell.Sides().Select(side => (side, Calculator.CutOff(side, design) is var answer
                && answer.Checked is { } found ? found : throw new InputException($"{cell.Subject()}: {answer.Note}.")))];

        Band[] bands = [.. sides.Select(side => side.Side.Tail == Tail.Upper ? new Band(null, side.CutOff) : new Band(side.CutOff, null))];
        Rate[] rates = terminal.Track("Simulating", progress => experiment.Run(bands, workers, progress));
        target.Write(Describe(experiment, own is not null, [.. sides.Zip(rates, (side, rate) => (side.Side, side.CutOff, rate))], target));
        return ExitCode.Done;
    }

    private static Document Describe(Experiment experiment, bool own, (Cell Side, double CutOff, Rate Rate)[] results, Output output)
    {
        Cell cell = experiment.Cell;
        (string method, string kind, string unit) = (own ? "given" : cell.Method.Name(),
            Sample.PredictorNames[(int)experiment.Predictors], cell.IsForSample ? "samples" : cell.Measure.Subject.Counted);
        Records records = new(
            ["statistic", "method", "n", "p", "alpha", "cutoff", "rate", "se", "tail", "scope", "r2", "predictors", "reps", "seed"],
            results.Select(result => new Datum[]
            {
                cell.Measure.Name, method, cell["n"], cell["p"], own ? default(Datum) : result.Side.Alpha,
                Datum.Rounded(result.CutOff, output.Digits), Datum.Rounded(result.Rate.Share, output.Digits),
                Datum.Rounded(result.Rate.StandardError, output.Digits), result.Side.Tail.Name(), cell.Scope(), cell.R2, kind, experiment.Fits, experiment.Seed,
            }));
        Table table = new(
            $"Share of {unit} flagged by {cell.Measure.Title}{(cell.Dimensions() is "" ? "" : " at ")}{cell.Dimensions()}{cell.Given()}{cell.Measure.Ends()}",
            [Column.Text("tail"), new("α"), new("cut-off"), new("flagged"), new("standard error")],
            [
                .. results.Select(result => (Entry[])
                [
                    result.Side.Tail.Name(), Entry.Exactly(own ? null : result.Side.Alpha), output.Precision.Entry(result.CutOff),
                    Entry.Percent(result.Rate.Share, 4), Entry.Percent(result.Rate.StandardError, 2),
                ]),
            ])
        {
            Sheet = "simulation",
            Note = $"{Drawn(experiment, kind)}, seed {experiment.Seed}."
                + (cell.IsBonferroni && !own ? " The cut-off is a Bonferroni bound, so the share is at most α." : ""),
        };
        return new Document("Simulated false-alarm rate", method, records.Completed(cell), [table]);
    }

    /// <summary>A value between the two tails.</summary>
    private static double Centre(Cell cell) => cell.Measure.IsEveryday ? Distribution.Quantile(cell with { Tail = Tail.Upper }, 0.5) : 1;

    private static string Drawn(Experiment experiment, string kind) => experiment.Cell.Measure switch
    {
        { IsOfRows: true } => $"{Numbers.Count(experiment.Fits, "fit")} with {kind} predictors and normal errors",
        var measure when measure.Subject == Subject.Series => $"{Numbers.Count(experiment.Fits, "fit")} with normal errors, on the cosine predictors that attain the bound",
        _ => $"{Numbers.Count(experiment.Fits, "normal sample")}",
    };

    private Experiment ReadExperiment(ParseResult given)
    {
        Cell cell = cellOptions.Read(given, given.Number(alpha, Domain.Alpha) ?? 0.05);
        if (cell is { P: 0, Measure.LeastP: > 0 })
        {
            throw new InputException($"{cell.Subject()}: {(cell with { Method = Method.Exact }).OutOfRange()}.");
        }

        if (ClassicDefinitions.Serves(cell.Measure) && cell.Unsupported() is { } reason)
        {
            throw new InputException(reason + ".");
        }

        if (ClassicDefinitions.Serves(cell.Measure) && given.GetValue(predictors) is not null)
        {
            throw new InputException($"{cell.Measure.Name} is not simulated on random predictors: leave --predictors out.");
        }

        if (cell.Measure.IsEveryday)
        {
            // The statistic has a law to draw from if it has a median.
            Calculator.CutOff(cell with { Alpha = 0.5, Tail = Tail.Upper }).ValueFor(cell);
        }
        else
        {
            int least = Math.Max((int)cell.Measure.Parameters[0].Least, cell.P + (cell.Method == Method.Design ? 3 : cell.Measure.Exact.SpareRows));
            Domain.Whole(Names.Size(cell.N), least, (int)(Experiment.MostValues / (cell.P + 2)), $"--n, for a simulation of {cell.Measure.Name} at p = {cell.P},");
        }

        double work = Experiment.Work(cell);
        int fits = given.Whole(reps, 2, 1_000_000_000)
            ?? (int)Math.Clamp(Math.Pow(10, Math.Floor(Math.Log10(1e10 / work))), 10, 100_000);
        return fits * work > Experiment.MostWork
            ? throw new InputException($"{fits:N0} fits of this size would take hours; "
                + $"the limit for --reps here is {Math.Floor(Experiment.MostWork / work):N0}.")
            : new Experiment(cell, (Predictors)(given.Choice(predictors, Sample.PredictorNames) ?? 0), fits, given.Whole(seed, 0, int.MaxValue) ?? 1);
    }
}
