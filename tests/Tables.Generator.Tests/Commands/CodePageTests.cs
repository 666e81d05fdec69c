using System.Text;
using Tables.Generator.Hosting;

namespace Tables.Generator.Tests.Commands;

public class CodePageTests
{
    [Theory]
    [InlineData(false, false, 65001)]
    [InlineData(true, false, 65001)]
    [InlineData(false, true, 65001)]
    [InlineData(true, true, 28591)]
    public void AConsoleThatShowsEitherStreamIsSetToUtf8AndThenRestored(bool isOutputRedirected, bool isErrorRedirected, int meanwhile)
    {
        Encoding console = Encoding.Latin1;
        using (CodePage.For(isOutputRedirected, isErrorRedirected, () => console, each => console = each))
        {
            Assert.Equal(meanwhile, console.CodePage);
        }

        Assert.Equal(Encoding.Latin1, console);
    }

    [Fact]
    public void AProcessWithNoConsoleGoesOn() => Assert.Null(CodePage.For(false, false, () => Encoding.Latin1, _ => throw new IOException()));
}
