// Runs slow jobs in a second copy of the runtime. The listener comes first, so that no early message is lost.
const ready = import("./_framework/dotnet.js" + location.search)
  .then(({ dotnet }) => dotnet.create())
  .then(runtime => runtime.getAssemblyExports(runtime.getConfig().mainAssemblyName));

self.addEventListener("message", async ({ data }) => {
  try {
    self.postMessage({ value: (await ready).Tables.Web.Computing.Worker.Run(data) });
  } catch (failure) {
    self.postMessage({ failure: String(failure) });
  }
});
