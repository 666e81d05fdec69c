namespace Tables.Generator.Hosting;

internal static class ExitCode
{
    public const int Done = 0, Mismatch = 1, BadInput = 2, NotComputed = 3;
}
