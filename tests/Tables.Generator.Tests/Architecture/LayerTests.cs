using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Tables.Generator.Tests.Architecture;

/// <summary>The folders of src depend one way. The compiler resolves each name, so constants and extension methods count too.</summary>
public class LayerTests
{
    private const string ImplicitUsings = "global using System; global using System.Collections.Generic; global using System.IO; "
        + "global using System.Linq; global using System.Threading; global using System.Threading.Tasks;";

    private static readonly string Source = Path.Combine(Root, "src");

    [Fact]
    public void NoFoldersUseEachOther()
    {
        ILookup<string, string> uses = Uses(SourceFiles().Select(path => (Path.GetRelativePath(Source, path), File.ReadAllText(path))));
        Assert.Contains("Tables.Generator/Hosting", uses["Tables.Generator/Commands"]);
        Assert.Null(FindCircle(uses));
    }

    [Fact]
    public void ACircleWouldBeFound()
    {
        (string, string)[] files =
        [
            ("a/A.cs", "static class A { public const int Size = 1; static int Go() => 2.Twice(); }"),
            ("b/B.cs", "static class B { public static int Twice(this int x) => new C().Size; }"),
            ("c/C.cs", "class C { public int Size => A.Size; }"),
        ];
        Assert.Equal("a → b → c → a", FindCircle(Uses(files)));
    }

    [Theory]
    [InlineData("Tables.Distributions")]
    [InlineData("Tables.Catalogue")]
    [InlineData("Tables.Regression")]
    [InlineData("Tables.Input")]
    [InlineData("Tables.Documents")]
    [InlineData("Tables.Publishing")]
    [InlineData("Tables.Validation")]
    [InlineData("Tables.Diagnosis")]
    public void ALibraryUsesNeitherFilesNorTheConsole(string project) => Assert.All(
        SourceFiles().Where(path => path.StartsWith(Path.Combine(Source, project), StringComparison.Ordinal)),
        path => Assert.DoesNotMatch(@"\b(Console|File|Directory)\.[A-Z]|FileStream", File.ReadAllText(path)));

    private static IEnumerable<string> SourceFiles() =>
        Directory.EnumerateFiles(Source, "*.cs", SearchOption.AllDirectories).Where(path => !path.Split(Path.DirectorySeparatorChar).Contains("obj"));

    private static string Folder(SyntaxTree tree) => Path.GetDirectoryName(tree.FilePath)?.Replace('\\', '/') ?? "";

    private static ILookup<string, string> Uses(IEnumerable<(string Path, string Text)> files)
    {
        SyntaxTree[] trees = [.. files.Select(file => CSharpSyntaxTree.ParseText(file.Text, path: file.Path))];
        IEnumerable<MetadataReference> libraries = $"{AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")}".Split(Path.PathSeparator)
            .Where(path => !Path.GetFileName(path).StartsWith("Tables.", StringComparison.Ordinal))
            .Select(path => MetadataReference.CreateFromFile(path));
        CSharpCompilation compilation = CSharpCompilation.Create("all", [.. trees, CSharpSyntaxTree.ParseText(ImplicitUsings)], libraries);
        var edges =
            from tree in trees
            let model = compilation.GetSemanticModel(tree)
            from name in tree.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>()
            let symbol = model.GetSymbolInfo(name).Symbol
            where symbol is not (null or INamespaceSymbol)
            from place in symbol.DeclaringSyntaxReferences
            select (From: Folder(tree), To: Folder(place.SyntaxTree));
        return edges.Where(edge => edge.From != edge.To).Distinct().ToLookup(edge => edge.From, edge => edge.To);
    }

    private static string? FindCircle(ILookup<string, string> uses)
    {
        HashSet<string> seen = [];
        string? Walk(string[] path, string folder)
        {
            if (path.Contains(folder))
            {
                return string.Join(" → ", path.SkipWhile(step => step != folder).Append(folder));
            }

            return seen.Add(folder) ? uses[folder].Select(next => Walk([.. path, folder], next)).FirstOrDefault(circle => circle is not null) : null;
        }

        return uses.Select(folder => Walk([], folder.Key)).FirstOrDefault(circle => circle is not null);
    }
}
