using System.Globalization;
using System.Text.RegularExpressions;
using Tables.Catalogue.Wording;
using Tables.Input;
using Tables.Input.Rows;
using Tables.Validation.Claims;
using Tables.Validation.Code;
using Tables.Validation.Faults;
using Tables.Validation.Judging;

namespace Tables.Validation.Correction;

/// <summary>A user's text, and where its wrong numbers stand.</summary>
internal sealed partial class CorrectedText
{
    private readonly InputFile file;
    private readonly Assessment found;

    public CorrectedText(byte[] bytes, InputFile file, Assessment found)
    {
        (this.file, this.found) = (file, found);
        Text = file.Encoding.GetString(bytes);
        if (!file.Encoding.GetBytes(Text).AsSpan().SequenceEqual(bytes))
        {
            throw new InputException($"its bytes would not survive being written again as {file.Encoding.WebName}; save it as UTF-8");
        }

        Claim[] wrong = [.. found.Verdicts.Where(verdict => !verdict.Holds).Select(verdict => verdict.Claim)];
        Places = found.Table is SourceCode ? Locator.InCode(Text, wrong) : Locator.InTable(Text, file, wrong);
    }

    public string Text { get; }

    public IReadOnlyDictionary<Claim, WrittenNumber> Places { get; }

    public byte[] Bytes()
    {
        WrittenNumber PlaceOf(Verdict verdict) => Places.GetValueOrDefault(verdict.Claim)
            ?? throw new InputException($"{found.Table.Place(verdict.Claim.Row, verdict.Claim.Column)} has no plain digits of its own to replace");
        string mark = found.Table is not SourceCode && file.Numbers.HasDecimalCommas ? "," : ".";
        Edit EditOf(Verdict verdict) => new(PlaceOf(verdict), found.Right.For(verdict, mustHold: true) is { } right
            ? PlaceOf(verdict).Respell(verdict.Claim.Given, right, mark)
            : found.Table is JsonTable ? "null" : "-");

        IEnumerable<Edit> edits = found.Table is SourceCode
            ? found.Verdicts.GroupBy(verdict => (verdict.Claim.Row, verdict.Claim.Column))
                .Where(same => same.Any(verdict => !verdict.Holds))
                .Select(same => WrittenOut([.. same.Select(verdict => verdict.Holds ? null : EditOf(verdict))]))
            : found.Verdicts.Where(verdict => !verdict.Holds).Select(EditOf).Select(InQuotesIfNeeded);
        return file.Encoding.GetBytes(Edit.Apply(Text, edits));
    }

    /// <summary>A bare 0 in a file parted by commas needs quotation marks once it has a decimal comma.</summary>
    private Edit InQuotesIfNeeded(Edit edit) =>
        found.Table.Separator == ',' && edit.Text.Contains(',', StringComparison.Ordinal) && Text[Math.Max(0, edit.Start - 1)] is ',' or '\n'
            ? edit with { Text = $"\"{edit.Text}\"" }
            : edit;

    /// <summary>Fortran's 3*2.262 stands for three values, which must now be written one by one.</summary>
    /// <param name="edits">One for each cell that a number stands for, or null where it is right.</param>
    private Edit WrittenOut(Edit?[] edits)
    {
        Edit first = edits.OfType<Edit>().First();
        if (RepeatBefore().Match(Text, first.Start) is not { Success: true } repeat)
        {
            return first;
        }

        // Any more than the cells are placeholders, and come first.
        int placeholders = int.Parse(repeat.Groups[1].Value, CultureInfo.InvariantCulture) - edits.Length;
        string old = Text[first.Start..first.End];
        string suffix = Suffix().Match(Text, first.End).Value;
        IEnumerable<string> values = Enumerable.Repeat(old, Math.Max(0, placeholders)).Concat(edits.Select(edit => edit?.Text ?? old));
        return new Edit(repeat.Index, first.End, string.Join(suffix + ", ", values));
    }

    [GeneratedRegex(@"([0-9]{1,4}) ?\* ?\G", RegexOptions.RightToLeft)]
    private static partial Regex RepeatBefore();

    [GeneratedRegex(@"\G\w*")]
    private static partial Regex Suffix();
}
