(window.Blazor?.start() ?? Promise.reject()).catch(() => {
  document.getElementById("loading").textContent = "The calculator could not be loaded. It needs WebAssembly, and a page that is served over HTTP.";
});
