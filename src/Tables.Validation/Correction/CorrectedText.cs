using System.Globalization;
using System.Text.RegularExpressions;
using Tables.Catalogue.Wording;
using Tables.Input;
using Tables.Input.Rows;
using Tables.Validation.Claims;
using Tables.Validation.Code;
using Tables.Validation.Found;
using Tables.Validation.Scanning;

namespace Tables.Validation.Correction;

/// <summary>A user's text, and where its wrong numbers stand.</summary>
internal sealed partial class CorrectedText
{
    private readonly InputFile file;
    private bool? hasDecimalCommas;

    public CorrectedText(InputFile file)
    {
        this.file = file;
        byte[] bytes = CorrectedFile.BytesOf(file);
        Text = file.Encoding.GetString(bytes);
        if (!file.Encoding.GetBytes(Text).AsSpan().SequenceEqual(bytes))
        {
            throw new InputException($"its bytes would not survive being written again as {file.Encoding.WebName}; save it as UTF-8");
        }
    }

    public string Text { get; }

    /// <summary>Where some cells stand. One that has no digits of its own is left out.</summary>
    public IReadOnlyDictionary<Claim, WrittenNumber> Places(Part part, IEnumerable<Claim> claims) => Locator.Find(Text, part, claims);

    /// <summary>The edit that makes each repair, in the order of the repairs.</summary>
    public Edit[] Edits(IReadOnlyList<Repair> repairs)
    {
        Part part = repairs[0].Part;
        IReadOnlyDictionary<Claim, WrittenNumber> places = Places(part, repairs.Select(repair => repair.Claim));
        Edit EditOf(Repair repair)
        {
            WrittenNumber place = places.GetValueOrDefault(repair.Claim) ?? throw new InputException($"{part.Place(repair.Claim)} has no plain digits of its own to replace");
            bool isInTable = !repair.Claim.IsUnlabelled && part.Labelled is not SourceCode;
            bool hasCommas = isInTable ? file.Numbers.HasDecimalCommas : repair.Claim.IsUnlabelled && HasDecimalCommas;
            Edit edit = new(place, repair.Right is { } right ? place.Respell(repair.Claim.Given, right, hasCommas ? "," : ".") : part.Labelled is JsonTable ? "null" : "-");
            return isInTable && part.Labelled?.Separator == ',' ? InQuotesIfNeeded(edit) : edit;
        }

        return [.. repairs.Select(EditOf)];
    }

    /// <param name="repairs">What to change.</param>
    /// <param name="cells">All the file's cells, since one number may stand for several.</param>
    public byte[] With(IReadOnlyList<Repair> repairs, IEnumerable<Claim> cells)
    {
        IEnumerable<Edit> edits = Edits(repairs);
        if (repairs[0].Part.Labelled is SourceCode)
        {
            Dictionary<Claim, Edit> byCell = new(repairs.Zip(edits, (repair, edit) => KeyValuePair.Create(repair.Claim, edit)), ReferenceEqualityComparer.Instance);
            edits = cells.GroupBy(cell => (cell.Row, cell.Column))
                .Where(same => same.Any(byCell.ContainsKey))
                .Select(same => WrittenOut([.. same.Select(byCell.GetValueOrDefault)]));
        }

        return Edit.Apply(Text, edits, file.Encoding);
    }

    private bool HasDecimalCommas => hasDecimalCommas ??= file.DecimalMark is { } mark ? mark == ',' : DecimalCommas.Count(Text) is var (points, commas) && commas > points;

    /// <summary>A bare 0 in a file parted by commas needs quotation marks once it has a decimal comma.</summary>
    private Edit InQuotesIfNeeded(Edit edit) =>
        edit.Text.Contains(',', StringComparison.Ordinal) && Text[Math.Max(0, edit.Start - 1)] is ',' or '\n' ? edit with { Text = $"\"{edit.Text}\"" } : edit;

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
