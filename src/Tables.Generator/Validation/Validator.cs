using Tables.Catalogue.Wording;
using Tables.Generator.Input;
using Tables.Generator.Validation.Claims;
using Tables.Generator.Validation.Headers;

namespace Tables.Generator.Validation;

/// <summary>From a file to the claims that it makes.</summary>
internal static class Validator
{
    private const int Probes = 60;

    /// <summary>Where the file leaves a reading open, it is taken only if most of the values bear it out.</summary>
    public static List<Claim> ClaimsOf(InputFile file, Assumptions options, Judge judge)
    {
        bool IsBorneOut(ClaimReader reader)
        {
            Claim[] sample = Explanation.Spread(reader.Claims, reader.Obstacle is null ? 0 : Probes);
            return reader.Obstacle is null || 2 * sample.Count(claim => judge.Decide(claim) is { Holds: true } or { IsNearMiss: true }) > sample.Length;
        }

        file.Numbers.ExpectsDecimals = true;
        ClaimReader usual = new(file, options);
        ClaimReader chosen = IsBorneOut(usual) ? usual : new ClaimReader(file, options with { HighLevels = LevelKind.Alpha });
        if (chosen != usual && !IsBorneOut(chosen))
        {
            throw new InputException($"the table cannot be checked: {usual.Obstacle}.");
        }

        chosen.Report();
        return chosen.Claims;
    }
}
