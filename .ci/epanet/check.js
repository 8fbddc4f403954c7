// Runs each file that Export.cs wrote in EPANET, and holds its flows to ours.
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { InitHydOption, LinkProperty, NodeProperty } from "epanet-js";
import { open } from "./open.js";

const folder = process.argv[2];
const files = readdirSync(folder).filter((file) => file.endsWith(".inp"));
let failed = files.length === 0;
for (const file of files) {
  const ours = JSON.parse(readFileSync(join(folder, file.replace(".inp", ".json")), "utf8"));
  const tubes = new Set(readFileSync(join(folder, file), "utf8").match(/^T\d+/gm));
  const { project, version } = await open(join(folder, file));
  project.initH(InitHydOption.InitFlow);
  project.runH();

  const demand = (id) => project.getNodeValue(project.getNodeIndex(id), NodeProperty.Demand);
  const flow = (n) => (tubes.has(`T${n}`) ? project.getLinkValue(project.getLinkIndex(`T${n}`), LinkProperty.Flow) : demand(`O${n}`));
  const inlet = Math.abs(-demand("Inlet") / ours.reduce((a, b) => a + b) - 1);
  const outlet = Math.max(...ours.map((q, i) => Math.abs(flow(i + 1) - q))) / Math.max(...ours);
  const ok = inlet <= 0.001 && outlet <= 0.005;
  failed ||= !ok;
  console.log(`${ok ? "ok  " : "FAIL"} ${file}: inlet ${(100 * inlet).toFixed(3)} %, worst outlet ${(100 * outlet).toFixed(3)} % (EPANET ${version})`);
}
process.exit(failed ? 1 : 0);
