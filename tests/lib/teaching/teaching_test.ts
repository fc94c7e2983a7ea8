import { deepStrictEqual, match, ok, strictEqual, throws } from "node:assert";
import * as fc from "fast-check";
import { contours } from "../../../lib/teaching/contours.ts";
import {
  AWKWARD_WEIGHTS,
  collisions,
  difference,
  distance,
  embedOneNode,
  explainStep,
  gridSearch,
  highlight,
  hillClimb,
  largestClique,
  layOutPairs,
  levelEnds,
  localMaxima,
  neighborsAt,
  publishedBound,
  queueAt,
  SIX_POINTS,
  sketch,
  SQUARE,
  traceSearch,
  traceSweeps,
  valueAt,
} from "../../../lib/teaching/mod.ts";
import { settledAt } from "../../../lib/teaching/trace.ts";
import { colorGraph } from "../../../mod.ts";

const SIX = neighborsAt(SIX_POINTS);

// A coarse lattice makes ties, repeats and points on the walls common.
const coordinate = fc.oneof(
  fc.integer({ min: 0, max: 6 }).map((at) => 0.9 * at / 6),
  fc.integer({ min: 0, max: 900 }).map((at) => at / 1000),
);
const anyPoint = fc.tuple(coordinate, coordinate);
const anyNeighbors = fc.array(
  fc.record({ point: anyPoint, weight: fc.constantFrom(1, 1, 1, 0.25, 2, 4) }),
  { minLength: 1, maxLength: 8 },
);
const anyOrder = fc.constantFrom("fifo", "best", "depth");
const check = (numRuns, ...parts) => fc.assert(fc.property(...parts), { seed: 1, numRuns });

Deno.test("the six points have the features that the paper describes", () => {
  const maxima = localMaxima(SQUARE.root, SIX);
  const rankOf = (place) => maxima.findIndex(({ point }) => distance(point, place, 2) < 0.005);
  deepStrictEqual([rankOf([0, 0]), rankOf([0.375, 0])], [0, 1]);
  for (const place of [[0, 0.55], [0.35, 0.9], [0.4, 0.7]]) ok(rankOf(place) > 1);
  ok(maxima.length >= 7);
});

Deno.test("localMaxima: the first agrees with a grid, and each is higher than its surroundings", () => {
  check(150, anyNeighbors, (neighbors) => {
    const maxima = localMaxima(SQUARE.root, neighbors), grid = gridSearch(SQUARE, neighbors, 40);
    ok(grid.value <= maxima[0].value + 1e-9);
    ok(maxima[0].value <= grid.value + 4 * SQUARE.root.radius / 40 + 1e-9);
    for (const { point: [x, y], value } of maxima) {
      for (let turn = 0; turn < 6.3; turn += 0.1) {
        const beside = SQUARE.snap([x + 1e-7 * Math.cos(turn), y + 1e-7 * Math.sin(turn)]);
        ok(valueAt(beside, neighbors, 2) <= value + 1e-11);
      }
    }
  });
});

Deno.test("hillClimb only rises, and its ends are exactly the local maxima", () => {
  const maxima = localMaxima(SQUARE.root, SIX), reached = new Set();
  for (const start of gridSearch(SQUARE, SIX, 11).tried) {
    const { path, point } = hillClimb(SQUARE, SIX, start);
    const heights = path.map((at) => valueAt(at, SIX, 2));
    ok(heights.every((height, at) => !at || height > heights[at - 1]));
    reached.add(maxima.findIndex((peak) => distance(peak.point, point, 2) < 0.005));
  }
  deepStrictEqual(reached, new Set(maxima.keys()));
});

Deno.test("contours: the last disc over a point is the band of its value", () => {
  check(200, anyNeighbors, anyPoint, (neighbors, point) => {
    const { levels, shades, discs } = contours(
      neighbors,
      localMaxima(SQUARE.root, neighbors)[0].value,
    );
    const value = valueAt(point, neighbors, 2);
    fc.pre(levels.every((level) => Math.abs(level - value) > 1e-9));
    const top = discs.findLast(({ x, y, radius }) => distance([x, y], point, 2) < radius);
    strictEqual(top?.band ?? levels.length, levels.filter((level) => level < value).length);
    strictEqual(new Set(shades).size, levels.length + 1);
  });
});

Deno.test("traceSearch returns the search's own answer, and its bounds trap the maximum", () => {
  check(100, anyNeighbors, anyOrder, (neighbors, order) => {
    const { point, value, steps } = traceSearch(SQUARE, neighbors, { order });
    deepStrictEqual({ point, value }, embedOneNode(SQUARE, neighbors, { order }));
    const truth = localMaxima(SQUARE.root, neighbors)[0].value;
    steps.forEach(({ best, upper }, at) => {
      ok(best.value <= truth + 1e-9 && truth <= upper + 1e-9);
      ok(!at || (best.value >= steps[at - 1].best.value && upper <= steps[at - 1].upper + 1e-9));
    });
  });
});

