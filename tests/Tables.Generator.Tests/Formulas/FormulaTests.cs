using CsCheck;
using Tables.Catalogue.Wording;
using Tables.Diagnosis.Formulas;
using Tables.Diagnosis.Modelling;
using Tables.Input;
using Tables.Input.Bytes;
using Tables.Input.Columns;
using Tables.Regression;
using Tables.Regression.Fitting;

namespace Tables.Generator.Tests.Formulas;

public sealed class FormulaTests
{
    private static readonly string[] Formulas =
    [
        "y ~ x", "y ~ 1", "y ~ .", "y ~ . - z", "y ~ x + z - 1", "y ~ 0 + x", "y ~ -1 + x + 1", "y ~ x - 0", "y ~ x:z", "y ~ x * z", "y ~ x * z - x",
        "y ~ f", "y ~ 0 + f", "y ~ f + g - 1", "y ~ f * g", "y ~ f:g", "y ~ f:g - 1", "y ~ f + f:g", "y ~ g:f + f", "y ~ f / g", "y ~ f / x", "y ~ (f + g) / x",
        "y ~ x:f", "y ~ x + x:f", "y ~ f + x:f", "y ~ 0 + x:f", "y ~ 0 + x + x:f", "y ~ 0 + x + x:f + g", "y ~ 0 + x:f + z:g", "y ~ x:f + x:g", "y ~ x:z + x:f",
        "y ~ f:x + f:g", "y ~ x * f * g", "y ~ x:f:g", "y ~ f:g + x:f:g", "y ~ x * f * g - x:f", "y ~ (x + z + f)^2", "y ~ (x + f + g)^3 - f:g", "y ~ (x + z):(f + g)",
        "y ~ .^2 - k:.", "y ~ x^2", "y ~ x - (z - x)", "log(y) ~ x + I(x^2) + f * z", "log10(y) ~ log2(x) + sqrt(x)", "sqrt(y) ~ exp(z) + abs(z)", "log(y) ~ .",
        "I(y / x) ~ z + I(1 / x)", "y - x ~ z", "y ~ I(-z^2 + 2^-x * 3 - (x - 1) / 2)", "y ~ I(2^z^2 / 100)", "y ~ log(x + 1, 3) + log(k, base = 2)", "y ~ poly(x, 3)",
        "y ~ poly(x, 2) * f", "y ~ 0 + poly(x, 2)", "y ~ poly(x, 2):f", "y ~ poly(x, 2):poly(z, 2)", "y ~ poly(x, 3, raw = TRUE) - 1", "y ~ poly(log(x), degree = 2)",
        "y ~ factor(k)", "y ~ k + factor(k):x", "y ~ factor(k) * g", "y ~ factor(abs(k - 10)) + x", "y ~ . - k + factor(k)", "y ~ `body mass` * g + log(`body mass`)",
        "y ~ x + I(2 * x)", "y ~ 0 + poly(x, 2) + `body mass`", "y ~ poly(x, 2):z + `body mass`",
        "y ~ I(x**2) + z", "y ~ (x + z + f)**2L", "y ~ poly(x, 2L)", "y ~ f + x %in% f", "y ~ (x + z) %in% (f + g)", "y ~ g * x %in% f", "I(pi * y) ~ sin(pi * x) + cos(2 * pi * z)",
        "scale(y) ~ scale(x) + I(scale(z)^2)", "y ~ 0 + scale(x) + `body mass`", "y ~ 0 + I(scale(x, scale = FALSE)^2) + exp(scale(z, center = FALSE))",
        "y ~ x * I(z > 0)", "y ~ 0 + I(z <= 0)", "y ~ x:I(z >= 0)", "y ~ x + I((x - 2) * (x > 2))", "y ~ I(x > 2 & z < 0 | !k == 10)", "y ~ (k != 10) + x", "y ~ I(x < -z + 2)",
        "y ~ x * I(f == 'a')", "y ~ g + I(x * (f != 'b'))", "y ~ I(f %in% c('a', 'c')) + I(k %in% c(9, 11))",
    ];

    private static readonly string Data = MakeData();

