using System.Runtime.CompilerServices;
using MathNet.Numerics.Random;
using Tables.Catalogue.Cells;
using Tables.Catalogue.Running;
using Tables.Catalogue.Statistics;
using Tables.Distributions;

namespace Tables.Generator.Simulation;

/// <summary>A share of rows or samples flagged, and its standard error.</summary>
internal readonly record struct Rate(double Share, double StandardError);

/// <summary>Many simulated regressions of one size. Under the method <c>design</c> they share one draw of the predictors.</summary>
internal sealed record Experiment(Cell Cell, Predictors Predictors, int Fits, int Seed)
{
    public const double MostValues = 2e7, MostWork = 1e13;

    /// <summary>About how many multiplications one fit and its n refits take.</summary>
    public static double Work(Cell cell) => cell.Measure switch
    {
        { IsEveryday: true } => 2000 + (cell.Measure == Everyday.Range ? 40.0 * cell.N : 0),
        { Exact: ClassicLaw } => cell.N * ((40.0 * ((cell["df"] ?? 0) + 1)) + (2 * cell.P)),
        _ => cell.N * (Math.Pow(cell.P + 2, 2) * (3 + ((cell.P + 2) / 6.0))),
    };

    public Design Design()
    {
        Sample sample = FixedSample();
        Design design = new(sample.Leverages());
        return Cell.P > 0 ? design.ForCoefficient(sample.SlopeMultipliers()) : design;
    }

    /// <summary>The rate of each band. Fits are independent though the rows of one are not, so the error comes from the spread between fits.</summary>
    public Rate[] Run(Band[] bands, Workers workers, Action<double>? progress = null)
    {
        // The batches and their seeds depend on the experiment alone, so the result is the same for any number of threads.
        int batch = (int)Math.Clamp(1e7 / Work(Cell), 1, 1000);
        var totals = new (double Sum, double Squares)[bands.Length];
        Func<Random, double>? test = ClassicDefinitions.Of(Cell);
        (double Sum, double Squares)[] Batch(long index)
        {
            long fits = Math.Min(batch, Fits - (index * batch));
            return test is null ? RunBatch(bands, index, fits) : RunTests(test, bands, index, fits);
        }

        long batches = (Fits + batch - 1) / batch;
        long done = 0;
        foreach ((double Sum, double Squares)[] part in workers.Run(Enumerable.Sequence(0, batches - 1, 1), Batch))
        {
            totals = [.. totals.Zip(part, (a, b) => (a.Sum + b.Sum, a.Squares + b.Squares))];
            progress?.Invoke((double)++done / batches);
        }

        double rows = Cell.IsForSample || test is not null ? 1 : Cell.N;
        return Array.ConvertAll(totals, total => new Rate(
            total.Sum / Fits / rows,
            Math.Sqrt(Math.Max(0, total.Squares - (total.Sum * total.Sum / Fits)) / (Fits - 1) / Fits) / rows));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (double Sum, double Squares)[] RunBatch(Band[] bands, long index, long fits)
    {
        Random random = Stream(index + 1);
        Sample sample = Cell.Method == Method.Design ? FixedSample() : new Sample(Cell.N, Cell.P);
        var totals = new (double Sum, double Squares)[bands.Length];
        int[] flagged = new int[bands.Length];
        Definition definition = Definitions.Of(Cell.Measure);
        for (int fit = 0; fit < fits; fit++)
        {
            if (Cell.Method != Method.Design)
            {
                sample.DrawPredictors(random, Predictors);
            }

            sample.DrawResponse(random, Cell.R2);
            Array.Clear(flagged);
            for (int row = 0; row < Cell.N; row++)
            {
                double value = definition(sample, row);
                for (int i = 0; i < bands.Length; i++)
                {
                    flagged[i] += bands[i].Flags(value) ? 1 : 0;
                }
            }

            for (int i = 0; i < bands.Length; i++)
            {
                double count = Cell.IsForSample ? Math.Min(1, flagged[i]) : flagged[i];
                totals[i] = (totals[i].Sum + count, totals[i].Squares + (count * count));
            }
        }

        return totals;
    }

    private (double Sum, double Squares)[] RunTests(Func<Random, double> test, Band[] bands, long index, long fits)
    {
        Random random = Stream(index + 1);
        double[] values = [.. Enumerable.Range(0, (int)fits).Select(_ => test(random))];
        return [.. bands.Select(band => (double)values.Count(band.Excludes)).Select(count => (count, count))];
    }

    private Sample FixedSample()
    {
        Sample sample = new(Cell.N, Cell.P);
        sample.DrawPredictors(Stream(0), Predictors);
        return sample;
    }

    // The odd multiplier keeps the streams of one seed distinct, and far from those of the next seed.
    private Xoshiro256StarStar Stream(long index) =>
        new(unchecked((int)(((uint)Seed * 2654435761u) + (uint)index)), threadSafe: false);
}
