import { ok, strictEqual } from "node:assert";
import { graphFromPairs } from "../../../lib/model/conflict_graph.ts";
import { seededRandom } from "../../../lib/model/random.ts";
import { settle } from "../../../lib/search/readable/settle.ts";
import { ceilingOf } from "../../../lib/search/spread/list_search.ts";

function subsets(items, size) {
  if (size === 0) return [[]];
  return items.flatMap((item, at) =>
    subsets(items.slice(at + 1), size - 1).map((rest) => [item, ...rest])
  );
}

Deno.test("a list's ceiling is the least distance of its best subset, as brute force finds it", () => {
  const random = seededRandom(1);
  const apart = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);
  const leastOf = (points) => Math.min(...subsets(points, 2).map(([a, b]) => apart(a, b)));
  for (let count = 2; count <= 8; count++) {
    const members = Array.from({ length: count }, () => [random(), random()]);
    for (let clique = 2; clique <= count; clique++) {
      const best = Math.max(...subsets(members, clique).map(leastOf));
      strictEqual(ceilingOf({ members, apart }, clique), best, `${clique} of ${count}`);
    }
    strictEqual(ceilingOf({ members, apart }, 1), Infinity);
  }
});

Deno.test("while settling is hot, a colour is drawn as often as its cost allows", () => {
  // Nothing joins the nodes, so the first sweep draws each from the same costs.
  const size = 1000, own = Float64Array.of(0, 10, 0, 1e9), heat = 10;
  const colors = new Int32Array(size).fill(3);
  let afterOneSweep, asked = 0;
  const problem = {
    kinds: [{ graph: graphFromPairs(size, []), costsBeside: () => own }],
    free: Int32Array.from(colors.keys()),
    count: 4,
    shades: 4,
    ownCosts() {
      if (asked++ === size) afterOneSweep = [...colors];
      return own;
    },
  };
  strictEqual(settle(problem, colors, heat, seededRandom(1)), 0);

  const share = (color) => afterOneSweep.filter((drawn) => drawn === color).length / size;
  const total = 2 + Math.exp(-1);
  [1, Math.exp(-1), 1].forEach((chance, color) =>
    ok(Math.abs(share(color) - chance / total) < 0.05, `colour ${color}: ${share(color)}`)
  );
  strictEqual(share(3), 0);
});
