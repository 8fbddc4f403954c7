// Keeps the entries in the browser, always all together, so that two tabs never mix theirs.
// A tab has its own through a reload, and a new tab starts from those that were changed last.
const item = "microtube-designer";

const entries = load();

function load() {
  try {
    const json = sessionStorage.getItem(item) ?? localStorage.getItem(item) ?? "{}";
    sessionStorage.setItem(item, json);
    return new Map(Object.entries(JSON.parse(json)));
  } catch {
    return new Map();
  }
}

export const recall = (name) => entries.get(name) ?? null;

// Tells whether the browser kept them.
export function keep(names, texts) {
  names.forEach((name, index) => entries.set(name, texts[index]));
  try {
    const json = JSON.stringify(Object.fromEntries(entries));
    sessionStorage.setItem(item, json);
    localStorage.setItem(item, json);
    return true;
  } catch {
    return false;
  }
}
