using System.Globalization;
using CsCheck;

namespace Tables.Generator.Tests.Validation;

/// <summary>Tables as source code holds them. The values are those of t at p = 1, for n = 10 to 12, at 5% and 1%.</summary>
public class ArrayTests
{
    private const string T = "validate - --statistic t --p 1", List = "--n 10..12", Matrix = "--n 10..12 --alpha 0.05,0.01";

    [Theory]
    [InlineData("#include <math.h>\n/* 5%: {1.5, 2.5} */\nstatic const float t[3] = {2.365f, 2.306f, 2.262f}; // (n = 10\nint f(int n) { return !n ? 0 : t[n % 3] * 1.5; }", List, 3)]
    [InlineData("#define TABLE { 2.365, \\\n 2.306, 2.262 }", List, 3)]
    [InlineData("constexpr std::array<double, 3> t{{2.365L, 2.306L, 2.262L}};", List, 3)]
    [InlineData("std::map<int, double> t = {{10, 2.365}, {11, 2.306}, {12, 2.262}};", "", 3)]
    [InlineData("double t[] = { [10] = 2.365, [12] = 2.262 };", "", 2)]
    [InlineData("class A { static double[,] T = new double[3, 2] { {2.365d, 3.499d}, {2.306, 3.355}, {2.262, 3.250} }; }", Matrix, 6)]
    [InlineData("var t = new Dictionary<int, decimal> { [10] = 2.365m, [11] = 2.306m };", "", 2)]
    [InlineData("var t = new Dictionary<int, double[]>() { { 10, new[] { 2.365, 3.499 } }, { 11, new double[] { 2.306, 3.355 } } };", "--alpha 0.05,0.01", 4)]
    [InlineData("final List<Double> T = Arrays.asList(2.365, 2.306, (double) 2.262);", List, 3)]
    [InlineData("Map<Integer, Double> T = Map.of(10, 2.365, 11, 2.306, 12, 2.262);", "", 3)]
    [InlineData("static {\n t.put(10, 2.365);\n t.put(11, 2.306);\n}", "", 2)]
    [InlineData("t[10] = 2.365;\nt[11] = 2.306;\n", "", 2)]
    [InlineData("export const t: number[][] = [[2.365, 2.306, 2.262], [3.499, 3.355, 3.250]]; // it's by α", Matrix, 6)]
    [InlineData("const t = new Map([[10, 2.365], [11, 2.306]]);", "", 2)]
    [InlineData("const t = [{ n: 10, alpha: 0.05, value: 2.365 }, { n: 10, alpha: 0.01, value: 3.499 }];", "", 2)]
    [InlineData("const t = { '10': { '0.05': 2.365, '0.01': 3.499 }, '11': { '0.05': 2.306, '0.01': 3.355 } };", "", 4)]
    [InlineData("const t = { 95: [2.365, 2.306, 2.262], 99: [3.499, 3.355, 3.250] };", List, 6)]
    [InlineData("const t = { 95: { 10: 2.365, 11: 2.306 }, 99: { 10: 3.499, 11: 3.355 } };", "", 4)]
    [InlineData("import numpy as np\ndef f(n):\n    \"\"\"As in [1.5, 2.5].\"\"\"\n    t = np.array([2.365, 2.306,  # 5%\n        2.262], dtype=float)\n    return t[n - 10]", List, 3)]
    [InlineData("T: dict[float, tuple] = {0.05: (2.365, 2.306, 2.262), 0.01: (3.499, 3.355, 3.25)}", List, 6)]
    [InlineData("T = {'n': [10, 11], 'q95': [2.365, 2.306], 0.01: [3.499, 3.355]}", "", 4)]
    [InlineData("T = {10: 2.365, 11: 2.306, 12: 2.262}", List, 3)]
    [InlineData("T = [(10, 1, 0.05, 2.365), (10, 2, 0.01, 3.707)]", "--columns n,p,alpha,value", 2)]
    [InlineData("T = {7: 2.365, 8: 2.306}", "--columns df,value", 2)]
    [InlineData("[2.365, 2.306, 2.262]", List, 3)]
    [InlineData("T = [[2.365], [2.306], [2.262]]", List, 3)]
    [InlineData("T = [None, [], [12.71], [4.303, 12.71], [3.182, 4.303, 12.71]]", "--n 2..6 --p 1..3", 6)]
    [InlineData("T = {(10, 0.05): 2.365, (10, 0.01): 3.499}", "", 2)]
    [InlineData("switch (n) {\n case 10: return 2.365;\n case 11: t = 2.306; break;\n default: return 0; }", "", 2)]
    [InlineData("double T(int n) => n switch { 10 => 2.365, 11 => 2.306, _ => 0 };", "", 2)]
    [InlineData("{\"10\": 2.365, \"11\": 2.306}", "", 2)]
    [InlineData("2.365\n2.306\n2.262\n", List, 3)]
    [InlineData("crit.t <- c(2.365, 2.306, 2.262)\nif (n %in% c(1, 2)) stop(\"n's small\")", List, 3)]
    [InlineData("t <- matrix(c(2.365, 2.306, 2.262, 3.499, 3.355, 3.250), nrow = 3)", Matrix, 6)]
    [InlineData("t <- matrix(c(2.365, 3.499, 2.306, 3.355, 2.262, 3.250), 3, 2, byrow = TRUE)", Matrix, 6)]
    [InlineData("t <- rbind(c(2.365, 3.499), c(2.306, 3.355))", "--n 10,11 --alpha 0.05,0.01", 4)]
    [InlineData("t <- cbind(c(2.365, 2.306), c(3.499, 3.355))", "--n 10,11 --alpha 0.05,0.01", 4)]
    [InlineData("t <- c(\"10\" = 2.365, `11` = 2.306)", "", 2)]
    [InlineData("t <- data.frame(n = c(10, 11), crit = c(2.365, 2.306))", "", 2)]
    [InlineData("% n 5% 1% [by n]\nt = [ ...\n 10 2.365 3.499; ... % first\n 11 2.306 3.355\n 12 2.262 3.250];", "--alpha 0.05,0.01", 6)]
    [InlineData("t = [2.365 2.306 ...\n 2.262]';", List, 3)]
    [InlineData("t = [2.365, 3.499\n 2.306, 3.355\n 2.262, 3.250];", Matrix, 6)]
    [InlineData("t <- data.frame(n = 10:12, crit = c(2.365, 2.306, 2.262))\nfor (i in 1:3) t[1:2, ]", "", 3)]
    [InlineData("const t = {10: 2.365, 11: 2.306, Infinity: 1.960};", "", 3)]
    [InlineData("t = {10: 2.365, 11: 2.306, float('inf'): 1.960}", "", 3)]
    [InlineData("t = {10: 2.365, 11: 2.306, math.inf: 1.960}", "", 3)]
    [InlineData("std::map<int, std::map<int, double>> t = {{10, {{1, 2.365}, {2, 2.447}}}, {11, {{1, 2.306}, {2, 2.365}}}};", "--p 1,2", 4)]
    [InlineData("auto t = {{10, {{0.05, 2.365}, {0.01, 3.499}}}, {11, {{0.05, 2.306}, {0.01, 3.355}}}};", "", 4)]
    [InlineData("auto t = {{0.05, {{10, 2.365}, {11, 2.306}}}, {0.01, {{10, 3.499}, {11, 3.355}}}};", "--n 10,11", 4)]
    [InlineData("t = containers.Map([10 11], [2.365 2.306]);", "", 2)]
    [InlineData("real(8), parameter :: t(3) = (/ 2.365d0, & ! n = 10\n  & 2.306D+00, 2.262_dp /)", List, 3)]
    [InlineData("t = reshape([real(dp) :: 2.365, 2.306, 2.262, &\n 3.499, 3.355, 3.250], [3, 2])", Matrix, 6)]
    [InlineData("      DATA T / 3*0.0, 12.71D0,\nC     a comment\n     1  4.303D0,\n     &  3.182D0 /\n", "--n 1..6", 3)]
    public void AnArrayIsReadAsItsLanguageWritesIt(string code, string options, int cells) =>
        Has(Pipe(code, $"{(options.Contains("--p") ? T[..^6] : T)} {options}") is var outcome ? outcome.Text + outcome.Error : "", $"PASS: {cells} cells");

