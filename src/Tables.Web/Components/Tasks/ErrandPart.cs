using Microsoft.AspNetCore.Components;
using Tables.Web.Tasks;

namespace Tables.Web.Components.Tasks;

/// <summary>A part of such a view. A parameter must be public, and so cannot name an internal type.</summary>
public abstract class ErrandPart : ComponentBase
{
    [Parameter, EditorRequired]
    public object Of { get; set; } = null!;

    internal Errand Errand => (Errand)Of;
}
