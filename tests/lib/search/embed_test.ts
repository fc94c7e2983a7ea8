// Algorithm 2 against brute force, and its fast forms against it.
import { deepStrictEqual, ok, strictEqual } from "node:assert";
import { colorScheme } from "../../../lib/paint/scheme.ts";
import { randomIndex, seededRandom } from "../../../lib/model/random.ts";
import {
  embedOneNode,
  publishedBound,
  weightedBound,
} from "../../../lib/search/paper/embed_one_node.ts";
import { FastEmbedder } from "../../../lib/search/paper/fast_embed.ts";
import { Sieve } from "../../../lib/search/clique/sieve.ts";
import { boxSpace } from "../../../lib/spaces/box.ts";
import { labGamut } from "../../../lib/spaces/lab_gamut.ts";
import { sampledSpace } from "../../../lib/spaces/sampled.ts";
import { sideOf } from "../../../lib/model/space.ts";
import { atLeast, gap, graphOf, near } from "../../helpers/search_helpers.ts";

function gridOf(low, high, steps) {
  return low.reduce(
    (points, from, axis) =>
      points.flatMap((point) =>
        Array.from(
          { length: steps + 1 },
          (_, i) => [...point, from + (high[axis] - from) * i / steps],
        )
      ),
    [[]],
  );
}

const box = (low, high, steps) => [boxSpace(low, high), gridOf(low, high, steps)];
const listed = (space) => [space, space.samples];

function cloud(count, dimensions) {
  const random = seededRandom(count);
  const point = () => Array.from({ length: dimensions }, () => 10 * random() ** 2);
  return listed(sampledSpace(Array.from({ length: count }, point)));
}

function membersOf(space, cell = space.root) {
  if (space.samples) return cell.points;
  return cell.radius
    ? space.split(cell).flatMap((child) => membersOf(space, child))
    : [cell.center];
}

/** Each gives a space, and its members or a fine grid of them. */
const SPACES = {
  "a 1D box": () => box([-2], [5], 3000),
  "a 2D box": () => box([0, 0], [0.9, 0.4], 120),
  "a 3D box": () => box([0, 0, 0], [0.7, 0.7, 0.7], 24),
  "a flat box": () => box([0, 3, 0], [1, 3, 1], 20),
  "a 1D sample": () => cloud(400, 1),
  "a 2D sample": () => cloud(1500, 2),
  "a 3D sample": () => cloud(2000, 3),
  "a short list": () => cloud(9, 3),
  "a slice of the gamut": () => ((space) => [space, membersOf(space)])(labGamut([40, 41])),
  "a palette": () => listed(colorScheme({ colorScheme: "Dark2_8" }).space),
  "Lab for deuteranopes": () => listed(colorScheme({ vision: "deutan" }).space),
  "Lab for all visions": () => listed(colorScheme({ vision: "all" }).space),
  "a palette for all visions": () =>
    listed(colorScheme({ colorScheme: "Set1_5", vision: "all" }).space),
};

function* cases(space, count) {
  for (let seed = 0; seed < count; seed++) {
    const random = seededRandom(seed), weighted = seed % 2 === 1;
    const neighbors = Array.from({ length: 1 + randomIndex(random, 12) }, () => ({
      point: space.random(random),
      weight: weighted ? 0.2 + 6 * random() : 1,
    }));
    if (seed % 3 === 0) neighbors.push({ ...neighbors[0], weight: weighted ? 0.5 : 1 });
    yield { neighbors, weighted, accuracy: [0.01, 0.05, 0.002][seed % 3] };
  }
}

const valueOf = (point, neighbors, { dimensions }) =>
  Math.min(...neighbors.map((other) => other.weight * gap(point, other.point, dimensions)));
const bestOf = (members, neighbors, space) =>
  members.reduce((best, point) => Math.max(best, valueOf(point, neighbors, space)), 0);

/** Asks an embedder for the place of a star's centre. */
function embedStar(embedder, neighbors, floor) {
  const star = graphOf(neighbors.length + 1, (a, b) => a === 0 && neighbors[b - 1].weight);
  return embedder.embed(star, [undefined, ...neighbors.map(({ point }) => point)], 0, floor);
}