    [Theory]
    [InlineData("d = [[[0.879, 1.320], [0.697, 1.641]], [[1.077, 1.361], [0.946, 1.543]]]", "--statistic durbin-watson-lower,durbin-watson-upper --n 10,15 --p 1,2", 8)]
    [InlineData("d = {10: {1: {'dL': 0.879, 'dU': 1.320}, 2: {'dL': 0.697, 'dU': 1.641}}}", "", 4)]
    [InlineData("c = [[0.967, 0.871, 0.798], [0.906, 0.768, 0.684]]", "--statistic cochran --n 3,4 --df 1..3", 6)]
    [InlineData("chi = {2: 13.82, 3: 16.27}", "--statistic mahalanobis --n inf --alpha 0.001", 2)]
    [InlineData("c = [[0.9985, 0.9750, 0.5], [0.9669, 0.8709, 0.3333]]", "--statistic cochran --n 2,3 --df 1,2,inf", 4)]
    [InlineData("c = {2: [0.9985, 0.9750, 0.9392], 3: [0.9669, 0.8709, 0.7977]}", "--statistic cochran --df 1..3", 6)]
    [InlineData("c = {2: [0.9985, 0.9750, 0.9392], 3: [0.9669, 0.8709, 0.7977]}", "--statistic cochran --df 1..3 --n 2,3", 6)]
    [InlineData("c = {2: [0.9750, 0.9392], 3: [0.8709, 0.7977]}", "--statistic cochran --df 2,3 --n 2,3", 4)]
    [InlineData("c = {2: [0.9750, 0.9392], 3: [0.8709, 0.7977]}", "--statistic cochran --df 2,3", 4)]
    [InlineData("c = {2: [0.9750, 0.8709, 0.7679], 3: [0.9392, 0.7977, 0.6839]}", "--statistic cochran --n 2..4", 6)]
    [InlineData("d = [[0.02, 0.04], [0.02, 0.04]]", "--statistic cook --p 1 --n 200,210 --alpha 0.05,0.01", 4)]
    public void SoAreTheClassicTables(string code, string options, int cells) =>
        Has(Pipe(code, $"validate - {options}") is var outcome ? outcome.Text + outcome.Error : "", $"PASS: {cells} cells");

