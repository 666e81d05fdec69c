using System.Globalization;
using ClosedXML.Excel;
using Tables.Input.Syntax;
using static Tables.Generator.Tests.Input.Twelve;

namespace Tables.Generator.Tests.Input;

/// <summary>From columns to their types and roles.</summary>
public class ColumnTests
{
    [Theory]
    [InlineData("(1.2)", -1.2)]
    [InlineData("1.2-", -1.2)]
    [InlineData("($1,200.50)", -1200.5)]
    [InlineData("$ (3.5)", -3.5)]
    [InlineData("-₹1,00,000", -1e5)]
    [InlineData("R$ 5", 5.0)]
    [InlineData("12 zł", 12.0)]
    [InlineData("CHF 1'250.5", 1250.5)]
    [InlineData("(12.5%)", -0.125)]
    [InlineData("$ -", 0.0)]
    [InlineData("٣٫٥", 3.5)]
    [InlineData("1.5D+02", 150.0)]
    [InlineData("(-1.2)", null)]
    [InlineData("(1.2", null)]
    [InlineData("-1.2-", null)]
    [InlineData("$5€", null)]
    [InlineData("1-2", null)]
    public void NumbersAreReadAsAccountantsWriteThem(string text, double? value) => Assert.Equal(value, NumberSyntax.Read(text, '.')?.Value);

    [Theory]
    [InlineData("1970-01-11", 10)]
    [InlineData("1970/1/11 12:00", 10.5)]
    [InlineData("1970-01-11T06:00:00-06:00", 10.5)]
    [InlineData("11.01.1970", 10)]
    [InlineData("11-Jan-70", 10)]
    [InlineData("11JAN1970", 10)]
    [InlineData("January 11, 1970 6:00 PM", 10.75)]
    [InlineData("1970-02", 31)]
    public void DatesAreDays(string text, double days) => Assert.Equal(days, TimeSyntax.Days(text, DateOrder.DayFirst));

    [Theory]
    [InlineData("name,x,z,y", "{0},{1}kg,{2} m²,{3} °C", "in the unit 'm²'")]
    [InlineData("x,z,y", "{1} kg,{2} days,{3} g", "in the unit 'day'")]
    [InlineData("name,x,z,y", "{0},¥{1},{2}:00:00,{3}", "seconds")]
    [InlineData("id,x,z,y", "{4}07,{1},{2},{3}", "serial number")]
    [InlineData("Sample No.,x,z,y", "{4},{1},{2},{3}", "serial number")]
    [InlineData("code,x,z,y", "2021-0{4}A,{1},{2},{3}", "a different code in every row")]
    [InlineData("when,x,z,y", "{4}/3/2025,{1},{2},{3}", "holds dates")]
    [InlineData("name,x,z,y,blank", "{0},{1},{2},{3},", "'blank' is empty")]
    public void WhatWasDoneWithAColumnIsReported(string header, string pattern, string note)
    {
        Outcome outcome = Diagnose(Saved(header, pattern));
        Assert.Equal(Right, outcome.Fit);
        Has(outcome.Error, note);
    }

    [Theory]
    [InlineData("{1} kg", "{1} g", "line 5, column 2: '10.5 g'")]
    [InlineData("${1}", "€{1}", "another currency")]
    [InlineData("{1} ± 0.1", "{1} ± 0.2", "'6.1 ± 0.1' in the column 'x' is not a number")]
    [InlineData("<{1}", "{1}", "--factors")]
    [InlineData("{1}", "-", "--missing")]
    [InlineData("{2}:30", "1:02:03", "'1:02:03'")]
    public void DigitsNeverBecomeALabelInSilence(string usual, string fourth, string phrase) =>
        Diagnose(Saved("name,x,z,y", i => "{0}," + (i == 3 ? fourth : usual) + ",{2},{3}")).IsRefusal(phrase);

    [Theory]
    [InlineData("*", "")]
    [InlineData(".b", "")]
    [InlineData("#NULL!", "")]
    [InlineData("#NV", "")]
    [InlineData("None", "")]
    [InlineData("-999.00", "--missing -999")]
    [InlineData("n.d.", "--missing 99,N.D.")]
    public void MissingValuesHaveManyCodes(string code, string options)
    {
        Assert.Equal(WithoutFourth, Diagnose(Clean.Replace("10.5,15", code + ",15"), options).Fit);
        Assert.Equal(WithoutFourth, Diagnose(Clean.Replace("17.7", code), options).Fit);
    }

