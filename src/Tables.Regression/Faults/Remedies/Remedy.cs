using Tables.Regression.Faults.Models;

namespace Tables.Regression.Faults.Remedies;

/// <summary>One change that may make a model fit.</summary>
/// <param name="Fault">The fault that it mends.</param>
internal abstract record Remedy(ModelFault Fault)
{
    /// <summary>The predictors that it is about.</summary>
    public virtual int[] Predictors => [];

    /// <summary>What it chooses without adding a parameter. Each choice is charged as one.</summary>
    public virtual int Choices => 0;

    /// <summary>Whether it has a parameter with which to take in any far-out rows.</summary>
    public virtual bool CanBend => true;

    public abstract Explanation Apply(Explanation model);

    /// <summary>What is wrong with a model, as the start of a sentence.</summary>
    /// <param name="model">The model before the remedy.</param>
    /// <param name="better">The fit after it.</param>
    public abstract string Describe(Explanation model, SettledFit better);
}
