using Tables.Catalogue.Wording;

namespace Tables.Generator.Tests.Commands;

public class OptionNameTests
{
    [Theory]
    [InlineData("give --alpha or --confidence, not both.", "give <alpha> or <confidence>, not both.")]
    [InlineData("Grubbs' test needs --df2; Dixon's takes --p-counts-intercept.", "Grubbs' test needs <df2>; Dixon's takes <p-counts-intercept>.")]
    [InlineData("--format csv lists every cell.", "<format csv> lists every cell.")]
    [InlineData("there is no column '--alpha'; see --label.", "there is no column '--alpha'; see <label>.")]
    [InlineData("plot a--b, a rule of ---, and --5", "plot a--b, a rule of ---, and --5")]
    public void OptionsAreRespeltAndLookAlikesAreKept(string sentence, string expected) =>
        Assert.Equal(expected, OptionNames.Respell(sentence, name => $"<{name}>"));
}