    [Fact]
    public void AnUndeclaredCodeGetsAWarning() => Has(Diagnose(Clean.Replace("17.7", "-999")).Error, "--missing=-999");

    [Fact]
    public void WhereDayAndMonthCouldBeSwappedTheUserIsAsked()
    {
        string Fit(string date, string options = "") => Diagnose(Saved("d,x,z,y", date + ",{1},{2},{3}"), $"--predictors d,x {options}").Fit;
        Diagnose(Saved("d,x,z,y", "{4}/03/2025,{1},{2},{3}"), "--predictors d,x").IsRefusal("line 2, column 1: '1/03/2025'");
        Assert.Equal(Fit("2025-03-{4}"), Fit("{4}/03/2025", "--dates dmy"));
        Assert.Equal(Fit("2025-{4}-03"), Fit("{4}/03/2025", "--dates mdy"));
        Assert.Equal(Fit("2025-03-{2}"), Fit("03/{2}/2025"));
    }

    [Theory]
    [InlineData("h:mm:ss")]
    [InlineData("mm:ss.0")]
    [InlineData("[h]:mm")]
    public void AWorkbooksDurationsAreSecondsInAnyFormat(string format)
    {
        using XLWorkbook workbook = new();
        IXLWorksheet sheet = workbook.AddWorksheet();
        double[] seconds = [61.5, 3600, 86_399, 90_000];
        (sheet.Cell("A1").Value, sheet.Cell("B1").Value) = ("x", "y");
        sheet.Cell("A2").InsertData(seconds.Select((time, i) => new[] { time / 86_400, i * i }));
        sheet.Range("A2:A5").Style.NumberFormat.Format = format;
        using MemoryStream stream = new();
        workbook.SaveAs(stream);
        Assert.Equal(seconds, Stages.Model(stream.ToArray()).Terms[1].Values);
    }

    [Fact]
    public void NamingAColumnPutsItIn()
    {
        string file = Saved("Obs,x,z,y,code", i => "{4},{1},{2},{3}," + (i / 4).ToString(CultureInfo.InvariantCulture) + (i % 2 == 0 ? ".0" : ""));
        Has(Diagnose(file, "--predictors Obs,x,z").Fit, "p=3");
        Assert.Equal(WithSites, Diagnose(file, "--predictors x,z --factors code").Fit);
        Diagnose(file, "--factors Obs").IsRefusal("The column 'Obs' has 12 levels");
        Has(Diagnose(file, "--predictors x").Error, "Columns not in the model: Obs, z, code.");
    }

    [Fact]
    public void AYearThatCountsUpIsAPredictor() => Has(Diagnose(Saved("year,x,z,y", i => $"{2000 + i}," + "{1},{2},{3}")).Fit, "p=3");

    [Theory]
    [InlineData("Ås", "A\u030As")]
    [InlineData("Việt", "VIE\u0302\u0323T")]
    [InlineData("한", "\u1112\u1161\u11AB")]
    [InlineData("New York", "new\u00A0 york")]
    public void SpellingsOfOneWordAreOneLevel(string one, string other)
    {
        Outcome outcome = Diagnose(Saved("site,x,z,y", i => (i > 3 ? "{5}" : i % 2 == 0 ? one : other) + ",{1},{2},{3}"));
        Assert.Equal(WithSites, outcome.Fit);
        Has(outcome.Error, "taken as one level");
    }

    [Fact]
    public void GenotypesAreNotMerged()
    {
        string[] genotypes = ["AA", "Aa", "aa"];
        string file = Saved("gene,x,z,y", i => genotypes[i / 4] + ",{1},{2},{3}");
        Diagnose(file).IsRefusal("letter case");
        Assert.Equal(WithSites, Diagnose(file, "--case-sensitive").Fit);
    }

    [Fact]
    public void TooFewRowsAreBlamedOnTheirColumn() =>
        Diagnose(Saved("x,z,y,depth", i => "{1},{2},{3}," + (i < 3 ? "{4}.5" : ""))).IsRefusal("'depth' lacks 9");

    [Theory]
    [InlineData("a,y\nu,low\nv,high\nu,mid\nv,low\n", "line 2, column 2: 'low'")]
    [InlineData("a;y\nu;yes\nv;no\nu;no\nv;yes\n", "yes-or-no response")]
    public void AFileOfWordsIsNotSaidToBeEmpty(string file, string phrase) => Diagnose(file).IsRefusal(phrase);
}
