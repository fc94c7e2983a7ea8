import { deepStrictEqual, match, strictEqual } from "node:assert";
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { has, ROOT } from "../../helpers/needs.ts";

/** Runs the task on a notebook of one cell. `kept` is whether its file stayed as it was. */
function runTask(type, source, { flags = [], env = {} } = {}) {
  const folder = mkdtempSync(join(tmpdir(), "clarify-notebook-")), path = join(folder, "one.ipynb");
  const cell = { cell_type: type, id: "one", metadata: {}, source };
  if (type === "code") Object.assign(cell, { outputs: [], execution_count: null });
  const text = JSON.stringify({ cells: [cell], metadata: {}, nbformat: 4, nbformat_minor: 5 });
  try {
    writeFileSync(path, text);
    const args = ["run", "-A", "scripts/notebooks.ts", ...flags, path];
    const options = { cwd: ROOT, encoding: "utf8", env: { ...Deno.env.toObject(), ...env } };
    const { status, stderr } = spawnSync(Deno.execPath(), args, options);
    return { status, stderr, kept: readFileSync(path, "utf8") === text };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

Deno.test("the task fails on any error, and keeps the file", { ignore: !has.jupyter }, () => {
  const boom = 'throw new Error("bo" + "om")';
  for (
    const [type, source] of [
      ["code", boom],
      ["code", `({ [Symbol.for("Jupyter.display")]() { ${boom} } })`],
      ["markdown", `<details>\n\n\`\`\`ts\n${boom}\n\`\`\`\n\n</details>`],
    ]
  ) {
    const { status, stderr, kept } = runTask(type, source);
    deepStrictEqual({ status, kept }, { status: 1, kept: true });
    match(stderr, /one\.ipynb: .*boom/s);
  }
});

Deno.test("the task fails on an answer that its check refuses", { ignore: !has.jupyter }, () => {
  const teaching = new URL("../../../lib/teaching/exercises/spaces.ts", import.meta.url);
  const code = `import { bestGreys } from "${teaching}";\nbestGreys(() => 1)`;
  const { status, stderr } = runTask("markdown", `<details>\n\`\`\`ts\n${code}\n\`\`\`</details>`);
  strictEqual(status, 1);
  match(stderr, /fails its check.*How many gaps/s);
});

Deno.test("the task saves outputs, but not with --check", { ignore: !has.jupyter }, () => {
  for (const flags of [[], ["--check"]]) {
    const { status, kept } = runTask("code", "6 * 7", { flags });
    deepStrictEqual({ status, kept }, { status: 0, kept: flags.length > 0 });
  }
});

Deno.test("without Jupyter, the task says what to install", () => {
  const { status, stderr } = runTask("code", "1", { env: { PATH: join(ROOT, "notebooks") } });
  strictEqual(status, 1);
  match(stderr, /apt install jupyter-nbconvert/);
});
