// Teachers have copies of the notebooks of release 0.1. The fixtures hold their cells and answers.
import { strictEqual } from "node:assert";
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../helpers/needs.ts";
import { FOLDER } from "./notebooks.ts";

const FIXTURES = join(ROOT, "tests", "fixtures", "notebooks_0_1");

for (const name of readdirSync(FIXTURES)) {
  Deno.test(`the released notebook ${name} still runs, with its assertions`, () => {
    const cells = readFileSync(join(FIXTURES, name), "utf8").split("\n// %%\n");
    // Only a kernel has `Deno.jupyter`, which one cell uses to show Markdown.
    const input = cells.join("\n;\n").replace("Deno.jupyter.md", "String.raw");
    const options = { cwd: FOLDER, input, encoding: "utf8" };
    const { status, stderr } = spawnSync(Deno.execPath(), ["run", "-A", "-"], options);
    strictEqual(status, 0, stderr);
  });
}
