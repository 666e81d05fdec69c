using Tables.Catalogue.Cells;
using Tables.Catalogue.Statistics;
using Tables.Validation.Headers;

namespace Tables.Validation.Claims;

/// <summary>Turns a level as a table writes it into the α of our cell.</summary>
internal sealed class Levels(Sources sources, Assumptions options, Ledger ledger)
{
    private const string Converted = "Confidence levels were turned into α: 95% is 0.05.";
    private const string Obstacle = "its levels look like confidence levels, but the values are not those of 1 − α";
    private const string Remedy = "Head the columns with α itself, as in α = 0.05";

    public double Alpha(Measure measure, Place place)
    {
        Said<Level?> said = sources.Find(Fact.Level, place);
        double share = place.Column.IsHalf ? 0.5 : 1;
        if (said.Value is not { } level)
        {
            ledger.Doubt(Doubts.Level);
            ledger.Remark("The file does not give α, so 0.05 was assumed; --alpha sets it.");
            return 0.05 * share;
        }

        double alpha = AsAlpha(level, measure) * (said.IsFromFile ? SidesFactor(measure, place) : 1);
        return share * place.Checked(alpha, Check, said.ColumnAt(place));
    }

    // A two-tailed table at the least α has half of it in each row.
    private static double Check(double alpha) =>
        alpha is >= Domain.LeastAlpha / 2 and < Domain.LeastAlpha ? alpha : Domain.Alpha(alpha, "α");

    // The subtraction must not leave 0.050000000000000044.
    public static double Complement(double share) => (double)(1 - (decimal)share);

    private double SidesFactor(Measure measure, Place place)
    {
        Sides? sides = sources.Find(Fact.Sides, place).Value;
        if (sides == Sides.One && measure.IsSigned && options.Facts.Tail is null)
        {
            ledger.Remark($"The file's levels are for one side of {measure.Name}, "
                + "so they were doubled for its absolute value; --tail upper takes them as they stand.");
            return 2;
        }

        if (sides == Sides.Two && measure.IsForOneEnd)
        {
            ledger.Remark("The file's levels are for two ends, so they were halved for one.");
            return 0.5;
        }

        return 1;
    }

    private double AsAlpha(Level level, Measure measure)
    {
        if (options.Reading.HasFlag(Reading.LevelsAreCumulative))
        {
            ledger.Remark("The levels were read as the probability below each value, which the values bear out.");
            return Complement(level.Value);
        }

        if (level.Kind == LevelKind.Alpha || level.Value >= 1)
        {
            return level.Value;
        }

        if (level.Kind == LevelKind.Confidence)
        {
            ledger.Remark(Converted);
            return Complement(level.Value);
        }

        bool isConfidence = !options.Reading.HasFlag(Reading.HighLevelsAreAlpha);
        ledger.Guess(
            isConfidence ? Converted : "Levels above one half were read as α itself, which their values bear out.",
            Reading.HighLevelsAreAlpha | (measure.Exact is SamplingLaw ? Reading.LevelsAreCumulative : Reading.Usual),
            measure.IsEveryday ? null : new(Obstacle, Remedy));
        return isConfidence ? Complement(level.Value) : level.Value;
    }
}
