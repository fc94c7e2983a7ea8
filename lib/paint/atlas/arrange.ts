/** Gives each region one colour of a palette. */
import type { ConflictGraph } from "../../model/conflict_graph.ts";
import type { Random } from "../../model/random.ts";
import type { MapConflicts } from "../../model/region.ts";
import { type Pairs, settle } from "../../search/readable/settle.ts";

/** What it costs when two neighbours look the same, and when two that are only near do. */
const NEIGHBORS_ALIKE = 1000, NEAR_ALIKE = 20;

/** What it costs, on a small map, to give a colour to one more region than the others have. */
const UNEVEN = 4;

/** The cost that an early change may add. */
const HEAT = 6;

const MOST_SWAP_ROUNDS = 10;

/**
 * Changes `colors`, which are places in a palette, so that neighbours differ most, near regions as
 * far as they can, and each colour is used about equally often. `scores` has the differences of the
 * palette's colours.
 */
export function arrange(
  { borders, near, hops }: MapConflicts,
  colors: Int32Array,
  scores: readonly number[][],
  random: Random,
): void {
  const count = scores.length;
  const kind = (graph: ConflictGraph, cost: (score: number) => number): Pairs => {
    const table = scores.map((row) => Float64Array.from(row, cost));
    return { graph, costsBeside: (color) => table[color] };
  };
  // The search divides each cost by its pair's weight.
  const kinds = [
    kind(borders, (score) => NEIGHBORS_ALIKE * likeness(score) ** 2 + 5 * likeness(score)),
    kind(reweighted(near, (weight) => 1 / weight), (score) => NEAR_ALIKE * likeness(score)),
  ];
  if (hops) {
    kinds.push(kind(reweighted(hops, (far) => far ** 3), (score) => NEAR_ALIKE * likeness(score)));
  }
  const free = Int32Array.from(colors.keys());
  // Under hop weights, no two regions share a colour while there is another to be had.
  const uneven = hops && count === colors.length ? NEIGHBORS_ALIKE : UNEVEN;
  const ownCosts = crowding(colors, count, uneven / Math.sqrt(colors.length / count));
  settle({ kinds, free, count, shades: count, ownCosts }, colors, HEAT, random);
  if (colors.length <= 4 * count) swapWhileBetter(kinds, colors);
}

/** 1 for two colours that are the same, and almost 0 for two that are plainly different. */
function likeness(score: number): number {
  return 1 / (1 + (score / 10) ** 4);
}

function reweighted(graph: ConflictGraph, change: (weight: number) => number): ConflictGraph {
  return { ...graph, weights: graph.weights?.map(change) };
}

/** For a region, a cost for each colour that grows with the number of others that have it. */
function crowding(
  colors: Int32Array,
  count: number,
  price: number,
): (region: number) => Float64Array {
  const costs = new Float64Array(count);
  for (const color of colors) costs[color] += price;
  let choosing = -1;
  return (region) => {
    // The region that was asked about last has chosen by now.
    if (choosing >= 0) costs[colors[choosing]] += price;
    costs[colors[region]] -= price;
    choosing = region;
    return costs;
  };
}

/** Where few regions share a colour, one cannot change alone without upsetting the balance. */
function swapWhileBetter(kinds: readonly Pairs[], colors: Int32Array): void {
  function costOf(region: number): number {
    let cost = 0;
    for (const { graph: { offsets, neighbors, weights }, costsBeside } of kinds) {
      const costs = costsBeside(colors[region]);
      for (let at = offsets[region]; at < offsets[region + 1]; at++) {
        cost += costs[colors[neighbors[at]]] / (weights ? weights[at] : 1);
      }
    }
    return cost;
  }
  function swap(a: number, b: number): void {
    [colors[a], colors[b]] = [colors[b], colors[a]];
  }

  for (let round = 0, isBetter = true; isBetter && round < MOST_SWAP_ROUNDS; round++) {
    isBetter = false;
    for (let a = 0; a < colors.length; a++) {
      for (let b = 0; b < a; b++) {
        const before = costOf(a) + costOf(b);
        swap(a, b);
        if (costOf(a) + costOf(b) < before - 1e-9) isBetter = true;
        else swap(a, b);
      }
    }
  }
}
