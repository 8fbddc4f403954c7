// Holds charts and reports to those of another runtime. Run alone, it compares two files of Gallery.cs.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

// Processors differ in the last digits of a solve, which can move a point by a hair. Words and figures may not differ.
const pixels = 0.05;
const coordinates = /\b(points|x|y|x1|y1|x2|y2|cx|cy|rx|ry|width|height|transform)="[^"]*"/g;
const number = /-?\d+(\.\d+)?/g;

/** The tags and texts of some markup, each with its coordinates taken out. An id is a hash of those. */
function piecesOf(markup) {
  return markup
    .replace(/(id="|url\(#)c[0-9a-f]{8}/g, "$1")
    .split(/(?=<)/)
    .map((piece) => ({
      piece,
      rest: piece.replace(coordinates, (attribute) => attribute.replace(number, "#")),
      places: (piece.match(coordinates)?.join(" ").match(number) ?? []).map(Number),
    }));
}

export function assertSameMarkup(actual, expected, name) {
  assert.match(expected, /<svg/, `${name} has no chart.`);
  const drawn = piecesOf(actual);
  const wanted = piecesOf(expected);
  for (const [index, { piece, rest, places }] of wanted.entries()) {
    const other = drawn[index];
    const isSame = other?.rest === rest && places.every((place, at) => Math.abs(other.places[at] - place) <= pixels);
    assert.ok(isSame, `${name} differs.\nWanted: ${piece.slice(0, 3000)}\nDrawn:  ${other?.piece.slice(0, 3000)}`);
  }
  assert.equal(drawn.length, wanted.length, `${name} has more than it should.`);
}

/** Returns how many charts and reports it compared. */
export function assertSameGallery(actual, expected) {
  const [drawn, wanted] = [actual, expected].map((text) => text.split(/^=== /m).slice(1));
  assert.ok(wanted.length > 0, "The gallery is empty.");
  assert.equal(drawn.length, wanted.length);
  wanted.forEach((page, index) => assertSameMarkup(drawn[index], page, page.split("\n")[0]));
  return wanted.length;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const [actual, expected] = process.argv.slice(2).map((path) => readFileSync(path, "utf8"));
  console.log(`ok ${assertSameGallery(actual, expected)} charts and reports are as on the desktop`);
}
