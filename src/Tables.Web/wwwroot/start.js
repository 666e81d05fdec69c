// Starts the calculator. Each file without a fingerprint in its name is asked for with that of the build, so no cache can mix two builds.
(async () => {
  const build = new URL(document.currentScript.src).search;
  const stopped = document.getElementById("blazor-error-ui");

  function sayNotLoaded() {
    const loading = document.getElementById("loading");
    if (loading) {
      loading.textContent = "The calculator could not be loaded. It needs WebAssembly, and all its files served over HTTP. Please reload the page.";
      stopped.style.display = "none";
    }
  }

  // The page itself may have come from a cache.
  async function isOutdated() {
    const current = await fetch(location.href, { cache: "no-cache" }).then(answer => answer.ok ? answer.text() : build, () => build);
    return !current.includes(build) && performance.getEntriesByType("navigation")[0]?.type !== "reload";
  }

  // Some failures show Blazor's own message, and never settle its promise.
  new MutationObserver(() => stopped.style.display === "block" && sayNotLoaded()).observe(stopped, { attributeFilter: ["style"] });
  addEventListener("unhandledrejection", sayNotLoaded);
  if (await isOutdated()) {
    location.reload();
    return;
  }

  if (!window.page.follow || !window.jobs) {
    sayNotLoaded();
    return;
  }

  try {
    await Blazor.start({ loadBootResource: (_, name, address) => name === "dotnet.js" ? new URL(address + build, document.baseURI).href : null });
  } catch {
    sayNotLoaded();
  }
})();
