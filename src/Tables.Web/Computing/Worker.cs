using System.Runtime.InteropServices.JavaScript;
using System.Runtime.Versioning;

namespace Tables.Web.Computing;

/// <summary>What worker.js calls, in a second copy of the runtime. There a slow job cannot hold up the page, and can be stopped.</summary>
[SupportedOSPlatform("browser")]
internal static partial class Worker
{
    [JSExport]
    public static double? Run(double[] job) => Job.Unpack(job).Run();
}
