namespace Tables.Documents;

/// <summary>One index of an array.</summary>
/// <param name="Parameter">What it stands for.</param>
/// <param name="Name">The name of its own array in the code.</param>
/// <param name="Values">What each place means.</param>
internal sealed record ArrayAxis(string Parameter, string Name, double[] Values);

/// <summary>A table as source code has it.</summary>
/// <param name="Name">Its name in the code.</param>
/// <param name="Description">What it holds, to follow "holds".</param>
/// <param name="Axes">Its indices, the outermost first.</param>
/// <param name="Facts">What is true of all its values.</param>
/// <param name="Values">The values, with the last index running fastest.</param>
internal sealed record NumberArray(string Name, string Description, ArrayAxis[] Axes, (string Name, string Value)[] Facts, Datum[] Values);
