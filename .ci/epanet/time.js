// Prints the median nanoseconds that EPANET takes for initH and runH on a file, and its inlet flow.
import { InitHydOption, NodeProperty } from "epanet-js";
import { open } from "./open.js";

const { project } = await open(process.argv[2]);

function sample(milliseconds) {
  const times = [];
  for (const end = performance.now() + milliseconds; performance.now() < end || times.length < 5; ) {
    const start = process.hrtime.bigint();
    project.initH(InitHydOption.InitFlow);
    project.runH();
    times.push(Number(process.hrtime.bigint() - start));
  }
  return times.sort((a, b) => a - b)[times.length >> 1];
}

// The first sample lets the WebAssembly compiler reach its top tier.
sample(2000);
console.log(sample(3000), -project.getNodeValue(project.getNodeIndex("Inlet"), NodeProperty.Demand));
