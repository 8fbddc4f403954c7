// For each number of milliseconds that it reads, solves a file in EPANET for that long. It then prints the median
// microseconds of a solve, the inlet flow, and the iterations.
// With no more arguments each solve is cold: initH, then runH. Given factors, each solve moves the inlet's head to the
// next of them and calls runH alone, which starts from the flows before. The flow is then that of the last factor.
import { createInterface } from "node:readline";
import { AnalysisStatistic, InitHydOption, NodeProperty } from "epanet-js";
import { open } from "./open.js";

const [path, ...given] = process.argv.slice(2);
const factors = given.length > 0 ? given.map(Number) : [1];
const isCold = given.length === 0;
const { project } = await open(path);
const inlet = project.getNodeIndex("Inlet");
const head = project.getNodeValue(inlet, NodeProperty.Elevation);
let iterations = 0;
project.initH(InitHydOption.InitFlow);

function meanOfOneRound() {
  let nanoseconds = 0;
  iterations = 0;
  for (const factor of factors) {
    project.setNodeValue(inlet, NodeProperty.Elevation, head * factor);
    const before = process.hrtime.bigint();
    if (isCold) {
      project.initH(InitHydOption.InitFlow);
    }
    project.runH();
    nanoseconds += Number(process.hrtime.bigint() - before);
    iterations += project.getStatistic(AnalysisStatistic.Iterations) / factors.length;
  }
  return nanoseconds / factors.length;
}

function sample(milliseconds) {
  const times = [];
  for (const end = performance.now() + milliseconds; performance.now() < end ; ) {
    times.push(meanOfOneRound());
  }
  return times.sort((a, b) => a - b)[times.length >> 1];
}

for await (const milliseconds of createInterface({ input: process.stdin })) {
  console.log(sample(Number(milliseconds)) / 1000, -project.getNodeValue(inlet, NodeProperty.Demand), iterations);
}
