// What Browser.cs calls.
const storagePrefix = "microtube-designer.";

window.designer = {
  recall(name) {
    try {
      return localStorage.getItem(storagePrefix + name);
    } catch {
      return null;
    }
  },

  keep(name, text) {
    try {
      localStorage.setItem(storagePrefix + name, text);
      return true;
    } catch {
      return false;
    }
  },

  chartWidth: () => Math.max(document.querySelector(".chart")?.clientWidth ?? 0, 320),

  // Gives the report's HTML, or null if it is stopped first.
  makeReport(entries) {
    const worker = new Worker("report-worker.js", { type: "module" });
    const made = new Promise((resolve, reject) => {
      designer.stopReport = () => resolve(null);
      worker.onmessage = ({ data }) => (data.html ? resolve(data.html) : reject(data.problem));
      worker.onerror = () => reject("The browser could not start the work.");
      worker.postMessage(entries);
    });
    return made.finally(() => worker.terminate());
  },

  stopReport() {},

  download(name, type, text) {
    const link = document.createElement("a");
    link.href = URL.createObjectURL(new Blob([text], { type }));
    link.download = name;
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  },

  // The report is a page of its own. It is printed from a frame in which no script can run.
  print(html) {
    document.getElementById("report")?.remove();
    const frame = Object.assign(document.createElement("iframe"), { id: "report", title: "Report", tabIndex: -1 });
    frame.sandbox = "allow-same-origin allow-modals";
    frame.srcdoc = html;
    frame.onload = () => frame.contentWindow.print();
    document.body.append(frame);
  },
};

// A file box reports no change when the same file is chosen again, unless it is emptied first.
document.addEventListener("click", ({ target }) => {
  if (target.type === "file") {
    target.value = "";
  }
});

navigator.serviceWorker?.register("service-worker.js", { updateViaCache: "none" });
