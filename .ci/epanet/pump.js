// Draws more and more from each exported pump in EPANET, and holds its head to ours along the whole curve.
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { InitHydOption, LinkProperty, NodeProperty } from "epanet-js";
import { engines, openText, savedAgain } from "./open.js";

const tolerance = 0.001;
const steps = 20;

/** EPANET's flow through the pump in L/h, and its head, with a demand in L/h at its outlet. */
async function pumping(text, engine, demand) {
  const { project, workspace } = await openText(text, engine);
  project.setNodeValue(project.getNodeIndex("S0"), NodeProperty.BaseDemand, demand / 60);
  project.initH(InitHydOption.InitFlow);
  project.runH();

  const headAt = (id) => project.getNodeValue(project.getNodeIndex(id), NodeProperty.Head);
  const flow = 60 * project.getLinkValue(project.getLinkIndex("Pump"), LinkProperty.Flow);
  const head = headAt("S0") - headAt("Source");
  project.close();
  return { flow, head, warns: /WARNING: Pump/.test(workspace.readFile("case.rpt")) };
}

/** The worst difference as a share of the head at no flow, or Infinity if EPANET finds the pump off its curve. */
async function worstDifference(text, engine, heads) {
  const ownFlow = (await pumping(text, engine, 0)).flow;
  let worst = 0;
  for (let step = 0; step < steps; step++) {
    const { flow, head, warns } = await pumping(text, engine, ((heads.length - ownFlow) * step) / steps);
    const below = Math.floor(flow);
    const ours = heads[below] + (flow - below) * (heads[below + 1] - heads[below]);
    worst = Math.max(worst, warns ? Infinity : Math.abs(head - ours) / heads[0]);
  }
  return worst;
}

const folder = process.argv[2];
const files = readdirSync(folder).filter((file) => file.endsWith(".curve"));
let passed = files.length > 0;
for (const file of files) {
  const heads = JSON.parse(readFileSync(join(folder, file), "utf8"));
  const text = readFileSync(join(folder, file.replace(".curve", ".inp")), "utf8");
  for (const [version, engine] of Object.entries(engines)) {
    for (const [state, input] of [["as written", text], ["saved again", await savedAgain(text, engine)]]) {
      const worst = await worstDifference(input, engine, heads);
      const ok = worst <= tolerance;
      passed &&= ok;
      console.log(`${ok ? "ok  " : "FAIL"} ${file}, ${version}, ${state}: head ${(100 * worst).toFixed(3)} %`);
    }
  }
}
process.exit(passed ? 0 : 1);
