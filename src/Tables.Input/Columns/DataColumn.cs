using System.Buffers;
using System.Runtime.CompilerServices;
using Tables.Catalogue.Wording;
using Tables.Input.Rows;
using Tables.Input.Syntax;

namespace Tables.Input.Columns;

/// <summary>One column of a data file. Each cell is a number, a word or missing; what the column is, is known once all are read.</summary>
/// <param name="name">Its heading.</param>
/// <param name="index">Its place in the file, from 0.</param>
/// <param name="isDeclaredText">Whether every cell is taken as a word.</param>
internal sealed class DataColumn(string name, int index, bool isDeclaredText)
{
    private static readonly SearchValues<char> PlainCharacters = SearchValues.Create("0123456789.,+-eE");

    private double[] numbers = [];

    // Most columns have no word, and need no list of them. A number's text is kept too where it has marks, or the column may be text.
    private List<string?>? texts;

    public string Name { get; } = name;

    public int Index { get; } = index;

    public string Title => Name.Length > 0 ? $"the column {Plain.Quote(Name)}" : $"column {Index + 1}";

    public int Count { get; private set; }

    public int NumberCount { get; private set; }

    public int WordCount { get; private set; }

    public int FilledCount => NumberCount + WordCount;

    public bool IsDeclaredText => isDeclaredText;

    /// <summary>Whether it was declared to be text, or holds more words than numbers.</summary>
    public bool IsText => isDeclaredText || WordCount > NumberCount;

    /// <summary>Whether any cell may hold more than a plain number.</summary>
    public bool HasMarks => texts is not null;

    /// <summary>The first code, such as NA, that was read as a missing value.</summary>
    public string? MissingCode { get; private set; }

    /// <summary>NaN where a cell holds no number.</summary>
    public ReadOnlySpan<double> Values => numbers.AsSpan(0, Count);

    public IEnumerable<int> WordRows => Enumerable.Range(0, WordCount > 0 ? Count : 0).Where(IsWord);

    public IEnumerable<string> Texts => Enumerable.Range(0, Count).Select(Text).OfType<string>();

    public double Number(int row) => numbers[row];

    public string? Text(int row) => texts?[row] ?? (double.IsNaN(numbers[row]) ? null : Numbers.Plain(numbers[row]));

    public bool IsWord(int row) => double.IsNaN(numbers[row]) && texts?[row] is not null;

    public bool IsMissing(int row) => double.IsNaN(numbers[row]) && texts?[row] is null;

    /// <summary>A cell's own text, if it holds more than a plain number.</summary>
    public string? Written(int row) => texts?[row];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(Row row, NumberReader reader)
    {
        Field field = reader.IsDeclaredMissing(row[Index]) ? Field.Empty : row[Index];
        if (!isDeclaredText && reader.Read(field, row.Number, Index) is { } numeral)
        {
            bool isMarked = !ReferenceEquals(numeral.Text, field.Text)
                && field.Text.AsSpan().ContainsAnyExcept(PlainCharacters);
            bool hasLeadingZero = field.Text is ['0', >= '0' and <= '9', ..];
            Append(numeral.Value, isMarked || hasLeadingZero || field.IsLongCode || WordCount > NumberCount ? field.Text : null);
            NumberCount++;
            return;
        }

        bool isMissing = field.IsMissing && !reader.IsDeclaredWord(field);
        MissingCode ??= isMissing && !field.IsEmpty ? field.Text : null;
        Append(double.NaN, isMissing ? null : field.Text);
        WordCount += isMissing ? 0 : 1;
    }

    /// <summary>Adds this column's part of some rows of plain numbers and gaps.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddPlain(double[] rows, int width)
    {
        MakeRoom(rows.Length / width);
        (int count, int gaps) = (Count, 0);
        for (int place = Index; place < rows.Length; place += width)
        {
            numbers[count++] = rows[place];
            gaps += double.IsNaN(rows[place]) ? 1 : 0;
        }

        NumberCount += count - Count - gaps;
        Count = count;
    }

    /// <summary>Empties a column that has no words, and makes room for the rows that are expected.</summary>
    public void Reset(int capacity)
    {
        (Count, NumberCount) = (0, 0);
        MakeRoom(capacity);
    }

    /// <summary>The numbers as an array, which is the column's own if that is just full. It must not be changed.</summary>
    public double[] Share() => Count == numbers.Length ? numbers : Values.ToArray();

    /// <summary>Turns a word into the number that it stands for. Its text is kept.</summary>
    public void Convert(int row, double value)
    {
        numbers[row] = value;
        WordCount--;
        NumberCount++;
    }

    /// <summary>Makes a cell missing.</summary>
    public void Clear(int row)
    {
        WordCount -= IsWord(row) ? 1 : 0;
        NumberCount -= double.IsNaN(numbers[row]) ? 0 : 1;
        numbers[row] = double.NaN;
        texts?[row] = null;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Append(double number, string? text)
    {
        if (text is not null)
        {
            texts ??= [.. new string?[Count]];
        }

        MakeRoom(1);
        numbers[Count++] = number;
        texts?.Add(text);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void MakeRoom(int more)
    {
        if (Count + more > numbers.Length)
        {
            Array.Resize(ref numbers, Math.Max(Count + more, Count + (Count / 2)));
        }
    }
}
