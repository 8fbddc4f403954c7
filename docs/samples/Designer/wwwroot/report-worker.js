// A second copy of the program, which runs ReportWorker.cs off the page's thread.
import { dotnet } from "./_framework/dotnet.js";

const program = dotnet.create().then((runtime) => runtime.getAssemblyExports("Designer"));

addEventListener("message", async ({ data: entries }) => {
  try {
    postMessage({ html: (await program).Designer.Views.ReportWorker.Html(entries) });
  } catch (error) {
    postMessage({ problem: error.message });
  }
});
