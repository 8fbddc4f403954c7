import { readFileSync } from "node:fs";
import * as current from "epanet-js";
import * as older from "epanet-js-2.2";

export const engines = { 2.3: current, 2.2: older };

/** Opens an input file's text in EPANET, with its hydraulic solver ready. */
export async function openText(text, engine = current) {
  const workspace = new engine.Workspace();
  await workspace.loadModule?.();
  workspace.writeFile("case.inp", text);
  const project = new engine.Project(workspace);
  project.open("case.inp", "case.rpt", "");
  project.openH();
  return { project, workspace };
}

export const open = (path) => openText(readFileSync(path, "utf8"));

/** The text of a file once EPANET has opened and saved it. */
export async function savedAgain(text, engine) {
  const { project, workspace } = await openText(text, engine);
  project.saveInpFile("saved.inp");
  return workspace.readFile("saved.inp");
}
