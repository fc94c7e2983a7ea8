import { deepStrictEqual, match, ok, strictEqual } from "node:assert";
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { executeNotebook } from "../../../scripts/notebooks/execute.ts";
import { whole } from "../../../scripts/notebooks/notebook.ts";
import { has, ROOT } from "../../helpers/needs.ts";

const FOLDER = join(ROOT, "notebooks");
const NAMES = readdirSync(FOLDER).filter((name) => name.endsWith(".ipynb")).sort();
const read = (name) => readFileSync(join(FOLDER, name), "utf8");

/** What must hold of an executed notebook, for it to read well on a code host. */
function checkExecuted(text) {
  ok(new Blob([text]).size < 1e6, "it is over 1 MB");
  ok(!text.includes(ROOT) && !/file:\/\/|"\/(home|root|tmp|Users)\//.test(text), "it has a path");
  const code = JSON.parse(text).cells.filter(({ cell_type }) => cell_type === "code");
  deepStrictEqual(code.map((cell) => cell.execution_count), code.map((_, at) => at + 1));
  const outputs = code.flatMap((cell) => cell.outputs);
  for (const { output_type, data } of outputs) {
    strictEqual(output_type, "execute_result"); // no error, and no stray message
    if (Object.keys(data).some((type) => type.includes("vegalite"))) {
      ok(data["image/png"] || data["image/svg+xml"], "a plot has no still picture");
    }
  }
  ok(outputs.filter(({ data }) => data["image/png"]).length >= 4);
}

Deno.test("there are six notebooks", () => {
  deepStrictEqual(NAMES.map((name) => name[0]), [..."123456"]);
});

for (const name of NAMES) {
  Deno.test(`${name} is committed executed, with exercises, short lines and live links`, () => {
    checkExecuted(read(name));
    const { cells } = JSON.parse(read(name));
    const sourceOf = (type) =>
      cells.filter(({ cell_type }) => cell_type === type).map(({ source }) => whole(source))
        .join("\n");
    const prose = sourceOf("markdown");
    const answers = prose.split("## Exercises")[1].match(/<details><summary>/g);
    ok(answers.length === 2 || answers.length === 3);
    deepStrictEqual(sourceOf("code").split("\n").filter((line) => line.length > 100), []);
    for (const [, link] of prose.matchAll(/\]\((?!https:)([^)#]+)/g)) {
      ok(existsSync(join(FOLDER, link)), `${link} does not exist`);
    }
  });

  Deno.test(`${name} runs in the real kernel, answers too`, { ignore: !has.jupyter }, async () => {
    checkExecuted(await executeNotebook(read(name), FOLDER));
  });
}

Deno.test(
  "an HTML export has every picture, and formats the answers",
  { ignore: !has.jupyter },
  () => {
    const args = ["--to", "html", "--stdout", ...NAMES];
    const options = { cwd: FOLDER, encoding: "utf8", maxBuffer: 1e8 };
    const html = spawnSync("jupyter-nbconvert", args, options).stdout,
      all = NAMES.map(read).join("");
    const count = (text, part) => text.split(part).length - 1;
    strictEqual(count(html, 'src="data:image/png'), count(all, '"image/png": "'));
    strictEqual(count(html, "</details>"), count(all, "<details>"));
    strictEqual(count(html, "```ts"), 0);
  },
);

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

Deno.test("the task saves outputs, but not with --check", { ignore: !has.jupyter }, () => {
  for (const flags of [[], ["--check"]]) {
    const { status, kept } = runTask("code", "6 * 7", { flags });
    deepStrictEqual({ status, kept }, { status: 0, kept: flags.length > 0 });
  }
});

Deno.test("without Jupyter, the task says what to install", () => {
  const { status, stderr } = runTask("code", "1", { env: { PATH: FOLDER } });
  strictEqual(status, 1);
  match(stderr, /apt install jupyter-nbconvert/);
});
