// The promise to users: what release 0.1 offered still works. Nothing here may be taken out.
import { deepStrictEqual, ok, strictEqual } from "node:assert";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import config from "../../deno.json" with { type: "json" };
import npm from "../../package.json" with { type: "json" };
import { colorDot } from "../../mod.ts";
import { parseFlags } from "../../scripts/cli/flags.ts";
import { FORK, inFolder, run, succeeds } from "../helpers/cli_helpers.ts";
import { runExamples } from "../helpers/examples.ts";
import { ROOT } from "../helpers/needs.ts";
import names from "./release_0_1/names.json" with { type: "json" };

const urlOf = (path) => pathToFileURL(join(ROOT, path)).href;

Deno.test("every export stays, those that the notebooks imported among them", async () => {
  for (const [path, exported] of Object.entries(names.exports)) {
    const module = await import(urlOf(path));
    deepStrictEqual(exported.filter((name) => module[name] === undefined), [], path);
  }
  ok(config.imports["us-atlas"], "a notebook imports its map from us-atlas");
  ok(npm.exports["."] && npm.exports["./core"] && npm.bin.clarify);
});

Deno.test("every exported type stays", () => {
  const lines = Object.entries(names.types)
    .map(([path, types], at) =>
      `export type { ${types.map((type) => `${type} as ${type}${at}`)} } from "${urlOf(path)}";`
    );
  return inFolder({ "types.ts": lines.join("\n") }, (folder) => {
    const check = [Deno.execPath(), "check", "-q", "--config", join(ROOT, "deno.json")];
    const { status, err } = run([...check, join(folder, "types.ts")]);
    strictEqual(status, 0, err);
  });
});

Deno.test("every task stays, and its script is there", () => {
  for (const task of names.tasks) {
    ok(config.tasks[task], task);
    for (const script of config.tasks[task].match(/\S+\.ts/g)) ok(existsSync(join(ROOT, script)));
  }
});

Deno.test("every flag stays, with its meaning", () => {
  const flags = [
    ["-o a -T svg --stats b -v", { output: "a", format: "svg", stats: "b", verbose: true }],
    ["--output a --format png --verbose", { output: "a", format: "png", verbose: true }],
    ["--layout fdp --bipartite", { layout: "fdp", bipartite: true }],
    ["--largest-component --share-endpoint", { largestComponent: true, shareEndpoint: true }],
    ["--angle 9 --parallel-angle 2 --gap 3", { angle: 9, parallelAngle: 2, gap: 3 }],
    ["--color-scheme rgb --lightness 1,50", { colorScheme: "rgb", lightness: [1, 50] }],
    ["--palette-order given --max-colors 4", { paletteOrder: "given", maxColors: 4 }],
    ["--exact --vision all --background red", { exact: true, vision: "all", background: "red" }],
    ["--min-contrast --recolor --by source", { minContrast: 3, recolor: true, by: "source" }],
    ["--vary both --styles dash", { vary: "both", styles: "dash" }],
    ["--map --weights hops --object x", { map: true, weights: "hops", object: "x" }],
    ["--coordinates y-up --method paper", { coordinates: "y-up", method: "paper" }],
    ["--accuracy 0.1 --seed 2 --starts 3", { accuracy: 0.1, seed: 2, starts: 3 }],
    ["--random-seed -4 -h -V", { starts: 4, help: true, version: true }],
    ["--random_seed=5 -? --help --version", { seed: 5, help: true, version: true }],
  ];
  for (const [line, options] of flags) {
    deepStrictEqual(parseFlags(line.split(" ")), { files: [], ...options });
  }
});

Deno.test("every field of the report stays, and so do the default colours", async () => {
  const { report, edges } = await colorDot(FORK);
  deepStrictEqual(edges.map(({ color }) => color).sort(), ["#0000ff", "#00c600", undefined]);
  const { edges: count, collisions, components, colors, clique, alike, kept, method } = report;
  deepStrictEqual(
    [count, collisions, components, colors, clique, alike, kept, method, report.space],
    [3, 1, 1, 2, 2, 0, 0, "clique", "lab, L 0 to 70"],
  );
  ok(report.cdiff > 230 && report.meanCdiff > 230 && report.bestKnown > 230);
  ok(report.seconds.total > 0);

  const { visions, style } = (await colorDot(FORK, { vision: "all", vary: "both" })).report;
  deepStrictEqual(Object.keys(visions), ["normal", "deutan", "protan", "tritan"]);
  deepStrictEqual(Object.keys(style), ["cdiff", "styles", "alike"]);
});

Deno.test("the documented examples of the library still print the same", () => {
  runExamples(readFileSync(new URL("./release_0_1/examples.txt", import.meta.url), "utf8"));
});

Deno.test("the documented commands still run on the samples", () =>
  inFolder({}, (cwd) => {
    for (
      const [sample, flags] of [
        ["karate.gv", "-o clear.png"],
        ["karate.json", "-o clear.gv --exact --color-scheme #0072b2,#e69f00,#009e73"],
        ["modules.gv", "--by source --vision all -o page.html"],
        ["towns.gv", "--map -o towns.svg"],
      ]
    ) {
      succeeds([join(ROOT, "data", sample), ...flags.split(" ")], { cwd });
      ok(readFileSync(join(cwd, /-o (\S+)/.exec(flags)[1])).length > 1000);
    }
  }));
