using System.Runtime.CompilerServices;
using Tables.Catalogue.Wording;
using Tables.Generator.Input;

namespace Tables.Generator.Modelling;

/// <summary>One column of a data file. Whether it holds numbers or text is known only once it has all been read.</summary>
internal sealed class DataColumn(string name, int index, bool isText)
{
    private readonly List<double> numbers = [];
    private List<string?>? words = isText ? [] : null;
    private (int Row, string Text) firstWord;
    private int numberCount, wordCount;

    public string Name { get; } = name;

    public int Index { get; } = index;

    /// <summary>Whether it was declared to be text, or holds more words than numbers.</summary>
    public bool IsText => isText || wordCount > numberCount;

    public bool IsEmpty => numberCount + wordCount == 0;

    public bool HasNumbers => numberCount > 0;

    public bool IsAllDifferent => IsText && words?.OfType<string>().Distinct().Count() == wordCount + numberCount;

    public double Number(int row) => numbers[row];

    public string? Word(int row) => words?[row];

    public bool IsMissing(int row) => IsText ? Word(row) is null : double.IsNaN(numbers[row]);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(Row row, NumberReader reader)
    {
        Field field = row[Index];
        double? number = isText ? null : reader.Read(field, row.Number, Index)?.Value;
        bool isWord = number is null && !field.IsMissing;
        if (isWord && wordCount++ == 0)
        {
            firstWord = (row.Number, field.Text);
            words ??= [.. numbers.Select(value => double.IsNaN(value) ? null : Numbers.Plain(value))];
        }

        numberCount += number is null ? 0 : 1;
        numbers.Add(number ?? double.NaN);
        words?.Add(isWord ? field.Text : number is { } value ? Numbers.Plain(value) : null);
    }

    /// <summary>Refuses a word in a column that must hold numbers, or mostly does.</summary>
    public void RequireNumbers(InputTable table, string advice)
    {
        if (wordCount > 0)
        {
            throw new InputException($"{table.Place(firstWord.Row, Index)}: {Plain.Quote(firstWord.Text)} in the column {Plain.Quote(Name)} is not a number. {advice}");
        }
    }
}
