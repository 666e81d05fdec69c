// Carries the three jobs to their worker. A user's data go from the field to the worker, and nowhere else.
window.jobs = (() => {
  const build = new URL(document.currentScript.src).search;
  const pauseInTyping = 250;
  const graceForWorker = 1000;
  const files = {};
  let largest = 0;
  let worker;
  let running;
  let next;

  const field = (job, kind) => document.getElementById(`${job}-${kind}`);
  const tell = (task, part, ...texts) => task?.listener?.invokeMethod("Receive", part, texts);

  function startWorker() {
    worker = new Worker("worker.js" + build, { type: "module" });
    worker.onerror = () => fail("the calculator could not be loaded.");
    worker.onmessage = ({ data }) => {
      if ("failure" in data) {
        fail(data.failure.split("\n")[0]);
      } else if ("value" in data) {
        finish();
      } else if ("bytes" in data) {
        page.download(data.name, data.bytes);
      } else {
        tell(running, data.part, ...data.texts);
      }
    };
  }

  function endWorker() {
    worker?.terminate();
    worker = undefined;
    finish();
  }

  function fail(reason) {
    tell(running, "fault", "The work stopped: " + reason);
    endWorker();
  }

  function finish() {
    tell(running, "stage");
    clearTimeout(running?.deadline);
    running = undefined;
    advance();
  }

  // A short job is left to end unheard, since a new worker takes a moment to start. A long one is stopped.
  function advance() {
    if (!next?.message) {
      return;
    }

    if (!running) {
      worker ?? startWorker();
      [running, next] = [next, undefined];
      worker.postMessage(running.message);
    } else if (running.job) {
      running.deadline ??= setTimeout(endWorker, graceForWorker);
    }
  }

  // The next job of the same view takes over its display. Any other view is told that its job has gone.
  function abandon(successor) {
    for (const task of [running, next].filter(task => task?.listener)) {
      if (task.job !== successor) {
        tell(task, "stage");
        tell(task, "stopped", "The work was stopped.");
      }

      task.listener = undefined;
    }

    next = undefined;
  }

  // One byte past the limit is enough for the refusal.
  async function inputOf(job) {
    const source = files[job] ?? new Blob([field(job, "text")?.value ?? ""]);
    return new Uint8Array(await source.slice(0, largest + 1).arrayBuffer());
  }

  function listen(job, listener) {
    const use = (file, isTyping) => {
      files[job] = file;
      tell({ listener }, "file", file?.name ?? "");
      ["read", "columns", "responses"].forEach(part => isTyping || tell({ listener }, part));
      listener.invokeMethod("Run", isTyping);
    };
    field(job, "text").addEventListener("input", event => use(undefined, event.inputType !== "insertFromPaste"));
    field(job, "file").addEventListener("change", ({ target }) => {
      target.files[0] && use(target.files[0], false);
      target.value = "";
    });
    field(job, "drop").addEventListener("dragover", event => event.dataTransfer.types.includes("Files") && event.preventDefault());
    field(job, "drop").addEventListener("drop", event => {
      if (event.dataTransfer.files[0]) {
        event.preventDefault();
        use(event.dataTransfer.files[0], false);
      }
    });
  }

  return {
    open(job, listener, mostBytes) {
      largest = mostBytes;
      field(job, "text") && listen(job, listener);
      if (!worker && !next) {
        next = { message: {} };
        advance();
      }
    },

    fill(job, text) {
      files[job] = undefined;
      field(job, "text").value = text;
    },

    run(job, listener, [wanted, ...settings], isTyping) {
      abandon(job);
      if (!files[job] && field(job, "text")?.value.trim() === "") {
        ["stage", "read", "columns", "responses"].forEach(part => tell({ listener }, part));
        return;
      }

      const task = next = { job, listener };
      tell(task, "stage", "Starting");
      setTimeout(async () => {
        try {
          task.message = task === next && { job, wanted, settings, input: await inputOf(job), name: files[job]?.name ?? "table.txt" };
          advance();
        } catch {
          tell(task, "fault", "The file could not be read. If it has changed, choose it again.");
          tell(task, "stage");
        }
      }, isTyping ? pauseInTyping : 0);
    },

    stop() {
      abandon();
      running?.job && endWorker();
    },
  };
})();
