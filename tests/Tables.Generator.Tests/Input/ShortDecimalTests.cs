using System.Globalization;
using CsCheck;
using Tables.Input.Syntax;

namespace Tables.Generator.Tests.Input;

public sealed class ShortDecimalTests
{
    [Fact]
    public void WhatItReadsHasTheFrameworksBits() => Property.Check(Gen.String[Gen.Char["0123456789000999.-"], 0, 21], 50_000, text =>
    {
        bool isNumber = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double expected);
        Assert.True(!ShortDecimal.TryRead(text, out double value) || (isNumber && BitConverter.DoubleToInt64Bits(expected) == BitConverter.DoubleToInt64Bits(value)), text);
    });
}
