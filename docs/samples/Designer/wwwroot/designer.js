// What Browser.cs calls.
import { keep, recall } from "./entries.js";

// Blazor remembers the first function that it finds under a name, so what changes is kept apart from it.
let stopCurrentReport = () => {};

window.designer = {
  recall,
  keep,

  chartWidth: () => Math.max(document.querySelector(".chart")?.clientWidth ?? 0, 320),

  // Gives the report's HTML, or null if it is stopped first.
  makeReport(entries) {
    const worker = new Worker("report-worker.js", { type: "module" });
    const made = new Promise((resolve, reject) => {
      stopCurrentReport = () => resolve(null);
      worker.onmessage = ({ data }) => (data.html ? resolve(data.html) : reject(data.problem));
      worker.onerror = () => reject("The browser could not start the work.");
      worker.postMessage(entries);
    });
    return made.finally(() => worker.terminate());
  },

  stopReport: () => stopCurrentReport(),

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

// A box gives up its text when it loses the focus. The answer then moves the page, and a button could slip from under
// the pointer between its press and its release. So the box keeps the focus until the click.
const isButton = (target) => target.closest?.("button, .file, .choice label");
const boxInUse = () => (document.activeElement?.type === "text" ? document.activeElement : null);
document.addEventListener("mousedown", (event) => isButton(event.target) && boxInUse() && event.preventDefault());
addEventListener("click", ({ target }) => isButton(target) && boxInUse()?.blur(), { capture: true });

// What is still being typed when the page is left is kept too.
addEventListener("pagehide", () => boxInUse()?.blur());
document.addEventListener("visibilitychange", () => document.hidden && boxInUse()?.blur());

navigator.serviceWorker?.register("service-worker.js", { updateViaCache: "none" });
