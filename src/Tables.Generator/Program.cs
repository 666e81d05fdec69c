using Tables.Generator.Commands;
using Tables.Generator.Hosting;

return CommandLine.Run(args, Terminal.OfProcess());
