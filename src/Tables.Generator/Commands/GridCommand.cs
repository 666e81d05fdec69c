using System.CommandLine;
using Tables.Catalogue.Cells;
using Tables.Catalogue.Running;
using Tables.Documents;
using Tables.Documents.Formats;
using Tables.Documents.Tabulation;
using Tables.Generator.Hosting;

namespace Tables.Generator.Commands;

/// <summary>What <c>table</c> and <c>limits</c> share.</summary>
internal abstract class GridCommand : Verb
{
    private const int LongJob = 20_000, LongSlowJob = 20;

    private readonly Argument<string> statistics;
    private readonly Option<string> threads;
    private readonly OutputOptions output;

    protected GridCommand(string name, string description, params string[] examples)
        : base(name, description, examples)
    {
        statistics = this.Positional("STAT", "One statistic, or several with commas between them");
        this.AddParameters(areLists: true);
        this.MethodOption();
        threads = this.ThreadsOption();
        output = new OutputOptions(this, Format.Code);
    }

    public override int Run(ParseResult given, Terminal terminal)
    {
        Output target = output.Read(given, terminal);
        Workers offered = given.Workers(threads);
        IGridJob job = JobFor(given.GetRequiredValue(statistics), given.Settings(), target);

        // One cell is not worth starting a thread for.
        Workers workers = job.Grid.Count == 1 ? new(1) : offered;
        Document Compute(Action<double> progress) => job.Document(workers, progress) with { Command = given.Typed() };
        Document Stream(Action<double> progress)
        {
            Document document = Compute(progress);
            target.Write(document);
            return document;
        }

        bool isLong = job.Grid.Count > (job.Grid.IsSlow ? LongSlowJob : LongJob);
        if (target.Format.Streams)
        {
            // Progress is not drawn across results that are streaming to the same screen.
            terminal.Track("Computing", Stream, needsBar: isLong && target.File is not null);
        }
        else
        {
            target.Write(terminal.Track("Computing", Compute, needsBar: isLong));
        }

        job.RequireAllComputed();
        return ExitCode.Done;
    }

    protected abstract IGridJob JobFor(string statistics, Settings given, Style style);
}
