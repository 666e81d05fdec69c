using System.Runtime.InteropServices;
using Tables.Catalogue.Cells;
using Tables.Catalogue.Wording;
using Tables.Native.Messages;

namespace Tables.Native.Boundary;

/// <summary>The header's influence_vector.</summary>
[StructLayout(LayoutKind.Sequential)]
internal unsafe struct CVector
{
    public nint Name;
    public double* Numbers;
    public nint* Texts;
    public long NumberCount, TextCount, Type;
}

/// <summary>The header's influence_result.</summary>
[StructLayout(LayoutKind.Sequential)]
internal unsafe struct CResult
{
    public CVector* Columns;
    public long Count;
}

/// <summary>Between the header's structures and our own.</summary>
internal static unsafe class Marshalling
{
    public static string Text(nint pointer) => Marshal.PtrToStringUTF8(pointer) ?? "";

    public static Arguments Read(CVector* vectors, long count)
    {
        Dictionary<string, NumberVector> numbers = [];
        Dictionary<string, string[]> texts = [];
        foreach (CVector vector in new ReadOnlySpan<CVector>(vectors, (int)count))
        {
            string name = Text(vector.Name);
            if (Math.Max(vector.NumberCount, vector.TextCount) > Array.MaxLength)
            {
                throw new InputException($"{name} has more than the limit of {Array.MaxLength:N0} values.");
            }

            if (vector.Texts is null)
            {
                numbers[name] = new NumberVector(vector.Numbers, (int)vector.NumberCount);
            }
            else
            {
                texts[name] = Array.ConvertAll(new ReadOnlySpan<nint>(vector.Texts, (int)vector.TextCount).ToArray(), Text);
            }
        }

        return new Arguments(numbers, texts);
    }

    /// <summary>Computes the columns into unmanaged memory. If one of them fails, nothing is left allocated.</summary>
    public static CResult* Write(Column[] columns)
    {
        CResult* result = Allocate<CResult>(1);
        try
        {
            result->Columns = Allocate<CVector>(columns.Length);
            result->Count = columns.Length;
            for (int i = 0; i < columns.Length; i++)
            {
                Fill(ref result->Columns[i], columns[i]);
            }

            return result;
        }
        catch
        {
            Free(result);
            throw;
        }
    }

    public static void Free(CResult* result)
    {
        foreach (CVector column in new ReadOnlySpan<CVector>(result->Columns, (int)result->Count))
        {
            foreach (nint text in new ReadOnlySpan<nint>(column.Texts, (int)column.TextCount))
            {
                Marshal.FreeCoTaskMem(text);
            }

            Marshal.FreeCoTaskMem(column.Name);
            NativeMemory.Free(column.Texts);
            NativeMemory.Free(column.Numbers);
        }

        NativeMemory.Free(result->Columns);
        NativeMemory.Free(result);
    }

    private static T* Allocate<T>(int count)
        where T : unmanaged => (T*)NativeMemory.AllocZeroed((nuint)count, (nuint)sizeof(T));

    private static void Fill(ref CVector vector, Column column)
    {
        vector.Name = Marshal.StringToCoTaskMemUTF8(column.Name);
        vector.Type = (long)column.Type;
        vector.Texts = Allocate<nint>(column.Texts.Length);
        vector.TextCount = column.Texts.Length;
        for (int i = 0; i < column.Texts.Length; i++)
        {
            vector.Texts[i] = Marshal.StringToCoTaskMemUTF8(column.Texts[i]);
        }

        vector.Numbers = Allocate<double>(column.Length);
        vector.NumberCount = column.Length;
        for (int i = 0; i < column.Length; i++)
        {
            Interruption.Check();
            vector.Numbers[i] = column.At(i);
        }
    }
}
