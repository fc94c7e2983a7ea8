import { ok, strictEqual } from "node:assert";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { LIMITS } from "../../lib/model/limits.ts";
import * as api from "../../mod.ts";
import { inFolder, succeeds } from "../helpers/cli_helpers.ts";
import { runExamples } from "../helpers/examples.ts";
import { ROOT } from "../helpers/needs.ts";
import { readPng } from "../helpers/read_png.ts";

const read = (page) => readFileSync(join(ROOT, page), "utf8");
const PAGES = readdirSync(join(ROOT, "docs")).filter((name) => name.endsWith(".md"))
  .map((name) => `docs/${name}`);

Deno.test("each example of the library prints what its comments say", () => {
  runExamples(read("docs/api.md"));
});

Deno.test("the README's first command writes a picture", () =>
  inFolder({}, (cwd) => {
    const command = /```sh\ndeno run -A scripts\/clarify.ts --readable (\S+) -o (\S+)/;
    const [, file, picture] = command.exec(read("README.md"));
    succeeds(["--readable", join(ROOT, file), "-o", picture], { cwd });
    ok(readPng(readFileSync(join(cwd, picture))).width > 500);
  }));

Deno.test("the manual has every export and every limit", () => {
  for (const name of Object.keys(api)) ok(read("docs/api.md").includes(name), name);
  const rows = read("docs/cli.md").toLowerCase().split("\n");
  for (const [what, limit] of Object.entries(LIMITS)) {
    const figure = ` ${limit.toLocaleString("en-US")} |`;
    ok(rows.some((row) => row.startsWith(`| ${what.toLowerCase()}`) && row.endsWith(figure)), what);
  }
});

Deno.test("the README lists every page, and every link leads somewhere", () => {
  for (const page of PAGES) ok(read("README.md").includes(`](${page})`), page);
  const anchor = (title) => title.toLowerCase().replace(/[^\p{L}\d -]/gu, "").replaceAll(" ", "-");
  for (const page of ["README.md", ...PAGES]) {
    for (const [link, file, part] of read(page).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)) {
      const target = file ? join(dirname(page), file) : page;
      ok(existsSync(join(ROOT, target)), `${page}: ${link}`);
      if (!part) continue;
      const anchors = [...read(target).matchAll(/^#+ (.*)/gm)].map(([, title]) => anchor(title));
      strictEqual(anchors.includes(part), true, `${page}: ${link}`);
    }
  }
});
