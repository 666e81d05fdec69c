using Microsoft.AspNetCore.Components.WebAssembly.Hosting;
using Microsoft.JSInterop;
using Tables.Web.Components;
using Tables.Web.Results;

WebAssemblyHostBuilder builder = WebAssemblyHostBuilder.CreateDefault(args);
builder.RootComponents.Add<Page>("#page");
builder.Services.AddSingleton(services => new Visit((IJSInProcessRuntime)services.GetRequiredService<IJSRuntime>()));
await builder.Build().RunAsync();
