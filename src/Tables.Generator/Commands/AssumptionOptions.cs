using System.CommandLine;

namespace Tables.Generator.Commands;

/// <summary>The options that say what the cells of a user's table are about.</summary>
internal static class AssumptionOptions
{
    public static void AddAssumptions(this Command command)
    {
        command.Text("--statistic", "STAT", "The statistic, in place of a caption's");
        command.Text("--alpha", "LIST", "The level, in place of a caption's (default: 0.05)");
        command.Text("--confidence", "LIST", "The level as 1 − α, such as 95%, in place of --alpha");
        command.AddParameters(areLists: true);
        command.TailOption();
        command.FamilywiseOption();
        command.Flag("--limits", "The values are upper control limits");
        command.Text("--column", "NAME", "The one column of values to check");
        command.Text("--columns", "ROLES",
            "Each column's role by position, in place of the file's headings: n, p, df, alpha, value, skip, or a label such as 0.05 or p=2");
        command.Text("--array", "NAME", "The array to check, by name or number, if source code holds several");
        command.Text("--axes", "LIST", "What an array's indexes mean, outermost first, such as df,df2 (default: whichever order its values fit)");
        command.MethodOption("What to check against (default: the file's method, otherwise exact)");
    }
}
