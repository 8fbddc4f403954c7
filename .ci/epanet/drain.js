// Puts a real tank in place of an export's inlet, lets EPANET drain it second by second, and holds the time and the volumes to ours.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { InitHydOption, LinkProperty, NodeProperty } from "epanet-js";
import { openText } from "./open.js";

const tolerance = 0.002;
const read = (name) => readFileSync(join(process.argv[2], name), "utf8");
const ours = JSON.parse(read("barrel.json"));

const diameter = Math.sqrt((4 * ours.area) / Math.PI);
const text = read("barrel.drain")
  .replace(/^Inlet \S+\n/m, "")
  .replace("[PIPES]", `[TANKS]\nInlet 0 ${ours.from} 0 ${2 * ours.from} ${diameter} 0\n\n[PIPES]`)
  .replace("DURATION 0", "DURATION 48\nHYDRAULIC TIMESTEP 1 SECONDS");
const { project } = await openText(text);
const tank = project.getNodeIndex("Inlet");
const tubes = ours.volumes.map((_, index) => project.getLinkIndex(`T${index + 1}`));

const volumes = tubes.map(() => 0);
project.initH(InitHydOption.InitFlow);
let seconds = project.runH();
while (project.getNodeValue(tank, NodeProperty.Head) > ours.to) {
  const flows = tubes.map((tube) => project.getLinkValue(tube, LinkProperty.Flow));
  const step = project.nextH();
  if (step === 0) {
    throw new Error("EPANET's tank did not drain.");
  }
  flows.forEach((flow, index) => (volumes[index] += (flow * step) / 60));
  seconds = project.runH();
}

const time = Math.abs(seconds / ours.seconds - 1);
const volume = Math.max(...volumes.map((found, index) => Math.abs(found / ours.volumes[index] - 1)));
const ok = time <= tolerance && volume <= tolerance;
console.log(`${ok ? "ok  " : "FAIL"} draining barrel: time ${(100 * time).toFixed(3)} %, worst volume ${(100 * volume).toFixed(3)} %`);
process.exit(ok ? 0 : 1);
