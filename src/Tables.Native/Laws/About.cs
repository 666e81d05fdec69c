using System.Runtime.Intrinsics.X86;
using Tables.Catalogue.Cells;
using Tables.Catalogue.Statistics;
using Tables.Catalogue.Wording;
using Tables.Native.Messages;

namespace Tables.Native.Laws;

/// <summary>The engine's version, and the catalogue.</summary>
internal static class About
{
    public static Column[] Columns()
    {
        static Column Each(string name, Func<Measure, string> text) =>
            Column.Of($"statistics.{name}", [.. Measure.All.Select(text)]);
        return
        [
            Column.Of("about.version", Release.Version),
            Column.Of("about.vectors", System.Numerics.Vector<double>.Count > 2 && Avx2.IsSupported ? "avx2" : "baseline"),
            Each("statistic", measure => measure.Name),
            Each("title", measure => measure.Title),
            Each("definition", measure => measure.Definition),
            Each("tail", measure => measure.UsualTail.Name()),
            Each("needs", Needs),
        ];
    }

    private static string Needs(Measure measure) =>
        string.Join(", ", measure.Parameters.Select(each => each.Name));
}
