/**
 * Gives each node the colour that costs least, given its neighbours' colours. Colours are numbers
 * here, and all that is known of them is a table of costs for each kind of pair.
 */
import type { ConflictGraph } from "../../model/conflict_graph.ts";
import type { Random } from "../../model/random.ts";

/** One kind of pair. A pair costs what the table says, divided by its weight if it has one. */
export interface Pairs {
  graph: ConflictGraph;
  /** What each colour that may be chosen costs beside a neighbour of this colour. */
  costsBeside(color: number): Float64Array;
}

export interface Settling {
  kinds: Pairs[];
  /** The nodes that may change. They choose among the colours from 0 to `count` − 1. */
  free: Int32Array;
  count: number;
  /** How many colours there are, with those that only fixed nodes have. */
  shades: number;
  /** What each colour costs a node on its own account. */
  ownCosts?(node: number): Float64Array | undefined;
}

/** The sweeps are bounded by this much work, and by these counts. */
const WORK = 6e6, MOST_SWEEPS = 120, FEWEST_SWEEPS = 3;

/** A colour that costs this many temperatures more than the cheapest is never drawn. */
const HOPELESS = 16;

/** Changes `colors` in place, cooling from `heat` to nothing, and returns the cost that is left. */
export function settle(
  problem: Settling,
  colors: Int32Array,
  heat: number,
  random: Random,
): number {
  const { kinds, free, count } = problem;
  const ends = kinds.reduce((sum, { graph }) => sum + graph.neighbors.length, 0);
  const perSweep = ends + free.length * count * (count + 8);
  const sweeps = Math.max(FEWEST_SWEEPS, Math.min(MOST_SWEEPS, Math.floor(WORK / perSweep)));
  const pricer = new Pricer(problem, colors), chances = new Float64Array(count);

  let left = 0;
  for (let sweep = 1; sweep <= sweeps; sweep++) {
    // The last sweeps only go downhill.
    const temperature = heat * Math.max(0, 1 - (sweep + FEWEST_SWEEPS) / sweeps) ** 2;
    left = 0;
    for (let at = 0; at < free.length; at++) {
      const node = free[at], costs = pricer.costsOf(node), best = cheapest(costs, colors[node]);
      colors[node] = temperature ? drawn(costs, best, temperature, chances, random) : best;
      left += costs[colors[node]];
    }
  }
  return left;
}

/** The cheapest colour, which is the present one if none is cheaper. */
function cheapest(costs: Float64Array, present: number): number {
  let best = present;
  for (let color = 0; color < costs.length; color++) if (costs[color] < costs[best]) best = color;
  return best;
}

/**
 * Draws a colour by lot. Each `temperature` that it costs more than the `best` makes it e times less
 * likely. `chances` is room for the work.
 */
function drawn(
  costs: Float64Array,
  best: number,
  temperature: number,
  chances: Float64Array,
  random: Random,
): number {
  const lowest = costs[best], hopeless = lowest + HOPELESS * temperature;
  let total = 0;
  for (let color = 0; color < costs.length; color++) {
    if (costs[color] < hopeless) total += Math.exp((lowest - costs[color]) / temperature);
    chances[color] = total;
  }
  if (total <= 1) return best;
  const lot = total * random();
  let color = 0;
  while (chances[color] <= lot) color++;
  return color;
}

/** Adds up what each colour would cost a node. Neighbours of one colour are counted together. */
class Pricer {
  private readonly costs: Float64Array;
  private readonly amounts: Float64Array;
  private readonly met: Int32Array;

  constructor(private readonly problem: Settling, private readonly colors: Int32Array) {
    this.costs = new Float64Array(problem.count);
    this.amounts = new Float64Array(problem.shades);
    this.met = new Int32Array(problem.shades);
  }

  costsOf(node: number): Float64Array {
    const own = this.problem.ownCosts?.(node);
    if (own) this.costs.set(own);
    else this.costs.fill(0);
    const { kinds } = this.problem;
    for (let at = 0; at < kinds.length; at++) this.add(kinds[at], node);
    return this.costs;
  }

  private add(kind: Pairs, node: number): void {
    const { costs, amounts, met, colors } = this;
    const { offsets, neighbors, weights } = kind.graph;
    let distinct = 0;
    for (let at = offsets[node]; at < offsets[node + 1]; at++) {
      const color = colors[neighbors[at]];
      if (amounts[color] === 0) met[distinct++] = color;
      amounts[color] += weights ? 1 / weights[at] : 1;
    }
    for (let index = 0; index < distinct; index++) {
      const row = kind.costsBeside(met[index]);
      const amount = amounts[met[index]];
      for (let color = 0; color < costs.length; color++) costs[color] += amount * row[color];
      amounts[met[index]] = 0;
    }
  }
}
