// Uses the web page as a visitor does. Each action waits until the page has finished its work.
import { Buffer } from "node:buffer";
import { readFileSync } from "node:fs";

/** Does something that starts a run, and waits for that run's end. */
async function settled(page, act) {
  await page.evaluate(() => document.body.dataset.state = "waiting");
  await act();
  await page.waitForSelector("body:is([data-state=done], [data-state=failed])");
}

export function visitor(page) {
  page.setDefaultTimeout(180_000);
  const viewer = page.frameLocator("#viewer iframe");
  return {
    viewer,
    tryExample: (name) => settled(page, () => page.click(`#examples button:text-is("${name}")`)),
    type: (text) => settled(page, () => page.fill("#source", text)),
    choose: (field, value) => settled(page, () => page.selectOption(field, value)),
    enter(field, text) {
      return settled(page, async () => {
        await page.fill(field, text);
        await page.locator(field).blur();
      });
    },
    open(name, content) {
      const file = { name, mimeType: "application/octet-stream", buffer: Buffer.from(content) };
      return settled(page, () => page.setInputFiles("#file", file));
    },
    drop(name, text) {
      return settled(page, () =>
        page.evaluate(([name, text]) => {
          const dataTransfer = new DataTransfer();
          dataTransfer.items.add(new File([text], name));
          document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
        }, [name, text]));
    },
    paste(text) {
      return settled(page, async () => {
        await page.click("h1");
        await page.evaluate((text) => navigator.clipboard.writeText(text), text);
        await page.keyboard.press("Control+V");
      });
    },
    async download() {
      const [file] = await Promise.all([page.waitForEvent("download"), page.click("#download")]);
      const bytes = readFileSync(await file.path());
      return { name: file.suggestedFilename(), bytes, text: `${bytes}` };
    },
    async copy() {
      await page.click("#copy");
      await page.waitForSelector('#copy:text-is("Copied")');
      return page.evaluate(() => navigator.clipboard.readText());
    },
    /** The colours of the lines in the picture `before` or `after`, each once, as `#rrggbb`. */
    async inks(pane) {
      const lines = viewer.locator(`#${pane} :is(path[data-item], [data-item] > path)`);
      await lines.first().waitFor({ state: "attached" });
      const strokes = await lines.evaluateAll((all) => all.map((e) => getComputedStyle(e).stroke));
      return [...new Set(strokes.filter((stroke) => stroke !== "none").map(hexOf))];
    },
  };
}

export function hexOf(rgb) {
  const channels = rgb.match(/\d+/g).slice(0, 3);
  return `#${channels.map((channel) => Number(channel).toString(16).padStart(2, "0")).join("")}`;
}
