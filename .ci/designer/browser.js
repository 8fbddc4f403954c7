// Opens the designer in Chromium, and works it as a user would.
import { chromium } from "playwright-core";

export async function openPage(url, width) {
  const browser = await chromium.launch({ executablePath: process.env.CHROMIUM });
  const context = await browser.newContext({ viewport: { width, height: 740 }, locale: "pt-BR" });
  const page = await context.newPage();
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.message));
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  await page.goto(url);
  return { browser, page, errors };
}

export async function openDesigner(url, width) {
  const { browser, page, errors } = await openPage(url, width);
  await page.waitForSelector("#summary");

  return {
    browser,
    page,
    errors,
    text: async (selector) => (await page.innerText(selector)).replace(/\s+/g, " "),
    choose: (option) => page.getByRole("radio", { name: option, exact: true }).check(),
    chartsDrawn: () => page.waitForFunction(() => !document.querySelector(".chart.stale")),

    async type(label, text) {
      const box = page.getByRole("textbox", { name: label });
      await box.fill(text);
      await box.press("Tab");
    },

    async reload() {
      await page.reload();
      await page.waitForSelector("#summary");
    },

    async download(button, path) {
      const [download] = await Promise.all([page.waitForEvent("download", { timeout: 300_000 }), page.click(button)]);
      await download.saveAs(path);
    },
  };
}
