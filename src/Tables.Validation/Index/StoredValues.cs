using System.IO.Compression;
using Tables.Catalogue.Running;

namespace Tables.Validation.Index;

/// <summary>
/// The values of each family's lattice. They are slow to compute, so values.bin keeps them, and a test holds it to the catalogue.
/// They only propose what a table is: every cell is judged against a value that is computed afresh.
/// </summary>
internal static class StoredValues
{
    private const string Resource = "values.bin";

    /// <summary>The stored values, by <see cref="KeyOf"/>.</summary>
    public static Dictionary<string, float[]> Read()
    {
        using Stream stored = typeof(StoredValues).Assembly.GetManifestResourceStream(Resource) ?? throw new InvalidOperationException("The index is missing.");
        using BinaryReader reader = new(new GZipStream(stored, CompressionMode.Decompress));
        Dictionary<string, float[]> families = [];
        for (int left = reader.ReadInt32(); left > 0; left--)
        {
            string key = reader.ReadString();
            families[key] = Unpacked(reader.ReadBytes(sizeof(float) * reader.ReadInt32()));
        }

        return families;
    }

    public static void Write(Stream stream, Workers workers)
    {
        using BinaryWriter writer = new(new GZipStream(stream, CompressionLevel.SmallestSize));
        writer.Write(Families.All.Length);
        foreach (Family family in Families.All)
        {
            writer.Write(KeyOf(family));
            writer.Write(family.Count);
            writer.Write(Packed(Compute(family, workers)));
        }
    }

    /// <summary>It changes with the lattice, so that values are never read at the wrong points.</summary>
    public static string KeyOf(Family family)
    {
        IEnumerable<double> listed = family.Dimensions.SelectMany(dimension => dimension.Listed);
        return FormattableString.Invariant($"{family.Name} {listed.Aggregate(0L, (code, value) => unchecked((code * 31) + BitConverter.DoubleToInt64Bits(value))):x}");
    }

    public static float[] Compute(Family family, Workers workers) =>
        workers.Map([.. Enumerable.Range(0, family.Count)], (int number) => (float)family.Compute(family.PointAt(number)), chunk: 64);

    /// <summary>Each value's bits less those of the one before, with like bytes together. Smooth values then compress better.</summary>
    private static byte[] Packed(float[] values)
    {
        byte[] bytes = new byte[sizeof(float) * values.Length];
        for (int i = 0, last = 0; i < values.Length; last = BitConverter.SingleToInt32Bits(values[i++]))
        {
            int change = unchecked(BitConverter.SingleToInt32Bits(values[i]) - last);
            for (int plane = 0; plane < sizeof(float); plane++)
            {
                bytes[(plane * values.Length) + i] = unchecked((byte)(change >> (8 * plane)));
            }
        }

        return bytes;
    }

    private static float[] Unpacked(byte[] bytes)
    {
        float[] values = new float[bytes.Length / sizeof(float)];
        for (int i = 0, bits = 0; i < values.Length; i++)
        {
            for (int plane = 0; plane < sizeof(float); plane++)
            {
                bits = unchecked(bits + (bytes[(plane * values.Length) + i] << (8 * plane)));
            }

            values[i] = BitConverter.Int32BitsToSingle(bits);
        }

        return values;
    }
}
