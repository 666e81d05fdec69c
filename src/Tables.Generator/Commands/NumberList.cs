using System.Globalization;
using Tables.Generator.Documents;
using Tables.Generator.Hosting;

namespace Tables.Generator.Commands;

/// <summary>A list such as <c>5..30,40,100..1000:50</c>. Its length is known before it is expanded, so a huge one is refused at once.</summary>
internal sealed class NumberList
{
    private readonly List<(double First, double Last, double Step, double Count)> runs = [];
    private readonly string option;

    public NumberList(string text, string option)
    {
        this.option = option;
        foreach (string item in text.Split(',', StringSplitOptions.TrimEntries))
        {
            string[] stepped = item.Split(':'), ends = stepped[0].Split("..");
            if (item.Length == 0 || item.Contains("...", StringComparison.Ordinal) || stepped.Length > ends.Length || ends.Length > 2 || ends.Concat(stepped.Skip(1)).Any(part => Parse(part) is null))
            {
                throw new InputException($"{option}: {Plain.Quote(item)} is not a number or a range. A list is like 5..30,40,100..1000:50.");
            }

            double first = One(ends[0], option), last = One(ends[^1], option), step = stepped.Length > 1 ? One(stepped[1], option) : 1;
            if (ends.Length == 2 && !(first <= last && step > 0 && double.IsFinite(first + last + step)))
            {
                throw new InputException($"{option}: the range {Plain.Quote(item)} must run upwards between finite ends, in steps above 0.");
            }

            if (first < last && stepped.Length == 1 && !double.IsInteger(first))
            {
                throw new InputException($"{option}: the range {Plain.Quote(item)} needs a step, as in 0.01..0.1:0.01.");
            }

            runs.Add((first, last, step, first == last ? 1 : Math.Floor(Tidy((last - first) / step, 12)) + 1));
        }
    }

    public double Count => runs.Sum(run => run.Count);

    /// <summary>One number, which may be written as 5%, 1e6 or inf.</summary>
    public static double One(string text, string option) => Parse(text) ?? throw new InputException($"{option}: {Plain.Quote(text)} is not a number.");

    /// <summary>Checks the ends of each range alone, which is quick however long the list is.</summary>
    public NumberList Checked<T>(Func<double, string, T> check)
    {
        runs.ForEach(run => _ = (check(run.First, option), check(run.Last, option)));
        return this;
    }

    /// <summary>The values in the order given, without repeats.</summary>
    public T[] Expand<T>(Func<double, string, T> check)
    {
        var values = new T[(int)Count];
        (int length, double highest, bool ascending) = (0, double.NegativeInfinity, true);
        foreach ((double first, double last, double step, double count) in runs)
        {
            (ascending, highest) = (ascending && first > highest, last);
            for (int i = 0; i < count; i++)
            {
                double value = first + (i * step);
                values[length++] = check(i == 0 || double.IsInteger(value) ? value : Tidy(value, 14), option);
            }
        }

        return ascending ? values : [.. values.Distinct()];
    }

    // Steps such as 0.01 are inexact in binary, and their rounding must not show.
    private static double Tidy(double value, int digits) => double.Parse(value.ToString("e" + digits, CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    private static double? Parse(string text) => text.Trim().ToLowerInvariant() switch
    {
        "inf" or "infinity" or "∞" => double.PositiveInfinity,
        [.. var number, '%'] => Parse(number) is { } percent ? Tidy(percent / 100, 14) : null,
        var plain => double.TryParse(plain, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) && double.IsFinite(value) ? value : null,
    };
}
