/** Gives each region one colour of a palette. */
import type { Difference } from "../../color/eyes.ts";
import type { Random } from "../../model/random.ts";
import type { MapConflicts } from "../../model/region.ts";
import { type Pairs, settle } from "../../search/readable/settle.ts";
import { pairCosts, useCost } from "./costs.ts";

/** The cost that an early change may add: in a search that keeps its start, and in a bold one. */
const HEATS = [1, 15];

/** A small map is searched several times, until about this many regions have been. */
const WORK = 600, MOST_ROUNDS = 10;

/** Trying every swap is worth its time on a map of up to this many regions. */
const MOST_TO_SWAP = 100, MOST_SWAP_ROUNDS = 10;

/**
 * The cheapest arrangement found, as a place in the palette for each region. Each of the `starts` is
 * such an arrangement, the most promising first. `differences` is a table of the palette's colours.
 */
export function arrange(
  conflicts: MapConflicts,
  starts: readonly Int32Array[],
  differences: readonly Difference[][],
  random: Random,
): Int32Array {
  const count = differences.length;
  const size = conflicts.borders.size;
  const kinds = pairCosts(conflicts, differences);
  const costOfUse = useCost(size, count);
  const free = Int32Array.from(starts[0].keys());

  function searchFrom(start: Int32Array, heat: number): Int32Array {
    // Which class gets which colour is left to chance, so that each search tries another way.
    const lots = differences.map(() => random());
    const places = [...lots.keys()].sort((a, b) => lots[a] - lots[b]);
    const colors = start.map((color) => places[color]);
    const ownCosts = crowding(colors, count, costOfUse);
    settle({ kinds, free, count, shades: count, ownCosts }, colors, heat, random);
    if (size <= MOST_TO_SWAP) swapWhileBetter(kinds, colors);
    return colors;
  }
  function totalCost(colors: Int32Array): number {
    const uses = new Int32Array(count);
    let total = 0;
    colors.forEach((color, region) => {
      total += costOf(region, kinds, colors) / 2 + costOfUse(uses[color]++);
    });
    return total;
  }

  if (size > WORK) return searchFrom(starts[0], HEATS[1]);
  const found: Int32Array[] = [];
  for (let round = 0; round < Math.min(MOST_ROUNDS, WORK / size / HEATS.length); round++) {
    for (const heat of HEATS) found.push(searchFrom(starts[round % starts.length], heat));
  }
  const costs = found.map(totalCost);
  return found[costs.indexOf(Math.min(...costs))];
}

/** For a region, a cost for each colour that grows with the number of others that have it. */
function crowding(
  colors: Int32Array,
  count: number,
  costOfUse: (uses: number) => number,
): (region: number) => Float64Array {
  const uses = new Int32Array(count);
  for (const color of colors) uses[color]++;
  const costs = Float64Array.from(uses, costOfUse);
  function add(color: number, change: number): void {
    uses[color] += change;
    costs[color] = costOfUse(uses[color]);
  }
  let choosing = -1;
  return (region) => {
    // The region that was asked about last has chosen by now.
    if (choosing >= 0) add(colors[choosing], 1);
    add(colors[region], -1);
    choosing = region;
    return costs;
  };
}

/** What the pairs of one region cost. */
function costOf(region: number, kinds: readonly Pairs[], colors: Int32Array): number {
  let cost = 0;
  for (const { graph: { offsets, neighbors, weights }, costsBeside } of kinds) {
    const costs = costsBeside(colors[region]);
    for (let at = offsets[region]; at < offsets[region + 1]; at++) {
      cost += costs[colors[neighbors[at]]] / (weights ? weights[at] : 1);
    }
  }
  return cost;
}

/** Where few regions share a colour, one cannot change alone without upsetting the balance. */
function swapWhileBetter(kinds: readonly Pairs[], colors: Int32Array): void {
  const costOfBoth = (a: number, b: number): number =>
    costOf(a, kinds, colors) + costOf(b, kinds, colors);
  function swap(a: number, b: number): void {
    [colors[a], colors[b]] = [colors[b], colors[a]];
  }

  for (let round = 0, isBetter = true; isBetter && round < MOST_SWAP_ROUNDS; round++) {
    isBetter = false;
    for (let a = 0; a < colors.length; a++) {
      for (let b = 0; b < a; b++) {
        const before = costOfBoth(a, b);
        swap(a, b);
        if (costOfBoth(a, b) < before - 1e-9) isBetter = true;
        else swap(a, b);
      }
    }
  }
}