for (const [name, make] of Object.entries(SPACES)) {
  Deno.test(`Algorithm 2 is within δ of brute force in ${name}`, () => {
    const [space, members] = make(), { dimensions, root } = space;
    for (const { neighbors, accuracy } of cases(space, 12)) {
      const heaviest = Math.max(...neighbors.map(({ weight }) => weight));
      const delta = heaviest * Math.sqrt(dimensions) * accuracy * sideOf(root, dimensions);
      const best = bestOf(members, neighbors, space);
      for (const order of ["fifo", "best", "depth"]) {
        const { point, value } = embedOneNode(space, neighbors, { accuracy, order });
        atLeast(value, best - (space.members ? 1e-9 : delta), order);
        near(value, valueOf(point, neighbors, space), 1e-9);
        near(gap(space.snap(point), point, dimensions), 0, 1e-9, "only a member is an answer:");
      }
    }
  });

  Deno.test(`the fast search finds the very point of Algorithm 2 in ${name}`, () => {
    const [space] = make(), embedders = new Map();
    for (const { neighbors, accuracy } of cases(space, 40)) {
      if (!embedders.has(accuracy)) embedders.set(accuracy, new FastEmbedder(space, accuracy));
      const fast = embedders.get(accuracy), slow = embedOneNode(space, neighbors, { accuracy });
      deepStrictEqual(embedStar(fast, neighbors), slow);
      deepStrictEqual(embedStar(fast, neighbors, slow.value), slow);
      strictEqual(embedStar(fast, neighbors, slow.value * 1.000001 + 1e-9), undefined);
    }
  });

  if (/box|gamut/.test(name)) continue;

  Deno.test(`no member of a cell beats its bound in ${name}`, () => {
    const [space] = make();
    for (const { neighbors } of cases(space, 4)) {
      const check = (cell) => {
        const bound = weightedBound(cell, neighbors, space.dimensions);
        atLeast(bound + 1e-9, bestOf(cell.points, neighbors, space));
        if (cell.radius > 0) space.split(cell).forEach(check);
      };
      check(space.root);
    }
  });

  Deno.test(`the sieve equals brute force in ${name}`, () => {
    const [space, members] = make(), sieve = new Sieve(space, members);
    for (const { neighbors, weighted } of cases(space, 40)) {
      if (weighted) continue;
      const best = bestOf(members, neighbors, space);
      for (const floor of [0, 0.7 * best, best * (1 - 1e-9)]) {
        const { point, value } = embedStar(sieve, neighbors, floor);
        near(value, best, 1e-9);
        near(valueOf(point, neighbors, space), best, 1e-9);
      }
      strictEqual(embedStar(sieve, neighbors, best + 1e-6), undefined);
    }
  });
}

Deno.test("the bound as printed loses the optimum when weights are above 1", () => {
  const space = boxSpace([0], [1]);
  const neighbors = [0.02, 0.3, 0.8].map((at) => ({ point: [at], weight: 20 }));
  const shortfalls = [weightedBound, publishedBound].map((bound) =>
    5 - embedOneNode(space, neighbors, { bound, accuracy: 1e-4 }).value
  );
  ok(shortfalls[0] < 0.01 && shortfalls[1] > 0.5, String(shortfalls));
});

Deno.test("the observer sees each cell visited, and then split, pruned or left", () => {
  const space = boxSpace([0, 0], [1, 1]);
  for (const { neighbors } of cases(space, 6)) {
    const open = new Set(), counts = { visit: 0, split: 0, prune: 0, leaf: 0 };
    let highest = -Infinity;
    const found = embedOneNode(space, neighbors, {
      observer({ type, cell, value, bound, bestValue }) {
        counts[type]++;
        if (type === "visit") open.add(cell);
        else ok(open.delete(cell));
        strictEqual(bestValue, highest = Math.max(highest, value));
        atLeast(bound, value);
        strictEqual(type === "prune", type !== "visit" && bound < bestValue * (1 - 1e-12));
      },
    });
    strictEqual(open.size, 0);
    strictEqual(counts.visit, 1 + 4 * counts.split);
    ok(counts.prune > 0 && counts.leaf > 0);
    deepStrictEqual(found, embedOneNode(space, neighbors));
  }
});

Deno.test("the paper's ε values reach its depths", () => {
  const depths = [0.1, 0.01, 1e-3, 1e-4, 1e-5].map((accuracy) => {
    let deepest = 0;
    embedOneNode(boxSpace([0, 0, 0], [0.7, 0.7, 0.7]), [{ point: [0.1, 0.2, 0.3], weight: 1 }], {
      accuracy,
      observer: ({ cell }) => deepest = Math.max(deepest, cell.depth),
    });
    return deepest;
  });
  deepStrictEqual(depths, [3, 6, 9, 13, 16]);
});
