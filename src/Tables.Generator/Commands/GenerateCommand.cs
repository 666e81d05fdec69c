using System.CommandLine;
using Tables.Catalogue.Running;
using Tables.Documents;
using Tables.Documents.Formats;
using Tables.Generator.Appendix;
using Tables.Generator.Hosting;
using Tables.Publishing.Writing;

namespace Tables.Generator.Commands;

internal sealed class GenerateCommand : Verb
{
    private readonly Option<string> folder, threads;
    private readonly PageOptions page;

    public GenerateCommand()
        : base("generate", "The main job: the papers' tables beside corrected ones, as CSV, Markdown, Excel and PDF.",
            "generate --out output", "generate --paper letter")
    {
        folder = this.Text("--out", "DIR", "The folder to write (default: output)");
        threads = this.ThreadsOption();
        page = new PageOptions(this);
    }

    public override int Run(ParseResult given, Terminal terminal)
    {
        (string directory, Workers workers, PageSetup setup) =
            (given.Path(folder) ?? "output", given.Workers(threads), page.Read(given, terminal));
        string title = page.Title(given) ?? Volumes.DefaultTitle;
        terminal.Say(terminal.Track("Generating", progress =>
        {
            Results results = new(workers, done => progress(0.4 * done));
            (string File, Document Document)[] volumes = [.. Volumes.Of(results, title)];
            using FileBatch batch = setup.Font is { } font ? new(font.Name) : new();
            string Write((string, Document) volume)
            {
                (string file, Document document) = volume;
                batch.Write(Path.Combine(directory, file), stream => Format.OfPath(file).Write(document, setup, stream));
                return file;
            }

            int written = workers.Map(volumes, Write, progress: done => progress(0.4 + (0.6 * done))).Length;
            batch.Commit();
            return $"Wrote {written} files to {directory}: {results.CutOffCount:N0} exact cut-offs, "
                + $"and {results.ReproducedCount:N0} of the papers' {results.PrintedCount:N0} cells reproduced "
                + $"(errata.md lists the other {results.PrintedCount - results.ReproducedCount}). Start with appendix.pdf.";
        }));
        return ExitCode.Done;
    }
}