    [Fact]
    public void AListOfNThatRepeatsTheKeysIsNotTakenForThePositions() =>
        Pipe("t = {10: [2.365, 3.499], 11: [2.306, 3.355]}", $"{T} --n 10,11").IsRefusal("Say what its positions mean");

    [Theory]
    [InlineData("g = [0, 0, 0, 1.153, 1.463]", "0..4")]
    [InlineData("g = [1, 1, 1, 1.153, 1.463]", "0..4")]
    [InlineData("g = [None, float('nan'), -1, 1.153, 1.463]", "0..4")]
    [InlineData("g = {Double.NaN, 0.0, -1.0, 1.153, 1.463}", "3,4")]
    public void APlaceholderIsPassedOverWithANote(string code, string sizes) =>
        Has(Pipe(code, $"validate - --statistic grubbs-one-sided --n {sizes}").Prose, "PASS: 2 cells", "Passed over 3 placeholders");

    [Theory]
    [InlineData("0")]
    [InlineData("NaN")]
    [InlineData("-2.306")]
    [InlineData("2.3O6")]
    public void ButNotWhereTheCellExists(string value) => Has(Pipe($"t = [2.365, {value}, 2.262]", $"{T} {List}").Prose, "FAIL", "2 ok, 1 wrong");

    [Fact]
    public void AWrongCellHasItsLineAndColumnAndTheRightDigits()
    {
        const string Code = "// t\r\nfloat t[] = {\r\n  2.365f, 2.360f,\r\n  2.262f };";
        Line wrong = Pipe(Code, $"{T} {List} --format csv").Csv.Single(line => line["verdict"] != "ok");
        Assert.Equal(("line 3, column 11", "11", "2.306"), (wrong["place"], wrong["n"], wrong["should_read"]));
        Assert.Matches("line 3, column 11 .* 2.360 .* 2.306 ", Pipe(Code, $"{T} {List}").Prose);
    }

