using Microsoft.AspNetCore.Components;
using Tables.Web.Questions;
using Tables.Web.Results;

namespace Tables.Web.Components;

/// <summary>A part of the page. It is drawn again when what it shows has changed.</summary>
public abstract class View : ComponentBase
{
    private object? drawn;

    [Inject]
    internal Visit Visit { get; set; } = null!;

    internal Workings Workings => Visit.Workings;

    internal Question Question => Workings.Question;

    /// <summary>What it shows, as a value that can be compared.</summary>
    internal abstract object Shown { get; }

    protected override void OnInitialized() => Visit.Changed += () =>
    {
        object now = Shown;
        if (!now.Equals(drawn))
        {
            drawn = now;
            StateHasChanged();
        }
    };
}
