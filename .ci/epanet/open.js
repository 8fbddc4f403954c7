import { readFileSync } from "node:fs";
import { Project, Workspace } from "epanet-js";

/** Opens an input file in EPANET, with its hydraulic solver ready. */
export async function open(path) {
  const workspace = new Workspace();
  await workspace.loadModule();
  workspace.writeFile("case.inp", readFileSync(path, "utf8"));
  const project = new Project(workspace);
  project.open("case.inp", "case.rpt", "");
  project.openH();
  return { project, version: workspace.version };
}
