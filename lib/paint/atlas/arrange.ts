/** Gives each region one colour of a palette. */
import type { Random } from "../../model/random.ts";
import { settle } from "../../search/readable/settle.ts";
import type { Costs } from "./costs.ts";

/** The cost that an early change may add: in a search that keeps its start, and in a bold one. */
const CAREFUL = 1, BOLD = 15;

/** A small map is searched several times, until about this many regions have been. */
const WORK = 600, MOST_ROUNDS = 10;

/** Trying every swap is worth its time on a map of up to this many regions. */
const MOST_TO_SWAP = 100, MOST_SWAP_ROUNDS = 10;

/**
 * The cheapest arrangement found, as a place in the palette for each region. Each of the `starts` is
 * such an arrangement, the most promising first.
 */
export function arrange(costs: Costs, starts: readonly Int32Array[], random: Random): Int32Array {
  const size = starts[0].length;
  if (size > WORK) return searchFrom(starts[0], BOLD, costs, random);
  const found: Int32Array[] = [];
  for (let round = 0; round < Math.min(MOST_ROUNDS, WORK / size / 2); round++) {
    const start = starts[round % starts.length];
    found.push(searchFrom(start, CAREFUL, costs, random), searchFrom(start, BOLD, costs, random));
  }
  const totals = found.map((colors) => totalCost(colors, costs));
  return found[totals.indexOf(Math.min(...totals))];
}

function searchFrom(start: Int32Array, heat: number, costs: Costs, random: Random): Int32Array {
  const count = costs.colors;
  // Which class gets which colour is left to chance, so that each search tries another way.
  const lots = Array.from({ length: count }, random);
  const places = [...lots.keys()].sort((a, b) => lots[a] - lots[b]);
  const colors = start.map((color) => places[color]);
  const free = Int32Array.from(colors.keys());
  const ownCosts = ownCostsOf(colors, costs);
  settle({ kinds: costs.pairs, free, count, shades: count, ownCosts }, colors, heat, random);
  if (colors.length <= MOST_TO_SWAP) swapWhileBetter(colors, costs);
  return colors;
}

/** For a region, a cost for each colour that grows with the number of others that have it. */
function ownCostsOf(colors: Int32Array, costs: Costs): (region: number) => Float64Array {
  const uses = new Int32Array(costs.colors);
  for (const color of colors) uses[color]++;
  const own = new Float64Array(costs.colors);
  let choosing = -1;
  return (region) => {
    // The region that was asked about last has chosen by now.
    if (choosing >= 0) uses[colors[choosing]]++;
    uses[colors[region]]--;
    choosing = region;
    for (let color = 0; color < own.length; color++) {
      own[color] = costs.ofUse(uses[color]) + costs.ofFill(region, color);
    }
    return own;
  };
}

function totalCost(colors: Int32Array, costs: Costs): number {
  const uses = new Int32Array(costs.colors);
  let total = 0;
  colors.forEach((color, region) => {
    total += costOfPairs(region, colors, costs) / 2 + costs.ofFill(region, color);
    total += costs.ofUse(uses[color]++);
  });
  return total;
}

function costOfPairs(region: number, colors: Int32Array, { pairs }: Costs): number {
  let cost = 0;
  for (const { graph: { offsets, neighbors, weights }, costsBeside } of pairs) {
    const beside = costsBeside(colors[region]);
    for (let at = offsets[region]; at < offsets[region + 1]; at++) {
      cost += beside[colors[neighbors[at]]] / (weights ? weights[at] : 1);
    }
  }
  return cost;
}

/** Where few regions share a colour, one cannot change alone without upsetting the balance. */
function swapWhileBetter(colors: Int32Array, costs: Costs): void {
  const costOf = (region: number): number =>
    costOfPairs(region, colors, costs) + costs.ofFill(region, colors[region]);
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