    [RFact("stats")]
    public void RankFittedValuesAndDiagnosticsAreThoseOfR()
    {
        using Scratch scratch = new();
        File.WriteAllText(scratch["data.csv"], Data);
        File.WriteAllLines(scratch["formulas.txt"], Formulas);
        const string Script = """
            files <- commandArgs(TRUE)
            data <- read.csv(files[1], check.names = FALSE)
            one <- function(text) with(list(m = lm(as.formula(text), data)), data.frame(
              text, rank = m$rank, r2 = summary(m)$r.squared, fitted = fitted(m), residual = resid(m), leverage = hatvalues(m), t = rstudent(m), cook = cooks.distance(m)))
            write.csv(do.call(rbind, lapply(readLines(files[2]), one)), files[3], row.names = FALSE)
            """;
        File.WriteAllText(scratch["fit.R"], Script);
        Programs.Run("Rscript", scratch["fit.R"], scratch["data.csv"], scratch["formulas.txt"], scratch["out.csv"]);
        ILookup<string, Line> expected = Line.Parse(File.ReadAllText(scratch["out.csv"])).ToLookup(line => line["text"]);
        Assert.All(Formulas, formula =>
        {
            Influence ours = new(Read(formula).Fit());
            Line[] theirs = [.. expected[formula]];
            Assert.Equal((theirs.Length, theirs[0].Number("rank")), (ours.Fit.N, ours.Fit.Rank));
            Assert.Equal(theirs[0].Number("r2"), ours.Fit.RSquared, 1e-8);
            foreach ((int row, Line line) in theirs.Index())
            {
                Assert.Equal(line.Number("fitted"), ours.Fit.Fitted(row), 1e-8);
                Assert.Equal(line.Number("residual"), ours.Fit.PlainResidual(row), 1e-8);
                Assert.Equal(line.Number("leverage"), ours.Leverage(row), 1e-8);
                Assert.Equal(line.Number("t"), ours.Studentized(row), 1e-8);
                Assert.Equal(line.Number("cook"), Diagnostic.Cook.Value(ours, row), 1e-8);
            }
        });
    }

    [Fact]
    public void AnInteractionWithAPowerHasItsKnownRank() =>
        Has(Run("diagnose --digits 10", Case("questions/terms.csv"), "--formula", "y ~ x * f + I(x^2)").Prose, "p = 4 ", "R² = 0.8793348418");

    [Fact]
    public void AColumnNamedPiIsNotTheConstant() =>
        Assert.Equal(Pipe(Data, "diagnose - --format json --formula y~x").Fit, Pipe(Data.Replace("y,x,", "pi,x,"), "diagnose - --format json --formula pi~x").Fit);

    [Fact]
    public void TermsAreNamedAndOrderedAsInR() => Assert.Equal(
        ["(intercept)", "x", "g=v", "I(x^2)", "factor(k)=10", "factor(k)=11", "x:g=v"],
        Read("y ~ x*g + I( x ^ 2 ) + factor(k)").Terms.Select(term => term.Name));

    [Theory]
    [InlineData("y ~ x + bodymas", "character 9, marked ▸ in 'y ~ x + ▸bodymas': there is no column 'bodymas'. The nearest name is 'body mass'")]
    [InlineData("log(yy) ~ x", "log(▸yy) ~ x': there is no column 'yy'. The nearest name is 'y'")]
    [InlineData("y ~ body mass", "body ▸mass': expected an operator or the end. A name with spaces")]
    [InlineData("y ~ (x + z", "closing bracket, but it ends")]
    [InlineData("y ~ x +", "but it ends")]
    [InlineData("y x", "needs a response, a ~")]
    [InlineData("y ~ x + (1 | f)", "mixed models")]
    [InlineData("y ~ system(x)", "there is no function 'system'")]
    [InlineData("y ~ log(z)", "log(z) has no value in row 1: z is -")]
    [InlineData("y ~ I(1 / (k - 10))", "divides by 0")]
    [InlineData("y ~ log(f)", "log(f) needs numbers")]
    [InlineData("y ~ 2 * x", "0 or 1")]
    [InlineData("y ~ poly(k, 3)", "more than 3 different values")]
    [InlineData("y ~ poly(x, 99)", "limit of 20")]
    [InlineData("y ~ y + x", "cannot also be a predictor")]
    [InlineData("log(y) ~ x + log(y)", "the response 'log(y)' cannot also be a predictor")]
    [InlineData("I(y / x) ~ z:I((y / x))", "cannot also be a predictor")]
    [InlineData("y ~ z + 1/x", "write I(1/x)")]
    [InlineData("y ~ z + -1/x", "write I(-1/x)")]
    [InlineData("y ~ 1*x + z", "write I(1 * x)")]
    [InlineData("y ~ z + 0*x", "write I(0 * x)")]
    [InlineData("y ~ z + x:(1)", "for arithmetic write I(")]
    [InlineData("y ~ z + x > 2", "inside I()")]
    [InlineData("y ~ I(f == 'd')", "no row of f holds")]
    [InlineData("y ~ I(f > 2)", "needs numbers")]
    [InlineData("y ~ 'x'", "goes in backticks")]
    [InlineData("y ~ scale(x, 2)", "center = FALSE")]
    [InlineData("y ~ 0", "nothing to fit")]
    [InlineData("y ~ a*b*c*d*e*f*g*h*i*j*k*l*m*n*o*p*q*r*s*t*u*v*w", "more terms than the limits allow")]
    public void AMistakeIsShownInItsPlace(string formula, string message) => Pipe(Data, "diagnose - --formula", formula).IsRefusal(message);

