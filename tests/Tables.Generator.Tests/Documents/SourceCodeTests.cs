using System.Globalization;
using System.Runtime.Loader;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Tables.Generator.Tests.Documents;

/// <summary>Each language compiles or runs what we write, and finds a cell where the comment says that it is.</summary>
public sealed class SourceCodeTests : IDisposable
{
    private const string Table = "table cook --n 3,10,20,inf --p 1,2,3 --alpha 0.05,1e-12";

    // It would end a comment in one language or another, and leave code that does not compile.
    private const string Title = "coding: none */ é ?\n!\r@\u2028$\u0085% \\u000a @ \\u \"\"\" ' ??/ \u202E \\";

    private static readonly double Wanted = Run("table cook --n 20 --p 3 --alpha 1e-12 --format csv").Csv.Single().Number("value");

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [ProgramFact("gcc")]
    public void C()
    {
        string file = Written("cook.c", """
            #include <stdio.h>
            int main(void) { printf("%.17g %g %d", cook_critical[1][2][2], cook_n[2], !!isnan(cook_critical[0][0][0])); return 0; }
            """);
        Programs.Run("gcc", "-std=c99", "-pedantic", "-Wall", "-Wextra", "-Werror", file, "-o", scratch["a"]);
        AssertFound(Programs.Run(scratch["a"]));
    }

    [ProgramFact("javac")]
    public void Java()
    {
        string main = "class Main { public static void main(String[] a) { double[][][] t = CriticalValues.cook_critical; "
            + "System.out.print(t[1][2][2] + \" \" + CriticalValues.cook_n[2] + \" \" + (Double.isNaN(t[0][0][0]) ? 1 : 0)); } }";
        Programs.Run("javac", "-encoding", "ascii", "-Werror", Written("cook.java", main));
        AssertFound(Programs.Run("java", "-cp", scratch.Folder, "Main"));
    }

    [ProgramFact("javac")]
    public void JavaTakesTheLargestTableThatIsAllowed()
    {
        Assert.Equal(0, Run("table t --n 1e9,10..1500 --p 1 --alpha 0.05,0.01 --out", scratch["long.java"]).Code);
        Assert.Equal(0, Run("table f --df 1..1150 --df2 1 --alpha 1e-6,1e-12,0.05 --digits 12 --out", scratch["wide.java"]).Code);
        Assert.Equal(0, Run("table t --n 10..3509 --p 1 --out", scratch["most.java"]).Code);
        Assert.Equal(0, Run("table t --n 10..1759 --p 1,2 --out", scratch["rows.java"]).Code);
        Assert.All(Directory.GetFiles(scratch.Folder), file => Programs.Run("javac", file));
        Run("table t --n 10..3510 --p 1 --format java").IsRefusal("the limit of 3,500");
    }

    [ProgramFact("node")]
    public void JavaScript() =>
        AssertFound(Programs.Run("node", Written("cook.js", "console.log(cook_critical[1][2][2], cook_n[2], +isNaN(cook_critical[0][0][0]));")));

    [ProgramFact("python3")]
    public void Python() =>
        AssertFound(Programs.Run("python3", Written("cook.py", "print(cook_critical[1][2][2], cook_n[2], int(math.isnan(cook_critical[0][0][0])))")));

    [ProgramFact("Rscript")]
    public void R() => AssertFound(Programs.Run(
        "Rscript",
        Written("cook.R", "cat(sprintf('%.17g', cook_critical[2, 3, 3]), cook_n[3], as.integer(is.nan(cook_critical[1, 1, 1])))")));

    [Fact]
    public void CSharp()
    {
        MetadataReference core = MetadataReference.CreateFromFile(typeof(object).Assembly.Location);
        SyntaxTree tree = CSharpSyntaxTree.ParseText(File.ReadAllText(Written("cook.cs", "")));
        using MemoryStream built = new();
        Assert.Empty(CSharpCompilation.Create("cook", [tree], [core], new(OutputKind.DynamicallyLinkedLibrary)).Emit(built).Diagnostics);
        built.Position = 0;
        var values = (double[,,]?)AssemblyLoadContext.Default.LoadFromStream(built).GetType("CriticalValues")?.GetField("cook_critical")?.GetValue(null);
        Assert.Equal((Wanted, double.NaN), (values?[1, 2, 2], values?[0, 0, 0]));
    }

    [Fact]
    public void AMisprintInItIsFoundAndCorrected()
    {
        string right = Run("table student-t --df 1..5 --digits 5 --format c").Text;
        File.WriteAllText(scratch["t.c"], right.Replace("2.1318", "2.3118"));
        Has(Run("validate", scratch["t.c"], "--corrected", scratch["mended.c"]).Prose, "4 ok, 1 wrong");
        Assert.Equal(right, File.ReadAllText(scratch["mended.c"]));
    }

    private static void AssertFound(string printed)
    {
        double[] numbers = [.. printed.Split(' ').Select(word => double.Parse(word, CultureInfo.InvariantCulture))];
        Near(Wanted, numbers[0], 3e-16);
        Assert.Equal([20, 1], numbers[1..]);
    }

    private string Written(string name, string use)
    {
        Assert.Equal(0, Run(Table, "--title", Title, "--out", scratch[name]).Code);
        Has(Run("validate", scratch[name]).Text, "PASS: 18 cells");
        File.AppendAllText(scratch[name], use + "\n");
        return scratch[name];
    }
}