Deno.test("the head of queueAt is the next cell to leave, and the final cells tile the square", () => {
  check(40, anyNeighbors, anyOrder, (neighbors, order) => {
    const trace = traceSearch(SQUARE, neighbors, { order, accuracy: 0.03 });
    trace.steps.forEach(({ subject }, at) => {
      if (subject.measured < at) strictEqual(queueAt(trace, at - 1)[0], subject);
    });
    const last = trace.steps.length - 1;
    deepStrictEqual(queueAt(trace, last), []);
    const tiles = [...settledAt(trace, last, "prune"), ...settledAt(trace, last, "leaf")];
    strictEqual(tiles.reduce((area, { cell }) => area + 4 ** -cell.depth, 0), 1);
  });
});

Deno.test("levelEnds: after each, the queue holds that level alone or older cells to prune", () => {
  const trace = traceSearch(SQUARE, SIX), ends = levelEnds(trace);
  deepStrictEqual(ends.map((step) => trace.steps[step].subject.cell.depth), [0, 1, 2, 3, 4, 5, 6]);
  ends.forEach((step, level) => {
    ok(queueAt(trace, step).every(({ cell, fate }) => cell.depth === level || fate === "prune"));
  });
});

Deno.test("the awkward weights make the published bound prune the maximum", () => {
  const neighbors = neighborsAt(SIX_POINTS, AWKWARD_WEIGHTS);
  const truth = localMaxima(SQUARE.root, neighbors)[0].value;
  ok(traceSearch(SQUARE, neighbors, { bound: publishedBound }).value < 0.8 * truth);
  ok(traceSearch(SQUARE, neighbors).value > 0.98 * truth);
});

Deno.test("explainStep gives one sentence, whose printed numbers bear it out", () => {
  const words = { queue: /joins/, split: /is split/, prune: /is pruned/, leaf: /too small/ };
  check(30, anyNeighbors, anyOrder, (neighbors, order) => {
    const trace = traceSearch(SQUARE, neighbors, { order, accuracy: 0.003 });
    trace.steps.forEach(({ action }, at) => {
      const sentence = explainStep(trace, at);
      match(sentence, words[action]);
      strictEqual(sentence.match(/\.( |$)/g).length, 1);
      const [first, second] = sentence.match(/\d+\.\d+/g).map(Number);
      if (/at once/.test(sentence)) ok(first < second, sentence);
      if (/waited/.test(sentence)) ok(first > second, sentence);
      if (/not below/.test(sentence)) ok(first >= second, sentence);
    });
  });
});

Deno.test("collisions names the pairs, and follows the options", () => {
  const line = sketch({ A: [0, 0], B: [100, 0], C: [200, 0], D: [100, 90] }, "AB BC BD");
  deepStrictEqual(collisions(line), [["A–B", "B–C"]]);
  deepStrictEqual(collisions(line, { shareEndpoint: true }), []);
  const drawn = highlight(line, ["A–B"]).links.map(({ target, width }) => [target, width > 1]);
  deepStrictEqual(drawn, [["C", false], ["D", false], ["B", true]]);
  throws(() => collisions(sketch({ A: [0, 0] }, "AZ")), /edge A–Z names "Z", which is no node/);
});

Deno.test("layOutPairs keeps any names, and gives each node room", async () => {
  const pairs = [['a"b', "node"], ["node", "1–2"], ["x", "y"]];
  const { nodes, links } = await layOutPairs(pairs);
  deepStrictEqual(nodes.map(({ id }) => id), ['a"b', "node", "1–2", "x", "y"]);
  deepStrictEqual(links.map(({ source, target }) => [source, target]), pairs);
  for (const p of nodes) {
    for (const q of nodes) ok(p === q || Math.hypot(p.x - q.x, p.y - q.y) > 36);
  }
});

Deno.test("traceSweeps follows the largest component", () => {
  const pairs = [["x", "y"], ..."ab bc ca cd".split(" ").map((pair) => [...pair]), ["u", "v"]];
  let report;
  const sweeps = traceSweeps((observer) => ({ report } = colorGraph(pairs, { observer })));
  deepStrictEqual(sweeps.map(({ sweep }) => sweep), [...sweeps.keys()]);
  ok(sweeps.length > 1 && Math.abs(sweeps.at(-1).cdiff - report.cdiff) < 1);
  ok(sweeps.every(({ cdiff, mean }) => cdiff <= mean));
});

Deno.test("largestClique finds the clique beside a busier node, and difference is CIE76", () => {
  const pairs = "xp xq xr xs xa ab bc ca".split(" ").map((pair) => [...pair]);
  deepStrictEqual(largestClique(pairs), ["a", "b", "c"]);
  deepStrictEqual(largestClique([]), []);
  strictEqual(difference("#000000", "#ffffff").toFixed(2), "100.00");
  strictEqual(difference("#ff0000", "#0000ff").toFixed(1), "176.3");
});
