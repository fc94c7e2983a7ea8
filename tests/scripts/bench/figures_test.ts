import { deepStrictEqual, match, ok, strictEqual } from "node:assert";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { colorName, edgeColors, MARK } from "../../../scripts/bench/figures/panels.ts";
import { straightestDecoy, twoQuestions } from "../../../scripts/bench/figures/questions.ts";
import { misleads, sharedLength } from "../../../scripts/bench/figures/splines.ts";
import { shipped } from "../../../scripts/bench/layouts.ts";
import { bench } from "../../helpers/bench.ts";
import { inFolder } from "../../helpers/cli_helpers.ts";

function graphOf(points, edges) {
  return {
    names: points.map((_, node) => String(node)),
    x: Float64Array.from(points, ([x]) => x),
    y: Float64Array.from(points, ([, y]) => y),
    tails: Int32Array.from(edges, ([tail]) => tail),
    heads: Int32Array.from(edges, ([, head]) => head),
  };
}

Deno.test("all nine figures are drawn without any download", () =>
  inFolder({}, (folder) => {
    const run = bench(folder, ["figures", "--quick"]);
    strictEqual(run.status, 0, run.stderr);
    const { rows } = run.json("figures");
    deepStrictEqual(
      rows.filter((row) => row.missing).map((row) => row.figure),
      ["Figure 7 on ngk_4", "Figure 9 on gd_1994_2007"],
    );
    for (let number = 1; number <= 9; number++) {
      const svg = readFileSync(join(folder, `figures/figure_${number}.svg`), "utf8");
      ok(new Set(svg.match(/#[\da-f]{6}\b/g)).size > 3, `Figure ${number}`);
      strictEqual(svg.includes(MARK), [1, 7, 8].includes(number), `Figure ${number}`);
    }
    ok(!/undefined|NaN/.test(run.stdout));
  }));

Deno.test("--figure draws only that figure", () =>
  inFolder({}, (folder) => {
    strictEqual(bench(folder, ["--figure", "2"]).status, 0);
    deepStrictEqual(readdirSync(join(folder, "figures")).sort(), ["figure_2.png", "figure_2.svg"]);
  }));

Deno.test("Figure 1's caption is true of the graph and its colours", () => {
  const { graph } = shipped("random20");
  const colors = edgeColors(graph);
  const colorBetween = (a, b) => {
    const edge = graph.tails.findIndex((tail, edge) =>
      [a, b].includes(graph.names[tail]) && [a, b].includes(graph.names[graph.heads[edge]])
    );
    return edge < 0 ? undefined : colorName(colors[edge]);
  };
  const { caption } = twoQuestions(graph, ["5", "13"]);
  const [, color, from, to] = /one (.+) edge runs from (\d+) to (\d+)/.exec(caption);
  strictEqual(colorBetween(from, to), color);

  const [, start, end, first, second, middle] =
    /line from (\d+) to (\d+) changes from (.+) to (.+) at node (\d+)/.exec(caption);
  strictEqual(colorBetween(start, end), undefined);
  deepStrictEqual([colorBetween(start, middle), colorBetween(middle, end)], [first, second]);
  ok(first !== second);
});

Deno.test("a straight pair of edges is no decoy when its ends really are joined", () => {
  const points = [[0, 0], [10, 0], [20, 0], [10, 9], [11, -9]];
  const edges = [[0, 1], [1, 2], [3, 1], [1, 4]];
  deepStrictEqual(straightestDecoy(graphOf(points, edges)).ends, [0, 2]);
  deepStrictEqual(straightestDecoy(graphOf(points, [...edges, [2, 0]])).ends, [3, 4]);
});

Deno.test("two curves mislead only if swapping their ends gives edges that are not there", () => {
  const points = [[0, 0], [1, 0], [0, 1], [1, 1]];
  ok(misleads(graphOf(points, [[0, 2], [1, 3]]), 0, 1));
  ok(!misleads(graphOf(points, [[0, 2], [1, 3], [0, 3]]), 0, 1));
  ok(!misleads(graphOf(points, [[0, 2], [0, 3]]), 0, 1));
});

Deno.test("sharedLength measures how far two curves run together", () => {
  const line = [0, 0, 100, 0];
  ok(Math.abs(sharedLength(line, [20, 1, 60, 1, 60, 50]) - 46) <= 2);
  strictEqual(sharedLength(line, [0, 4, 100, 4]), 0);
});

Deno.test("colorName gives everyday names", () => {
  match(
    ["#ff002b", "#00c800", "#1000f0", "#00121c"].map(colorName).join(),
    /^red,green,blue,black$/,
  );
});
