using System.Diagnostics.CodeAnalysis;
using System.Runtime.InteropServices;
using Tables.Catalogue.Cells;
using Tables.Catalogue.Wording;
using Tables.Native.Checks;
using Tables.Native.Fits;
using Tables.Native.Laws;
using Tables.Native.Messages;

namespace Tables.Native.Boundary;

/// <summary>The two functions that c/loader.c calls. No exception may pass them, or the host would end.</summary>
internal static unsafe class Exports
{
    private const int MillisecondsBetweenLooks = 50;

    /// <summary>The header's influence_status.</summary>
    private enum Status
    {
        Ok,
        BadArgument,
        NotComputed,
        NoMemory,
        Stopped,
        Failed,
    }

    /// <summary>The compiler puts the project's choice in its place, and leaves out what then cannot be reached.</summary>
    [FeatureSwitchDefinition("Tables.Native.ChecksTables")]
    private static bool ChecksTables => AppContext.TryGetSwitch("Tables.Native.ChecksTables", out bool isOn) && isOn;

    [UnmanagedCallersOnly(EntryPoint = "engine_call")]
    public static int Call(nint request, CVector* arguments, long count, nint watch, nint context, CResult** result, byte* message, int messageSize)
    {
        Action? outer = null;
        try
        {
            outer = Interruption.Watch(watch == 0 ? null : Watcher(watch, context));
            *result = Marshalling.Write(Answer(Marshalling.Text(request), Marshalling.Read(arguments, count)));
            return (int)Status.Ok;
        }
        catch (Exception failure)
        {
            Exception cause = failure.GetBaseException();
            string text = cause is OutOfMemoryException
                ? "out of memory. Give it fewer rows or columns, or more memory."
                : cause.Message;
            System.Text.Unicode.Utf8.FromUtf16(text, new Span<byte>(message, messageSize - 1), out _, out int length);
            message[length] = 0;
            return (int)StatusOf(cause);
        }
        finally
        {
            Interruption.Watch(outer);
        }
    }

    [UnmanagedCallersOnly(EntryPoint = "engine_free")]
    public static void Free(CResult* result)
    {
        if (result is not null)
        {
            Marshalling.Free(result);
        }
    }

    private static Column[] Answer(string request, Arguments arguments) => request switch
    {
        "about" => About.Columns(),
        "critical_value" => new LawFunctions(arguments).CriticalValue(),
        "p_value" => new LawFunctions(arguments).PValue(),
        "quantile" => new LawFunctions(arguments).Quantile(),
        "probability" => new LawFunctions(arguments).Probability(),
        "density" => new LawFunctions(arguments).Density(),
        "moments" => new LawFunctions(arguments).Moments(),
        "table" => LawTable.Columns(arguments),
        "constants" => LawTable.Constants(arguments),
        "diagnose" => new DiagnosisFrames(arguments).Columns(),
        "sample_test" => TestFrames.OfSample(arguments),
        "group_test" => TestFrames.OfGroups(arguments),
        "series_test" => TestFrames.OfSeries(arguments),
        "validate" when ChecksTables => CheckFrames.Columns(arguments),
        _ => throw new InputException($"unknown request {Plain.Quote(request)}."),
    };

    private static Status StatusOf(Exception cause) => cause switch
    {
        InputException or ArgumentException => Status.BadArgument,
        ArithmeticException => Status.NotComputed,
        OutOfMemoryException => Status.NoMemory,
        OperationCanceledException => Status.Stopped,
        _ => Status.Failed,
    };

    private static Action Watcher(nint watch, nint context)
    {
        long next = Environment.TickCount64 + MillisecondsBetweenLooks;
        return () =>
        {
            if (Environment.TickCount64 < next)
            {
                return;
            }

            next = ((delegate* unmanaged<nint, int>)watch)(context) == 0
                ? Environment.TickCount64 + MillisecondsBetweenLooks
                : throw new OperationCanceledException("the call was stopped.");
        };
    }
}
