namespace Tables.Web.Results;

internal static class Product
{
    public static string NameAndVersion => $"Influence Tables {typeof(Product).Assembly.GetName().Version?.ToString(3)}";
}
