using System.Diagnostics;

namespace Tables.Generator.Tests.Support;

/// <summary>Other programs, which some tests use to judge our output.</summary>
internal static class Programs
{
    public static string? Find(string name) => (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
        .SelectMany(folder => new[] { Path.Combine(folder, name), Path.Combine(folder, name + ".exe") })
        .FirstOrDefault(File.Exists);

    public static string Run(string name, params string[] arguments)
    {
        ProcessStartInfo start = new(name, arguments) { RedirectStandardOutput = true, RedirectStandardInput = true };
        using Process process = Process.Start(start) ?? throw new InvalidOperationException($"{name} did not start.");
        process.StandardInput.Close();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        Assert.True(process.ExitCode == 0, output);
        return output;
    }
}

/// <summary>A test that needs a program besides the SDK.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class ProgramFactAttribute : FactAttribute
{
    public ProgramFactAttribute(string program) => Skip = Programs.Find(program) is null ? $"It needs {program}." : null;
}

/// <summary>A test that needs R and one of its packages.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class RFactAttribute : FactAttribute
{
    private static readonly Lazy<string[]> Installed =
        new(() => Programs.Find("Rscript") is null ? [] : Programs.Run("Rscript", "-e", "cat(.packages(all.available = TRUE))").Split(' '));

    public RFactAttribute(string package) => Skip = Installed.Value.Contains(package) ? null : $"It needs R, with the package {package}.";
}