    [Theory]
    [InlineData("(", 31, "limit of 30 brackets")]
    [InlineData("-", 5000, "nested more deeply")]
    [InlineData("x^", 2000, "nested more deeply")]
    [InlineData("x+", 2000, "limit of 1,100")]
    [InlineData("x+", 6000, "limit of 10,000 characters")]
    public void LimitsAreStated(string part, int times, string message) =>
        Pipe(Data, "diagnose - --formula", $"y ~ {string.Concat(Enumerable.Repeat(part, times))}x").IsRefusal(message);

    [Fact]
    public void AnyTextGivesAModelOrAComplaint()
    {
        string[] pieces = ["x", "z", "f", "k", "y", ".", "0", "1", "2", "1e999", "+", "-", "*", ":", "^", "/", "(", ")", "I(", "log(", "poly(", "factor(", ",", "=", "`", "~", " ", "**", "%in%", ">", "==", "!", "|", "'a'", "c(", "scale(", "pi", "\0", "😀"];
        Gen<string> noise = Any(pieces).Array[0, 12].Select(string.Concat);
        Gen<string> shaped = Gen.Recursive<string>((depth, inner) => depth > 3
            ? Any(pieces[..10])
            : Gen.OneOf(
                Any(pieces[..10]),
                Gen.Select(inner, Any("+", "-", "*", ":", "^", "/", ",", "%in%", "<", "==", "&"), inner, (left, symbol, right) => left + symbol + right),
                Gen.Select(Any("(", "I(", "log(", "poly(", "factor(", "exp(", "scale(", "c(", "(!"), inner, (opening, content) => $"{opening}{content})")));
        Property.Check(Gen.Select(Gen.OneOf(Gen.Const("y"), Gen.Const("y"), shaped), Gen.OneOf(noise, shaped, shaped), (left, right) => $"{left} ~ {right}"), 3000, formula =>
        {
            try
            {
                Model model = Read(formula);
                Assert.All(model.Terms.SelectMany(term => term.Values).Concat(model.Response), value => Assert.True(double.IsFinite(value)));
            }
            catch (InputException complaint)
            {
                Assert.NotEmpty(complaint.Message);
            }
        });
    }

    private static Gen<string> Any(params string[] choices) => Gen.Int[0, choices.Length - 1].Select(index => choices[index]);

    private static Model Read(string formula)
    {
        using InputFile file = new(ByteSource.OfStream(new MemoryStream(System.Text.Encoding.UTF8.GetBytes(Data))), new ReadingHints());
        return Study.Read(file, new ModelRequest(Formula.Parse(formula)), new DataHints()).Model;
    }

    private static string MakeData()
    {
        Random random = new(13);
        double Draw() => Math.Round(1 + (3 * random.NextDouble()), 4);
        object[] Row(int i) => [Draw(), Draw(), i == 0 ? -1 : Draw() - 2.5, "abc"[i % 3], "uv"[i / 3 % 2], 9 + (i / 6 % 3), i is 4 or 50 ? "NA" : Draw()];
        return Csv("y,x,z,f,g,k,body mass", Enumerable.Range(0, 90).Select(Row));
    }
}
