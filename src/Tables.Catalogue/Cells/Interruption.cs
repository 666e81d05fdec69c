namespace Tables.Catalogue.Cells;

/// <summary>Lets a host that works on the calling thread stop a long call, as for Ctrl-C in R. With no such host it does nothing.</summary>
/// <remarks>A token in every signature would serve one caller, at the cost of all the others.</remarks>
internal static class Interruption
{
    [ThreadStatic]
    private static Action? watch;

    /// <summary>Sets this thread's check, which throws to stop the work, and gives back the one before it.</summary>
    public static Action? Watch(Action? check)
    {
        Action? before = watch;
        watch = check;
        return before;
    }

    /// <summary>Long loops call this at least a few times a second.</summary>
    public static void Check() => watch?.Invoke();
}
