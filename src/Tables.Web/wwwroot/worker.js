// Runs slow work in a second copy of the runtime. The listener comes first, so that no early message is lost.
const started = import("./_framework/dotnet.js" + location.search).then(({ dotnet }) => dotnet.create());
const ready = started.then(async runtime => {
  runtime.setModuleImports("worker", {
    say: (part, texts) => self.postMessage({ part, texts }),
    save: (name, bytes) => self.postMessage({ name, bytes }),
  });
  return (await runtime.getAssemblyExports(runtime.getConfig().mainAssemblyName)).Tables.Web.Computing.Worker;
});

// The libraries that write workbooks are half of the download, and wait until one is asked for.
const writesWorkbooks = /^(ClosedXML|DocumentFormat|ExcelNumberFormat|RBush|SixLabors|System\.IO\.Packaging)/;

async function load(withWorkbooks) {
  const runtime = await started;
  const names = runtime.getConfig().resources.lazyAssembly.map(file => file.virtualPath);
  await Promise.all(names.filter(name => withWorkbooks || !writesWorkbooks.test(name)).map(name => runtime.INTERNAL.loadLazyAssembly(name)));
}

async function answer(data) {
  const worker = await ready;
  if (Array.isArray(data)) {
    return worker.Run(data);
  }

  await load(data.wanted?.endsWith("xlsx"));
  return data.job && worker.Work(data.job, data.wanted, data.settings, data.input, data.name);
}

self.addEventListener("message", async ({ data }) => {
  try {
    self.postMessage({ value: await answer(data) });
  } catch (failure) {
    self.postMessage({ failure: String(failure) });
  }
});
