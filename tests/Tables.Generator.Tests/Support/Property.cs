using System.Globalization;
using CsCheck;

namespace Tables.Generator.Tests.Support;

internal static class Property
{
    public static Gen<T> OneOf<T>(params T[] choices) => Gen.Int[0, choices.Length - 1].Select(index => choices[index]);

    /// <summary>Checks a property on the same values every time, or on fresh ones for FUZZ_SECONDS. A failure is shrunk.</summary>
    public static void Check<T>(Gen<T> values, int trials, Action<T> assert)
    {
        if (Environment.GetEnvironmentVariable("FUZZ_SECONDS") is { } seconds)
        {
            values.Sample(assert, time: int.Parse(seconds, CultureInfo.InvariantCulture), threads: 1);
            return;
        }

        // CsCheck's own seed fixes only the first trial.
        for (uint trial = 1; trial <= trials; trial++)
        {
            PCG random = new(1, trial * 0x9E3779B97F4A7C15);
            string seed = random.ToString();
            T value = values.Generate(random, null, out _);
            if (Xunit.Record.Exception(() => assert(value)) is { } failure)
            {
                values.Sample(assert, seed: seed, iter: 500, threads: 1);
                Assert.Fail($"{seed}: {failure}");
            }
        }
    }
}
