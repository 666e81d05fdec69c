using System.Diagnostics;
using System.Text;

namespace Tables.Web.Tests;

/// <summary>The command-line tool, whose answers the page must give.</summary>
internal static class Tool
{
    public static string Text(params string[] arguments) => Encoding.UTF8.GetString(Bytes(arguments));

    public static byte[] Bytes(params string[] arguments)
    {
        ProcessStartInfo start = new("dotnet", [Path.Combine(AppContext.BaseDirectory, "Tables.Generator.dll"), .. arguments]) { RedirectStandardOutput = true };
        using Process process = Process.Start(start)!;
        using MemoryStream output = new();
        process.StandardOutput.BaseStream.CopyTo(output);
        return output.ToArray();
    }
}
