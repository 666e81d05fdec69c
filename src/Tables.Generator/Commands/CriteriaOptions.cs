using System.CommandLine;

namespace Tables.Generator.Commands;

/// <summary>The options that say how the rows of a fit are judged.</summary>
internal static class CriteriaOptions
{
    public static void AddCriteria(this Command command)
    {
        command.Text("--alpha", "A", "The false-alarm rate of the verdict, and of each statistic (default: 0.05)");
        command.FamilywiseOption();
        command.MethodOption("Default: exact where its cut-offs keep their rate on this design, otherwise design");
        command.Text("--statistics", "A,B",
            "The statistics to compute, such as cook,t (default: all but mahalanobis), and classic tests, such as grubbs,dixon,esd, cochran,mandel-h,mandel-k or durbin-watson");
        command.Text("--esd-steps", "K", "The most outliers that esd looks for (default: 10, or half of the values)");
        command.Texts("--cutoff", "NAME=VALUE", "Your own cut-offs, such as cook=1,t=3 or cook=4/n or cook=median-f");
    }
}
