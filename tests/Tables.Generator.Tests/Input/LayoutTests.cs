using ClosedXML.Excel;
using static Tables.Generator.Tests.Input.Twelve;

namespace Tables.Generator.Tests.Input;

/// <summary>From rows to the table's extent and headings.</summary>
public class LayoutTests
{
    [Theory]
    [InlineData("name,x,z,y\n-,[cm],(kg),g/m2", "{0},{1},{2},{3}", "name¦x¦z¦y")]
    [InlineData("name,x,z,y\nunit,cm,kg,g\nPlot name,Height,Mass,Yield", "{0},{1},{2},{3}", "name¦x¦z¦y")]
    [InlineData("name,x,z,y\n,-,-,-", "{0},{1},{2},{3}", "name¦x¦z¦y")]
    [InlineData(",size,,harvest\nname,x,z,y", "{0},{1},{2},{3}", "name¦x¦z¦y")]
    [InlineData("name,size,,y\n,x,z,", "{0},{1},{2},{3}", "name¦x¦z¦y")]
    [InlineData("name,size,,harvest\n,x,z,y", "{0},{1},{2},{3}", "name¦x¦z¦y")]
    [InlineData(",2019,2020,\nname,x,x,y", "{0},{1},{2},{3}", "name¦2019 x¦2020 x¦y")]
    [InlineData("name,2019,2020,y", "{0},{1},{2},{3}", "name¦2019¦2020¦y")]
    [InlineData("response,y\nrows,12\n\nname,x,z,y", "{0},{1},{2},{3}", "name¦x¦z¦y")]
    [InlineData("Study,,,\n,x,z,y", "{4},{1},{2},{3}", "¦x¦z¦y")]
    [InlineData("x,z,y,,,", "{1},{2},{3},,", "x¦z¦y¦¦¦")]
    [InlineData("x,z,y", "{1},{2},{3},", "x¦z¦y")]
    [InlineData("x,z,y", "{4}07,{1},{2},{3}", "¦x¦z¦y")]
    [InlineData("x\tz\ty", "r{4}\t{1}\t{2}\t{3}", "¦x¦z¦y")]
    [InlineData("# y against x\n# made in 2024\n# x z y\n# (cm) (kg) (g)", "{1} {2} {3}", "x¦z¦y")]
    [InlineData("#y x z", "{3} {1} {2}", "y¦x¦z")]
    [InlineData("# y,x,z", "{3},{1},{2}", "# y¦x¦z")]
    [InlineData("#\tx\tz\ty", "{1}\t{2}\t{3}", "x¦z¦y")]
    [InlineData("#,x,z,y", "{4},{1},{2},{3}", "#¦x¦z¦y")]
    [InlineData("x z y\n---- ---- ----", "{1} {2} {3}", "x¦z¦y")]
    [InlineData("x z y\ncm kg g", "{1} {2} {3}", "x¦z¦y")]
    public void AHeaderIsFoundInAnyOfItsShapes(string header, string pattern, string names)
    {
        Assert.Equal(names, Stages.Headings(Saved(header, pattern)));
        Assert.Equal(Right, Diagnose(Saved(header, pattern)).Fit);
    }

    [Fact]
    public void ANameThatStandsTwiceTakesItsGroup()
    {
        string file = Saved(",before,,after\nname,x,y,y", "{0},{1},{2},{3}");
        Diagnose(file).IsRefusal("Choose from 'before y', 'after y'");
        Assert.Equal(Right, Pipe(file, "diagnose - --format json --response", "after y").Fit);
    }

    [Fact]
    public void EveryLineThatIsNotDataIsReported() => Has(
        Diagnose("A study\n" + Saved("name,x,z,y\n,cm,kg,g", i => "{0},{1},{2},{3}" + (i == 4 ? ",redo\n# paused" : "")) + "\nSource: Smith, 2020\n").Error,
        "line 1 'A study'", "line 3 'cm kg g'", "line 8 'redo'", "line 9 '# paused'", "line 18 'Source: Smith 2020'");

    [Theory]
    [InlineData("Smith, J,6.4,8,10.6")]
    [InlineData("plot 13,6,4,8,10.6")]
    public void ALastRowWhoseFieldsHaveMovedIsNoFootnote(string row) => Diagnose(Clean + row).IsRefusal("line 14 has 5 fields");

    [Theory]
    [InlineData("\"")]
    [InlineData("\"\"\"\"")]
    [InlineData("〃")]
    public void ADittoMarkRepeatsTheCellAbove(string mark)
    {
        Assert.Equal(WithSites, Diagnose(Saved("site,x,z,y", i => (i % 4 == 0 ? "{5}" : mark) + ",{1},{2},{3}")).Fit);
        Assert.Equal(WithSites, Diagnose(Saved("x,z,y,site", i => "{1},{2},{3}," + (i % 4 == 0 ? "{5}" : mark))).Fit);
    }

    [Fact]
    public void AGroupWrittenOnceIsFilledDownOnlyOnRequest()
    {
        string file = Saved("site,x,z,y", i => (i % 4 == 0 ? "{5}" : "") + ",{1},{2},{3}");
        Diagnose(file).IsRefusal("--fill-down 'site'");
        Assert.Equal(WithSites, Diagnose(file, "--fill-down site").Fit);
    }

    [Fact]
    public void AWorkbookMayMergeItsHeadings()
    {
        using XLWorkbook workbook = new();
        IXLWorksheet sheet = workbook.AddWorksheet();
        sheet.Cell("A1").InsertData(Saved("name,size,,y\n,x,z,", "{0},{1},{2},{3}").TrimEnd().Split('\n').Select(line => line.Split(',')));
        Array.ForEach(["A1:A2", "B1:C1", "D1:D2"], range => sheet.Range(range).Merge());
        using MemoryStream stream = new();
        workbook.SaveAs(stream);
        Assert.Equal(Right, Pipe(stream.ToArray(), "diagnose - --response y --predictors x,z --format json").Fit);
    }
}
