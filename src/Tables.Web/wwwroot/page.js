// What the page needs of the browser: the address, a worker, the clipboard and downloads.
window.page = (() => {
  const build = new URL(document.currentScript.src).search;
  const pauseInTyping = 1500;
  const graceForWorker = 1500;
  let lastEdit = {};
  let worker;
  let running;
  let queue = Promise.resolve();
  let question = 0;

  function startWorker() {
    worker = new Worker("worker.js" + build, { type: "module" });
    worker.onmessage = ({ data }) => finish(job => "failure" in data ? job.reject(new Error(data.failure)) : job.resolve(data.value));
    worker.onerror = () => {
      worker = undefined;
      finish(job => job.reject(new Error("the background calculator could not be loaded.")));
    };
  }

  function finish(settle) {
    const job = running;
    running = undefined;
    clearTimeout(job?.deadline);
    job && settle(job);
  }

  return {
    follow(visit) {
      addEventListener("popstate", () => {
        lastEdit = {};
        visit.invokeMethod("Follow", location.search);
      });
      return location.search;
    },

    // One entry of the history for each spell of typing in a field, and not one for each key.
    record(query, field) {
      const isTyping = document.activeElement?.type === "text";
      const continues = isTyping && field === lastEdit.field && Date.now() - lastEdit.time < pauseInTyping;
      lastEdit = { field, time: Date.now() };
      try {
        history[continues ? "replaceState" : "pushState"](null, "", location.pathname + query);
      } catch {
        // Safari refuses when a key is held down. The next change records the whole question.
      }
    },

    address: query => location.origin + location.pathname + query,

    // A frame is drawn first, unless the tab is hidden and draws none.
    pause: () => new Promise(resume => document.hidden ? setTimeout(resume) : requestAnimationFrame(() => setTimeout(resume))),

    compute(parts) {
      const asked = question;
      const result = queue.then(() => asked !== question ? null : new Promise((resolve, reject) => {
        worker ?? startWorker();
        running = { resolve, reject };
        worker.postMessage(parts);
      }));
      queue = result.catch(() => { });
      return result;
    },

    // A short job is left to end, since a new worker takes a moment to start. A long one is stopped.
    abandon() {
      question++;
      if (running && !running.deadline) {
        running.deadline = setTimeout(() => {
          worker.terminate();
          worker = undefined;
          finish(job => job.resolve(null));
        }, graceForWorker);
      }
    },

    async copy(text) {
      if (navigator.clipboard) {
        return navigator.clipboard.writeText(text).then(() => true, () => false);
      }

      // A page served over plain HTTP has only the older way.
      addEventListener("copy", event => {
        event.clipboardData.setData("text/plain", text);
        event.preventDefault();
      }, { once: true });
      return document.execCommand("copy");
    },

    decimalMark: () => (1.5).toLocaleString().includes(",") ? "," : ".",

    download(name, bytes) {
      const link = Object.assign(document.createElement("a"), { download: name, href: URL.createObjectURL(new Blob([bytes], { type: "application/octet-stream" })) });
      link.click();
      setTimeout(() => URL.revokeObjectURL(link.href), 60000);
    },
  };
})();
