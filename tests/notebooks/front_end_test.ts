// A student's session in Jupyter Notebook, served on the loopback address from a scratch copy.
import { match, strictEqual } from "node:assert";
import { copyFileSync, mkdirSync, mkdtempSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { neighborsAt, SIX_POINTS, SQUARE, traceSearch } from "../../lib/teaching/mod.ts";
import { registerKernel } from "../../scripts/notebooks/nbconvert.ts";
import { withPage } from "../helpers/browser.ts";
import { has, ROOT } from "../helpers/needs.ts";
import { FOLDER, nameOf } from "./notebooks.ts";

const PATIENCE = 180_000;

/** Serves a copy of one notebook, and calls `use` with its address. */
async function withServer(name, use) {
  const home = mkdtempSync(join(tmpdir(), "clarify-front-end-"));
  const folder = join(home, "notebooks");
  mkdirSync(folder);
  copyFileSync(join(FOLDER, name), join(folder, name));
  for (const part of ["lib", "data", "mod.ts"]) symlinkSync(join(ROOT, part), join(home, part));
  for (const part of ["deno.json", "deno.lock"]) copyFileSync(join(ROOT, part), join(home, part));
  await registerKernel(home);

  const server = new Deno.Command("jupyter-notebook", {
    args: ["--no-browser", "--allow-root", "--ip=127.0.0.1", `--port=${freePort()}`],
    cwd: folder,
    env: {
      JUPYTER_PATH: home,
      JUPYTER_RUNTIME_DIR: home,
      JUPYTER_CONFIG_DIR: home,
      JUPYTER_DATA_DIR: home,
    },
    stdout: "null",
    stderr: "piped",
  }).spawn();
  let log = "";
  let running = true;
  const logged = server.stderr.pipeThrough(new TextDecoderStream())
    .pipeTo(new WritableStream({ write: (text) => void (log += text) }))
    .finally(() => running = false);
  try {
    const ready = /(http:\/\/127\.0\.0\.1:\d+)\/(\?token=\w+)\s/;
    for (let waited = 0; running && !ready.test(log) && waited < PATIENCE; waited += 100) {
      await sleep(100);
    }
    match(log, ready);
    const [, origin, token] = log.match(ready);
    await use(new URL(`${origin}/notebooks/${name}${token}`));
  } finally {
    if (running) server.kill(); // it stops its kernel before it ends
    await Promise.all([server.status, logged]);
    rmSync(home, { recursive: true });
  }
}

function freePort() {
  using listener = Deno.listen({ hostname: "127.0.0.1", port: 0 });
  return listener.addr.port;
}

/** Replaces the text of the code cell that holds some words, as a student would. */
async function retype(page, words, text) {
  await page.locator(".code_cell .CodeMirror", { hasText: words }).click();
  await page.keyboard.press("Control+A");
  await page.keyboard.insertText(text);
}

async function editAndRun(page, address) {
  page.setDefaultTimeout(PATIENCE);
  await page.route((url) => url.origin === address.origin, (route) => route.continue());
  await page.goto(address.href);
  await page.waitForFunction(() => globalThis.Jupyter?.notebook?.kernel?.info_reply?.status);
  const shows = (words) => page.locator(".output_area", { hasText: words }).first().waitFor();

  const points = SIX_POINTS.with(0, [0.12, 0.36]);
  await retype(page, "const ε = 0.01", `const points = ${JSON.stringify(points)}, ε = 0.001;`);
  await page.click("#menus a:text-is('Cell')");
  await page.click("#run_all_cells");
  const { cells, steps } = traceSearch(SQUARE, neighborsAt(points), { accuracy: 0.001 });
  await shows(`It measured ${cells.length} cells`);
  await shows(`The two agree in every one of ${steps.length} steps`);
  await page.locator(".code_cell").last().locator(".output_svg").waitFor();
  strictEqual(await page.locator(".output_error").count(), 0);

  // The first exercise, with the folded answer copied into its starter cell.
  const answer = page.locator("details").first();
  await answer.locator("summary").click();
  await retype(page, "check.bestFirst", await answer.locator("pre").innerText());
  await page.keyboard.press("Control+Enter");
  await shows("Right. It takes the most promising cell");
}

Deno.test(
  "in Jupyter Notebook, a student moves a neighbour, changes ε and solves an exercise",
  { ignore: !has.jupyterNotebook || !has.chromium },
  () => withServer(nameOf(3), (address) => withPage("<p>", (page) => editAndRun(page, address))),
);
