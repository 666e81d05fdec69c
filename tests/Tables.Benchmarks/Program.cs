using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Tables.Benchmarks;
using Tables.Catalogue.Running;
using Tables.Validation.Index;

switch (args)
{
    case ["accuracy"]:
        Accuracy.Print();
        return;
    case ["index", string file]:
        StoredValues.Write(File.Create(file), new Workers(Environment.ProcessorCount));
        return;
    case ["quantiles"]:
        Console.WriteLine(ManyQuantiles.Time());
        return;
    case ["everyday"]:
        EverydaySpeed.Print();
        return;
    case ["size", .. string[] only]:
        OutlierRates.PrintSize(only);
        return;
    case ["faults", .. string[] sizes]:
        FaultRates.Print(sizes, samples: 200);
        return;
    case ["calibrations"]:
        CalibrationRates.Print(samples: 200);
        return;
    case ["series"]:
        SeriesRates.Print();
        return;
    case ["real", string folder]:
        RealRates.Print(folder);
        return;
    case ["power", string folder]:
        OutlierRates.PrintPower(folder, samples: 400);
        return;
}

// In process, because a generated project would not pass this repository's analyzers.
IConfig config = DefaultConfig.Instance.AddJob(Job.ShortRun.WithIterationCount(7).WithToolchain(InProcessEmitToolchain.Instance));
BenchmarkSwitcher.FromAssembly(typeof(Accuracy).Assembly).Run(args.Length > 0 ? args : ["--filter", "*"], config);
