using Tables.Catalogue.Running;

namespace Tables.Web.Tasks;

/// <summary>What each view shows with one click. All are made up.</summary>
internal static class Examples
{
    /// <summary>It has one misprint, at n = 8.</summary>
    public const string Table = """
        Critical values of Grubbs' test, one-sided

        n     0.05    0.01
        5     1.671   1.749
        6     1.822   1.944
        7     1.938   2.097
        8     2.302   2.221
        9     2.110   2.323
        10    2.176   2.410

        """;

    public const string Sample = "mass\n10.2\n9.8\n10.1\n10.4\n9.9\n10.0\n10.3\n9.7\n10.1\n12.1\n10.2\n9.9\n10.0\n10.5\n9.6\n10.1\n9.8\n10.2\n10.0\n9.9\n";

    public static string Regression
    {
        get
        {
            using StreamReader reader = new(Product.Resource(typeof(Examples), "orchards.csv"));
            return reader.ReadToEnd();
        }
    }
}
