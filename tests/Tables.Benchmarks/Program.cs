using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Tables.Benchmarks;

if (args is ["accuracy"])
{
    Accuracy.Print();
    return;
}

// In process, because a generated project would not pass this repository's analyzers.
IConfig config = DefaultConfig.Instance.AddJob(Job.ShortRun.WithIterationCount(7).WithToolchain(InProcessEmitToolchain.Instance));
BenchmarkSwitcher.FromAssembly(typeof(Accuracy).Assembly).Run(args.Length > 0 ? args : ["--filter", "*"], config);
