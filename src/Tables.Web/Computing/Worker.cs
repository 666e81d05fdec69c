using System.Runtime.CompilerServices;
using System.Runtime.InteropServices.JavaScript;
using System.Runtime.Versioning;
using Tables.Catalogue.Cells;
using Tables.Web.Jobs;
using Tables.Web.Tasks;

namespace Tables.Web.Computing;

/// <summary>What worker.js calls, in a second copy of the runtime. There a slow job cannot hold up the page, and can be stopped.</summary>
[SupportedOSPlatform("browser")]
internal static partial class Worker
{
    [JSExport]
    public static double? Run(double[] job) => Job.Unpack(job).Run();

    /// <summary>Its libraries must have been loaded. The settings are names and texts in turn.</summary>
    [JSExport]
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void Work(string job, string wanted, string[] settings, byte[] input, string name)
    {
        Settings given = new(settings.Chunk(2).Select(pair => (pair[0], pair[1])));
        new Desk(given, new Reply(Say, Save, Respelling.Respell)).Run(job, wanted, input, name, Errand.LargestInput);
    }

    [JSImport("say", "worker")]
    private static partial void Say(string part, string[] texts);

    [JSImport("save", "worker")]
    private static partial void Save(string name, byte[] bytes);
}
