// Debian's graphviz-doc has 60 example graphs. Each goes through raw, after dot and after neato.
import { deepStrictEqual, ok, strictEqual } from "node:assert";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { succeeds } from "../../helpers/cli_helpers.ts";
import { graphviz, readByGraphviz } from "../../helpers/graphviz_helpers.ts";
import { has } from "../../helpers/needs.ts";

const FOLDER = "/usr/share/doc/graphviz/examples/graphs";
const LAYOUT = /^(color|pos|bb|x?lp|(head|tail)_lp|width|height|outer_size|ratio|layout)$/;
const ignore = !has.graphviz || !existsSync(FOLDER);

for (const engine of [undefined, "dot", "neato"]) {
  Deno.test(`Graphviz's examples, ${engine ? `after ${engine}` : "raw"}`, { ignore }, () => {
    const names = readdirSync(FOLDER, { recursive: true }).filter((name) => name.includes(".gv"));
    strictEqual(names.length, 60);
    // A raw graph also gains the layout that its colours were chosen for.
    const changing = engine ? /^color$/ : LAYOUT;
    let painted = 0;
    for (const name of names) {
      const file = readFileSync(join(FOLDER, name));
      const raw = name.endsWith(".gz") ? gunzipSync(file) : file;
      const input = engine ? graphviz(engine, raw) : raw, { bytes, out } = succeeds([], { input });
      deepStrictEqual(readByGraphviz(bytes, changing), readByGraphviz(input, changing), name);
      if (readByGraphviz(input)[0].edges.length) graphviz("neato -n2 -Tsvg", bytes);
      else deepStrictEqual(bytes, input, name);
      painted += Number(/color="#/.test(out) && !/color="#/.test(`${input}`));
    }
    ok(painted >= 20, `only ${painted} were painted`);
  });
}
