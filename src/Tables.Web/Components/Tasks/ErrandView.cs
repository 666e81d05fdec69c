using Microsoft.AspNetCore.Components;
using Tables.Web.Results;
using Tables.Web.Tasks;

namespace Tables.Web.Components.Tasks;

/// <summary>A view with a job of its own.</summary>
public abstract class ErrandView : ComponentBase
{
    [Inject]
    internal Visit Visit { get; set; } = null!;

    internal Errand Errand { get; private set; } = null!;

    protected abstract string Job { get; }

    protected override void OnInitialized()
    {
        Errand = new Errand(Job, Visit.Browser);
        Errand.Changed += StateHasChanged;
    }

    protected override void OnAfterRender(bool firstRender)
    {
        if (firstRender)
        {
            Errand.Open();
        }
    }
}
