// Runs each file that Export.cs wrote in EPANET 2.3 and 2.2, as written and as EPANET saves it, and holds its flows to ours.
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { InitHydOption, LinkProperty, NodeProperty } from "epanet-js";
import { engines, openText, savedAgain } from "./open.js";

const inletTolerance = 0.001;
const outletTolerance = 0.005;

/** How far EPANET's inlet flow and worst outlet are from ours. */
async function differences(text, engine, ours) {
  const tubes = new Set(text.match(/^ ?T\d+/gm)?.map((id) => id.trim()));
  const { project } = await openText(text, engine);
  project.initH(InitHydOption.InitFlow);
  project.runH();

  const demand = (id) => project.getNodeValue(project.getNodeIndex(id), NodeProperty.Demand);
  const linkFlow = (id) => project.getLinkValue(project.getLinkIndex(id), LinkProperty.Flow);
  const flow = (number) => (tubes.has(`T${number}`) ? linkFlow(`T${number}`) : demand(`O${number}`));
  const errors = ours.flows.map((expected, index) => Math.abs(flow(index + 1) - expected));
  const source = /^ ?Source\s/m.test(text) ? "Source" : "Inlet";
  return {
    inlet: Math.abs(-demand(source) / ours.inletFlow - 1),
    outlet: Math.max(...errors) / Math.max(...ours.flows),
  };
}

const percent = (share) => `${(100 * share).toFixed(3)} %`;

async function check(file, text, ours) {
  const versions = ours.warnings.includes("NeedsNewerEpanet") ? ["2.3"] : ["2.3", "2.2"];
  let passed = true;
  for (const version of versions) {
    const saved = await savedAgain(text, engines[version]);
    const title = saved.slice(0, saved.indexOf("[JUNCTIONS]"));
    const keepsWarnings = ours.warnings.every((kind) => title.includes(kind));
    for (const [state, input] of [["as written", text], ["saved again", saved]]) {
      const { inlet, outlet } = await differences(input, engines[version], ours);
      const ok = inlet <= inletTolerance && outlet <= outletTolerance && keepsWarnings;
      passed &&= ok;
      console.log(`${ok ? "ok  " : "FAIL"} ${file}, ${version}, ${state}: inlet ${percent(inlet)}, worst outlet ${percent(outlet)}`);
    }
  }
  return passed;
}

const folder = process.argv[2];
const files = readdirSync(folder).filter((file) => file.endsWith(".inp"));
let passed = files.length > 0;
for (const file of files) {
  const ours = JSON.parse(readFileSync(join(folder, file.replace(".inp", ".json")), "utf8"));
  passed = (await check(file, readFileSync(join(folder, file), "utf8"), ours)) && passed;
}
process.exit(passed ? 0 : 1);
