// Draws every chart and report in Chromium, and holds them to the desktop's. Arguments: the folder that `check` filled.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { assertSameGallery } from "../gallery/same.mjs";
import { openPage } from "./browser.js";
import { serve } from "./serve.js";

const out = process.argv[2];
const expected = execFileSync("dotnet", [`${out}/expected/Expected.dll`, "--gallery"], { encoding: "utf8", maxBuffer: 1e8 });
const site = await serve(`${out}/gallery/wwwroot`);
const { browser, page } = await openPage(site.url, 800);
const drawn = await page.evaluate(() => window.gallery);
await browser.close();
site.stop();

writeFileSync(`${out}/gallery.txt`, drawn);
console.log(`ok ${assertSameGallery(drawn, expected)} charts and reports, trimmed and in a browser, are as on the desktop`);
