// Checks a notebook that has been run: no cell failed, and the library's own tables and charts were shown.
const { readFileSync } = require("node:fs");

const path = process.argv[2];
const outputs = JSON.parse(readFileSync(path, "utf8")).cells.flatMap((cell) => cell.outputs ?? []);
const errors = outputs.filter((output) => output.output_type === "error" || output.name === "stderr");
const html = outputs.map((output) => [output.data?.["text/html"] ?? []].flat().join(""));
const tables = html.filter((text) => text.startsWith('<div style="font-variant-numeric')).length;
const charts = html.filter((text) => text.startsWith("<svg")).length;
const ok = errors.length === 0 && tables >= 3 && charts >= 2;

console.log(`${ok ? "ok" : "FAIL"} ${path.split("/").pop()}: ${tables} tables, ${charts} charts`, ...errors);
process.exit(ok ? 0 : 1);
