// The short cuts that keep the start quick, and that they change no result.
import { deepStrictEqual, ok, strictEqual } from "node:assert";
import { readFileSync } from "node:fs";
import { posix } from "node:path";
import { plainFormat } from "../../lib/formats/choose.ts";
import { recognize } from "../../lib/formats/recognize.ts";
import { COLOR_OPTIONS } from "../../lib/model/options/colors.ts";
import { SEARCH_OPTIONS } from "../../lib/model/options/search.ts";
import { Source } from "../../lib/text/source.ts";
import { clarify, colorNodeLink } from "../../mod.ts";
import { ROOT } from "../helpers/needs.ts";

/** The files and packages that some files load at once, and not only when they are first used. */
function loadedBy(...entries) {
  const loaded = new Set(entries);
  for (const file of loaded) {
    if (!file.endsWith(".ts")) continue;
    const code = readFileSync(`${ROOT}/${file}`, "utf8");
    for (const [, target] of code.matchAll(/^(?:im|ex)port (?!type)[^;(=]*?from "(.*?)"/gm)) {
      loaded.add(target.startsWith(".") ? posix.join(posix.dirname(file), target) : target);
    }
  }
  return [...loaded];
}

Deno.test("a laid-out DOT file loads no package, and no code for other formats or options", () => {
  const run = ["scripts/clarify.ts", "lib/formats/dot/document.ts", "lib/api/goals/cdiff.ts"];
  const loaded = loadedBy(...run);
  ok(loaded.includes("lib/search/clique/sieve.ts"));
  deepStrictEqual(loaded.filter((name) => !/\.(ts|json)$/.test(name)), []);
  deepStrictEqual(
    loaded.filter((name) => /recognize|extras|readable|text\/json|indexed/.test(name)),
    [],
  );
});

Deno.test("the lists that are preloaded name just the modules that their runs go on to load", () => {
  const atStart = loadedBy("scripts/clarify.ts");
  for (const [format, goal] of [["dot", "cdiff"], ["svg", "readable"]]) {
    const needed = loadedBy(`lib/formats/${format}/document.ts`, `lib/api/goals/${goal}.ts`)
      .filter((name) => name.endsWith(".ts") && !atStart.includes(name));
    const list = readFileSync(`${ROOT}/scripts/cli/preload/${format}.ts`, "utf8");
    deepStrictEqual(
      list.match(/^import .*/gm),
      needed.sort().map((name) => `import "../../../${name}";`),
    );
  }
});

Deno.test("a format that shows plainly is the one that the full tests find", () => {
  const starts = ["", "// a\n", "# a\n", "%% a\n", "<!-- a -->", '<?xml version="1.0"?>', "\0"];
  const bodies = [
    ...["graph {", "digraph G {", 'strict graph "a b"{', "graph TD {", "graph LR\n{", "GRAPH {"]
      .map((opening) => `${opening} a -- b }`),
    "graph\nA{x} --> B",
    "graph TD;A{x}",
    "graph,{\na,b",
    "graph {\n```dot\ngraph { c }\n```\n}",
    "graph { \0 }",
    "<svg/>",
    "<svg>\n```dot\ngraph { c }\n```\n</svg>",
  ];
  const names = [undefined, "stdin", "a.gv", "a.dot.gz", "a.svg", "a.md", "a.csv", "a.mmd"];
  let plain = 0;
  for (const text of starts.flatMap((start) => bodies.map((body) => start + body))) {
    for (const options of names.flatMap((name) => [{ name }, { name, map: true }])) {
      const format = plainFormat(text, options);
      if (!format) continue;
      strictEqual(format.name, recognize(new Source(text, "utf-8"), options).name, text);
      plain++;
    }
  }
  ok(plain > 50, `${plain} were plain`);
});

/** Options that ask for something, by the name of the one that they try. */
const TRIALS = {
  colorScheme: { colorScheme: "Dark2" },
  lightness: { lightness: [0, 4] },
  paletteOrder: { paletteOrder: "shortest" },
  exact: { exact: true },
  maxColors: { maxColors: 2 },
  vision: { vision: "all" },
  background: { background: "navy" },
  minContrast: { minContrast: 7 },
  method: { method: "paper" },
  accuracy: { accuracy: 0.003 },
  seed: { seed: 5 },
  starts: { starts: 2 },
  vary: { vary: "both" },
};

Deno.test("each option colours alike whether its code is loaded on demand or at once", async () => {
  const untried = Object.entries({ ...COLOR_OPTIONS, ...SEARCH_OPTIONS })
    .filter(([name, { rule }]) => rule.written && !TRIALS[name]).map(([name]) => name);
  deepStrictEqual(untried, ["readable"]);
  const nodes = Array.from({ length: 7 }, (_, id) => ({ id, x: id && 300, y: 12 * id ** 1.5 }));
  const graph = { nodes, links: nodes.slice(1).map(({ id }) => ({ source: 0, target: id })) };
  async function outcome(color) {
    try {
      return { ...(await color()).report, seconds: undefined };
    } catch (error) {
      return error.message;
    }
  }
  for (const trial of Object.values(TRIALS)) {
    for (const options of [trial, { ...trial, readable: true }]) {
      deepStrictEqual(
        await outcome(() => clarify(JSON.stringify(graph), options)),
        await outcome(() => colorNodeLink(graph, options)),
        JSON.stringify(options),
      );
    }
  }
});
