namespace Tables.Generator.Hosting;

/// <summary>Bad usage or input. The message is the one line that the user sees, with exit code 2.</summary>
internal sealed class InputException(string message) : Exception(message);

internal static class ExitCode
{
    public const int Done = 0, Mismatch = 1, BadInput = 2, NotComputed = 3;
}