    [Theory]
    [InlineData("t = [2.365, 2.306, 2.262]", "--n 10..13", "t at line 1 has 3 values, but --n has 4")]
    [InlineData("t = [[2.365, 3.499],\n[2.306, 3.355, 1.5], [2.262, 3.250]]", Matrix, "has 3 × 2 or 3 (at line 2) values, but --n has 3 and --alpha has 2")]
    [InlineData("t = [[2.365, 3.499], [2.306, 3.355], [2.262, 3.250]]", List, "has 3 × 2 values, but --n has 3")]
    [InlineData("t = [2.365, 2.306, 2.262]", "", "Say what its positions mean")]
    [InlineData("t = [2.365, 2.306, 2.262]", "--n 10", "Say what its positions mean")]
    [InlineData("t = [2.365, 2 * 1.153, 2.262]", List, "the code is never run")]
    [InlineData("t = [2.365, sqrt(5.318), 2.262]", List, "the code is never run")]
    [InlineData("t = [[2.365, 3.499],\n[2.306], [2.262, 3.250]]", Matrix, "has 3 × 2 or 1 (at line 2) values")]
    [InlineData("t = [2.365, 3-0.694, 2.262]", List, "the code is never run")]
    [InlineData("t = [(10, 2.365), (11, 2.306)]", "--columns n,p,value", "--columns gives 3 roles, but the row at line 1 has 2 columns")]
    [InlineData("n,a,b\n10,2.365,3.499\n", "--alpha 0.05,0.01", "found no array")]
    [InlineData("a = [2.365, 2.306]\ndouble b[2] = {3.499, 3.355};", "--n 10,11", "--array, by name or number: (1) a at line 1, (2) b at line 2")]
    [InlineData("a = [2.365, 2.306]", "--n 10,11 --array b", "no array is called 'b'")]
    [InlineData("a = [2.365, 2.306]", "--n 1..1000000000", "the limit of 1,000,000 values")]
    public void WhatDoesNotFitIsRefusedWithBothCounts(string code, string options, string phrase) => Pipe(code, $"{T} {options}").IsRefusal(phrase);

    [Theory]
    [InlineData("a = [1.5, 2.5]\nb = [3.499, 3.355]", "b")]
    [InlineData("if x:\n  a = [1.5, 2.5]\nelse:\n  a = [3.499, 3.355]", "2")]
    [InlineData("t = {'usual': [1.5, 2.5], 'strict': [3.499, 3.355]}", "strict")]
    [InlineData("t = {'q95': [1.5, 2.5], 'q99': [3.499, 3.355]}", "q99")]
    [InlineData("      DATA A /1.5, 2.5/\n      DATA B /3.499, 3.355/\n", "B")]
    public void AnOptionChoosesAmongArrays(string code, string name) =>
        Has(Pipe(code, $"{T} --n 10,11 --alpha 0.01 --array {name}") is var outcome ? outcome.Text + outcome.Error : "", "PASS: 2 cells");

    [Fact]
    public void TheLimitsAreStated()
    {
        Pipe(new string('[', 101), $"{T} {List}").IsRefusal("the limit of 100");
        Pipe(new string(' ', 2_000_001) + "t = [2.365, 2.306, 2.262]", $"{T} {List}").IsRefusal("the limit of 2,000,000 characters");
    }

