// The troublesome drawings of the shared data, each with its known right result.
import { deepStrictEqual, match, notStrictEqual, ok, strictEqual } from "node:assert";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { contrast } from "../../../lib/color/convert.ts";
import { succeeds } from "../../helpers/cli_helpers.ts";
import {
  assertApart,
  differenceFor,
  graphviz,
  readByGraphviz,
} from "../../helpers/graphviz_helpers.ts";
import { has, SHARED } from "../../helpers/needs.ts";

const XDOT = "_draw_|_hdraw_|_tdraw_";
const CHAINS = "a-b b-c, s-t s-u v-t, s-u v-t v-u, v-t v-u";

/** `"a b c, d e"` as the pairs (a, b), (a, c) and (d, e). */
function pairs(text) {
  return text.split(", ").filter(Boolean).map((group) => group.split(" "))
    .flatMap(([first, ...rest]) => rest.map((other) => [first, other]));
}

/** `check` gets the edges by `id` or as `tail-head`, and the run. */
function row(command, apart, check = () => {}, changing = "color") {
  Deno.test(`troublesome: ${command}`, { ignore: !has.shared || !has.graphviz }, () => {
    const [file, ...flags] = command.split(" "), path = join(SHARED, "inputs", file);
    const input = readFileSync(path), run = succeeds([path, ...flags]);
    const ignored = new RegExp(`^(${changing})$`);
    deepStrictEqual(readByGraphviz(run.bytes, ignored), readByGraphviz(input, ignored));
    match(`${graphviz("neato -n2 -Tsvg", run.bytes)}`, /<\/svg>/);
    const edges = Object.fromEntries(
      readByGraphviz(run.bytes)[0].edges.flatMap((edge) => {
        const ends = [edge[" tail"], edge[" head"]];
        return [[edge.id ?? ends.join("-"), edge], [ends.reverse().join("-"), edge]];
      }),
    );
    for (const [a, b] of pairs(apart)) assertApart(edges[a].color, edges[b].color, `${a} ${b}`);
    check(edges, { ...run, input });
  });
}

row(
  "sfdp-clipped.gv",
  "p1-p6 p1-p8 p6-p8, p6-p9 p6-p7 p7-p9, p7-p10 p2-p10 p2-p7, p2-p4 p2-p7 p4-p7",
);
row("self-loops.gv", "inner middle outer, middle outer");
row("multi-edges.gv", "c1 c2 c3, c2 c3");
row("mixed-dir.gv", "a-b c-d e-f, c-d e-f g-h, e-f g-h");
row("invisible-edges.gv", "", (_, { bytes, input }) => deepStrictEqual(bytes, input));
row("xdot-draw.gv", "c-d a-b e-f", (edges) => {
  for (const edge of Object.values(edges)) {
    const operations = XDOT.split("|").map((name) => edge[name]).join(" ");
    const inks = [...operations.matchAll(/\b[cC] (\d+) -(\S+)/g)];
    ok(inks.length >= 3);
    for (const [, count, ink] of inks) deepStrictEqual([+count, ink], [7, edge.color]);
  }
}, `color|${XDOT}`);
row("no-edges.gv", "", (_, { bytes, input, err }) => deepStrictEqual([bytes, err], [input, ""]));
row("ortho-lanes.gv", "t1-v1 t3-v3 t4-v1, t2-v4 t4-v1 t4-v2");
row("parallel-3pt.gv", "w2-e2 w1-e1 w3-e3, w3-e3 w4-e4", (edges) => {
  strictEqual(edges["w5-e5"].color, undefined);
});
row("chains-subgraphs.gv", CHAINS);
row("html-comments-concat.gv", "p-q r1-s", (_, { out, input }) => {
  strictEqual(out.replace(/, color="#\w{6}"/g, ""), `${input}`);
});
row("latin1.gv", "\xc9vry-K\xf6ln Le\xf3n-Ume\xe5", (_, { bytes, input }) => {
  strictEqual(bytes.toString("latin1").replace(/, color="#\w{6}"/g, ""), input.toString("latin1"));
});

row("dark-background.gv", "c-d a-b e-f", (edges) => {
  for (const { color } of Object.values(edges)) ok(contrast(color, "#14181f") >= 3, color);
});
row("own-colours.gv", "", (edges, { err }) => {
  deepStrictEqual(["a-b", "e-f", "g-h"].map((e) => edges[e].color), ["red", "blue:orange", "3"]);
  for (const own of ["#ff0000", "#0000ff", "#ffa500"]) assertApart(edges["c-d"].color, own);
  match(err, /^clarify: .* keep their own colour; --recolor paints those too\n$/);
});
row("chains-subgraphs.gv --vision all", CHAINS, (edges) => {
  for (const vision of ["deutan", "protan", "tritan"]) {
    for (const [a, b] of pairs(CHAINS)) {
      ok(differenceFor(vision, edges[a].color, edges[b].color) >= 60, `${vision} ${a} ${b}`);
    }
  }
});
row("chains-subgraphs.gv --by source", "s-t v-t, a-b b-c", (edges) => {
  strictEqual(edges["s-t"].color, edges["s-u"].color);
  strictEqual(edges["v-t"].color, edges["v-u"].color);
});
row("chains-subgraphs.gv --exact --color-scheme #0072b2,#e69f00,#009e73", "", (edges) => {
  for (const { color } of Object.values(edges)) match(color, /^#(0072b2|e69f00|009e73)$/);
  for (const [a, b] of pairs(CHAINS)) notStrictEqual(edges[a].color, edges[b].color);
});
row("parallel-3pt.gv --vary style", "", (edges) => {
  const look = (lane) => [edges[`w${lane}-e${lane}`]].map((e) => `${e.style} ${e.penwidth}`)[0];
  for (const lane of [1, 2, 3]) notStrictEqual(look(lane), look(lane + 1));
}, "style|penwidth");
