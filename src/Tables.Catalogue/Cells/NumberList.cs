using System.Globalization;
using Tables.Catalogue.Wording;

namespace Tables.Catalogue.Cells;

/// <summary>A list such as <c>5..30,40,100..1000:50</c>. Its length is known before it is expanded, so a huge one is refused at once.</summary>
internal sealed class NumberList(string text, string option)
{
    private readonly Run[] runs =
        [.. text.Split(',', StringSplitOptions.TrimEntries).Select(item => ReadRun(item, option))];

    public double Count => runs.Sum(run => run.Count);

    /// <summary>The highest end of any of its ranges.</summary>
    public double Largest => runs.Max(run => run.Last);

    /// <summary>One number, which may be written as 5%, 1e6 or inf.</summary>
    public static double One(string text, string option) =>
        Parse(text) ?? throw new InputException($"{option}: {Plain.Quote(text)} is not a number.");

    /// <summary>Checks the ends of each range alone, which is quick however long the list is.</summary>
    public NumberList Checked<T>(Func<double, string, T> check)
    {
        foreach (Run run in runs)
        {
            check(run.First, option);
            check(run.Last, option);
        }

        return this;
    }

    /// <summary>The values in the order given, without repeats.</summary>
    public T[] Expand<T>(Func<double, string, T> check)
    {
        bool ascends = runs.Zip(runs.Skip(1)).All(pair => pair.Second.First > pair.First.Last);
        return ascends ? WithRepeats(check) : [.. WithRepeats(check).Distinct()];
    }

    public T[] WithRepeats<T>(Func<double, string, T> check)
    {
        var values = new T[(int)Count];
        int length = 0;
        foreach (Run run in runs)
        {
            for (int i = 0; i < run.Count; i++)
            {
                double value = run.First + (i * run.Step);
                values[length++] = check(i == 0 || double.IsInteger(value) ? value : Tidy(value, 14), option);
            }
        }

        return values;
    }

    private static Run ReadRun(string item, string option)
    {
        string[] stepped = item.Split(':');
        string[] ends = stepped[0].Split("..");
        bool hasShape = !item.Contains("...", StringComparison.Ordinal)
            && ends.Length <= 2
            && stepped.Length <= ends.Length;
        if (!hasShape || ends.Concat(stepped.Skip(1)).Any(part => Parse(part) is null))
        {
            throw new InputException($"{option}: {Plain.Quote(item)} is not a number or a range. A list is like 5..30,40,100..1000:50.");
        }

        double first = One(ends[0], option);
        double last = One(ends[^1], option);
        double step = stepped.Length > 1 ? One(stepped[1], option) : 1;
        bool runsUpwards = first <= last && step > 0 && double.IsFinite(first + last + step);
        if (ends.Length == 2 && !runsUpwards)
        {
            throw new InputException($"{option}: the range {Plain.Quote(item)} must run upwards between finite ends, in steps above 0.");
        }

        if (first < last && stepped.Length == 1 && !double.IsInteger(first))
        {
            throw new InputException($"{option}: the range {Plain.Quote(item)} needs a step, as in 0.01..0.1:0.01.");
        }

        return new Run(first, last, step, first == last ? 1 : Math.Floor(Tidy((last - first) / step, 12)) + 1);
    }

    // Steps such as 0.01 are inexact in binary, and their rounding must not show.
    private static double Tidy(double value, int digits) =>
        double.Parse(value.ToString("e" + digits, CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    private static double? Parse(string text) => text.Trim().ToLowerInvariant() switch
    {
        "inf" or "infinity" or "∞" => double.PositiveInfinity,
        [.. var number, '%'] => Parse(number) is { } percent ? Tidy(percent / 100, 14) : null,
        var plain when double.TryParse(plain, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) && double.IsFinite(value) => value,
        _ => null,
    };

    private readonly record struct Run(double First, double Last, double Step, double Count);
}