    [Theory]
    [InlineData("1000*0.0, ")]
    [InlineData("n = 1:1000, ")]
    public void RepeatsAndRangesHaveALimitToo(string item) =>
        Pipe($"t = c({string.Concat(Enumerable.Repeat(item, 101))}2.365)", $"{T} {List}").IsRefusal("the limit of 100,000 values");

    [Fact]
    public void AListInACaptionDoesNotMakeAPageSourceCode() =>
        Has(Pipe("Levels = [0.05, 0.01]\nn 0.05 0.01\n10 2.365 3.499\n", T).Prose, "PASS: 2 cells");

    [Theory]
    [InlineData("n,t (5%),t (1%)")]
    [InlineData("n,t [5 %],t [1 %]")]
    [InlineData("n (# of rows),0.05,0.01")]
    [InlineData("From a page (https://example.org)\nn,0.05,0.01")]
    [InlineData("Table 2 (continued\nn,0.05,0.01")]
    public void NorDoesABracketThatSeemsToStayOpen(string header) =>
        Has(Pipe($"{header}\n10,2.365,3.499\n15,2.179,3.055\n20,2.110,2.898\n", T).Prose, "PASS: 6 cells");

    [Fact]
    public void AMapThatWasCutShortIsStillCode() =>
        Has(Pipe("t = {\n  10: 2.365, 15: 2.179,\n  20: 2.110,\n", $"{T} --alpha 0.05").Prose, "PASS: 3 cells");

    [Fact]
    public void NoTextBreaksTheScanner()
    {
        string[] pieces =
        [
            "[", "]", "{", "}", "(", ")", "(/", "/)", ",", ",", ",", ";", ":", "=", " ", "\n", "2.365", "2.306f", "1d999", "10", "11", "0", "-", "*", "n", "c",
            "value", "None", "nan", "inf", "'", "\"", "/*", "*/", "#", "%", "!", "&", "...", "::", "data t /", "/", "matrix", "t.put", "0.05", "[2.365, 2.306]", "{10: 2.365, 11: 2.306}",
        ];
        string[] options = ["", "--n 10,11", "--n 10,11 --alpha 0.05,0.01", "--columns n,value", "--array 1"];
        Property.Check(Gen.Select(Any(pieces).Array[1, 25], Any(options)), 400, trial =>
            Assert.InRange(Pipe(string.Concat(trial.Item1), $"{T} {trial.Item2}").Code, 0, 2));
    }

    [Fact]
    public void CommentsAndLineBreaksNeverHideAMisprintOrMoveIt()
    {
        string[] right = [.. Run("table t --n 10..21 --p 1 --format csv").Csv.Select(line => line.Number("value").ToString("F3", CultureInfo.InvariantCulture))];
        string[] gaps = [",", ", ", ",\n", "f, ", "d0, &\n & ", ", // 1.5, 2.5]\n", ", /* {\n 3.5 */ ", ", # it's 4.5)\n", ", % 5.5\n", ", ! 6.5\n", ", ...\n"];
        string[] brackets = ["t = [|]", "double t[12] = {|};", "t <- c(|)", "t = (/ | /)", "t = np.array((|,))"];
        Property.Check(Gen.Select(Any(gaps).Array[11], Any(brackets), Gen.Int[0, 11]), 60, trial =>
        {
            (string[] between, string around, int wrong) = trial;
            string values = string.Concat(right.Select((value, i) => (i == wrong ? "7.777" : value) + between.ElementAtOrDefault(i)));
            string code = around.Replace("|", values);
            string[] before = code[..code.IndexOf("7.777", StringComparison.Ordinal)].Split('\n');
            Line[] lines = Pipe(code, $"{T} --n 10..21 --format csv").Csv;
            Line found = lines.Single(line => line["verdict"] != "ok");
            Assert.Equal((12, $"line {before.Length}, column {before[^1].Length + 1}", right[wrong]), (lines.Length, found["place"], found["should_read"].Replace("e0", "")));
        });
    }

    private static Gen<string> Any(string[] items) => Gen.Int[0, items.Length - 1].Select(i => items[i]);
}
