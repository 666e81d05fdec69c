using Tables.Catalogue.Wording;
using static Tables.Generator.Tests.Input.Twelve;

namespace Tables.Generator.Tests.Input;

/// <summary>From text to rows.</summary>
public class RowTests
{
    [Theory]
    [InlineData("a,b,c\n1,\"two\nlines\",3\n4,x,6", "a¦b¦c", "1¦two\nlines¦3", "4¦x¦6")]
    [InlineData("a,b,c\n1,\"High St, 5\nLeeds, UK\",3\n4,x,6", "a¦b¦c", "1¦High St, 5\nLeeds, UK¦3", "4¦x¦6")]
    [InlineData("a,b,c\n1,2,\"\nnote\"\n4,5,x", "a¦b¦c", "1¦2¦note", "4¦5¦x")]
    [InlineData("a,b\n\"say \"\"no\"\"\",1\n\"C:\\dir\\\",2", "a¦b", "say \"no\"¦1", "C:\\dir\\¦2")]
    [InlineData("a,b\n\"5\\\"\",1\n\"6\\\", long\",2", "a¦b", "5\"¦1", "6\", long¦2")]
    [InlineData("a,b\n5\" pipe,1\n6\" pipe,2", "a¦b", "5\" pipe¦1", "6\" pipe¦2")]
    [InlineData("a,b,c\nx,y,1\n\",\",2", "a¦b¦c", "x¦y¦1", "\"¦\"¦2")]
    [InlineData("a|b\n1|2\n3|4", "a¦b", "1¦2", "3¦4")]
    [InlineData("# T\n\na | b\n:-- | --:\n**x\\|y** | 1\n`z` | |", "# T", "", "a¦b", "x|y¦1", "z¦¦")]
    [InlineData("+---+---+\n| a | b |\n+---+---+\n| - | - |\n| 1 | 2 |\n+---+---+", "a¦b", "-¦-", "1¦2")]
    [InlineData(" a | b\n---+---\n 1 | 2\n(1 row)", "a¦b", "1¦2", "(1 row)")]
    [InlineData("""{"a":{"0":1,"1":2,"2":3},"b":{"2":6,"0":4}}""", "a¦b", "1¦4", "2¦", "3¦6")]
    [InlineData("""{"0":{"a":1,"b":2},"1":{"b":4,"a":3}}""", "¦a¦b", "0¦1¦2", "1¦3¦4")]
    [InlineData("""{"p":{"a":"u","b":2},"q":{"b":4,"a":"v"}}""", "¦a¦b", "p¦u¦2", "q¦v¦4")]
    [InlineData("""{"a":[NaN,1,-Infinity],"b":["NaN, he said",Infinity , NaN]}""", "a¦b", "NaN¦NaN, he said", "1¦Infinity", "-Infinity¦NaN")]
    [InlineData("""[{"a":1,"size":{"x":2,"z":3}},{"size":{"z":6,"x":5},"a":4}]""", "a¦size.x¦size.z", "1¦2¦3", "4¦5¦6")]
    [InlineData("{\"a\":1,\"m\":{\"x\":NaN}}\n{\"a\":2,\"m\":{\"x\":3}}", "a¦m.x", "1¦NaN", "2¦3")]
    [InlineData("// made today\n[{\"a\":1,\"b\":2}]", "a¦b", "1¦2")]
    public void TextBecomesItsRows(string text, params string[] rows) => Assert.Equal(rows, Stages.Rows(text));

    [Fact]
    public void ABareWordMayStraddleTheBuffer()
    {
        string[] rows = Stages.Rows("[" + string.Join(',', Enumerable.Repeat("[-Infinity,NaN]", 300_000)) + "]");
        Assert.Equal(Enumerable.Repeat("-Infinity¦NaN", 300_000), rows.Skip(1));
    }

    [Theory]
    [InlineData("""[{"y":1,"x":2,"y":3}]""", "key 'y' twice")]
    [InlineData("""{"x":{"0":1},"y":[1]}""", "cannot be joined")]
    [InlineData("""[{"x":1,"y":2},[3,4]]""", "mixes records")]
    public void JsonThatIsNoTableIsRefused(string text, string phrase) => Diagnose(text).IsRefusal(phrase);

    [Theory]
    [InlineData("name,x,z,y", "{0},{1},{2},{3}", "\"{0},{1},{2},{3}", "{0}\",{1},{2},{3}")]
    [InlineData("x;z;y;name", "{1};{2};{3};{0}", "{1};{2};{3};\"{0}", "{1};{2};{3};\"{0}")]
    [InlineData("x z y name", "{1} {2} {3} p{4}", "{1} {2} {3} \"p{4}", "{1} {2} {3} p{4}\"")]
    public void AQuotationMarkMayNotSwallowRecords(string header, string plain, string opens, string closes)
    {
        string file = Saved(header, i => i switch { 2 => opens, 3 => closes, _ => plain });
        Diagnose(file).IsRefusal("line 4 opens a quotation mark that would swallow line 5");
        Assert.Equal(Right, Diagnose(file, "--quotes text").Fit);
        Has(Diagnose(file, "--quotes strict") is { Code: 0 } strict ? strict.Fit : "n=11", "n=11");
    }

    [Theory]
    [InlineData("title")]
    [InlineData("Line 7 of 9")]
    public void ExactlyAsManyTitleLinesAsTheLimitAreRead(string title)
    {
        string Titled(int lines, string table) => string.Concat(Enumerable.Repeat(title + "\n", lines)) + table;
        Assert.Equal(Right, Diagnose(Titled(1000, Clean)).Fit);
        Diagnose(Titled(1001, Clean)).IsRefusal("1,000 lines");
        Has(Pipe(Titled(1000, "n,p,t\n10,1,2.365\n10,2,2.447\n"), "validate -").Text, "PASS");
        Pipe(Titled(1001, "n,p,t\n10,1,2.365\n10,2,2.447\n"), "validate -").IsRefusal("1,000 lines");
    }

    [Fact]
    public void SoIsAFileAtEachOtherLimit()
    {
        void Holds(int limit, string phrase, Func<int, string> file)
        {
            Assert.NotEmpty(Stages.Rows(file(limit)));
            Has(Assert.Throws<InputException>(() => Stages.Rows(file(limit + 1))).Message, phrase);
        }

        Holds(100_000, "100,000 characters", size => $"x,y\n1,2\n3,{new string('a', size)}\n");
        Holds(100_000, "100,000 characters", size => $"x,y\n1,2\n3,\"{new string('a', size - 2)}\nb\"\n");
        Holds(16_384, "16,384 columns", size => $"x,y\n1,2\n3{new string(',', size - 1)}\n");
        Holds(16_384, "16,384 columns", size => $"|x|y|\n|--|--|\n|{string.Concat(Enumerable.Repeat("1|", size))}\n");
        Holds(1 << 20, "1 MB", size => $"[{{\"y\":\"{new string('a', size)}\"}}]");
        Holds(32, "depth of 32", size => new string('[', size) + "1" + new string(']', size));
    }
}
