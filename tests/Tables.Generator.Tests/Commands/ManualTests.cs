using System.Text.RegularExpressions;

namespace Tables.Generator.Tests.Commands;

/// <summary>The manual's commands run, and print what it shows under them.</summary>
public sealed partial class ManualTests
{
    [Theory]
    [InlineData("README.md")]
    [InlineData("docs/diagnose.md")]
    [InlineData("docs/classic.md")]
    [InlineData("docs/tables.md")]
    [InlineData("docs/everyday.md")]
    [InlineData("docs/arrays.md", 1)]
    [InlineData("docs/validate.md", 1)]
    [InlineData("docs/repositories.md", 1)]
    public void EachCommandWorks(string page, int code = 0)
    {
        using Scratch scratch = new();
        MatchCollection commands = Command().Matches(File.ReadAllText(Path.Combine(Root, page)).ReplaceLineEndings("\n"));
        Assert.NotEmpty(commands);
        Assert.All(commands, command =>
        {
            string[] words = [.. Word().Matches(command.Groups["line"].Value).Select(word => word.Value.Trim('\''))];
            string Placed(string word, int index) => words.ElementAtOrDefault(index - 1) is "--out" or "--report" or "--augment" or "--corrected" ? scratch[word]
                : index > 0 && Path.Exists(Path.Combine(Root, word)) ? Path.Combine(Root, word)
                : word;
            Outcome outcome = Run(words[0], [.. words.Select(Placed).Skip(1)]);
            Assert.Equal(words[0] != "validate" ? 0 : words[1] == "examples" ? 1 : code, outcome.Code);
            Has(outcome.Text, command.Groups["shown"].Value);
        });
    }

    [GeneratedRegex(@"^influence-tables (?<line>.*)(?:\n```\n\n```text\n(?<shown>[^`]*)\n```)?", RegexOptions.Multiline)]
    private static partial Regex Command();

    [GeneratedRegex(@"'[^']*'|\S+")]
    private static partial Regex Word();
}
