using Tables.Catalogue.Cells;
using Tables.Catalogue.Wording;

namespace Tables.Web.Jobs;

/// <summary>Where the worker hands a job in.</summary>
/// <param name="given">The page's controls, by the names of the tool's options.</param>
/// <param name="reply">The way back.</param>
internal sealed class Desk(Settings given, Reply reply)
{
    /// <param name="job">"check", "data" or "tables".</param>
    /// <param name="wanted">A file to make, or "" to show the result.</param>
    /// <param name="input">The user's text or file.</param>
    /// <param name="name">Its name.</param>
    /// <param name="largest">The most bytes that it may have.</param>
    public void Run(string job, string wanted, byte[] input, string name, int largest)
    {
        try
        {
            switch (job)
            {
                case "check":
                    new CheckJob(given, reply).Run(Reply.Source(input, largest), wanted, name);
                    break;
                case "data":
                    new DataJob(given, reply).Run(Reply.Source(input, largest), wanted);
                    break;
                default:
                    new TableJob(given, reply).Run(wanted);
                    break;
            }
        }
        catch (Exception failure) when (failure is InputException or ArithmeticException)
        {
            reply.Refuse(failure.Message);
        }
    }
}
