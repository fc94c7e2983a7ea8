/**
 * A sweep moves each node for its own good, whatever that costs its neighbours. Polishing anneals the
 * sum of all nodes' distances instead, among the colours in use, and never lowers the least.
 */
import { type Random, randomIndex } from "../../model/random.ts";
import { distance, type Point } from "../../model/space.ts";
import type { Component } from "../../model/components.ts";
import type { ConflictGraph } from "../../model/conflict_graph.ts";

/** Moves to try: at most so many in all and for each node. With too few for each, none is tried. */
const MOST_MOVES = 45_000, MOST_EACH = 150, FEWEST_EACH = 35;

/** A small component has few colourings to try: it gets at most this many rounds for each node. */
const ROUNDS_A_NODE = 10;

const MOST_COLORS = 256;

/** The first temperature for the longest run, as a share of the least distance. */
const HEAT = 0.3;

/** Returns each component's colouring: the very one that it had, unless a better was found. */
export function polish(
  components: readonly Component[],
  colorings: readonly Point[][],
  dimensions: number,
  random: Random,
): Point[][] {
  const plain = components.map(({ graph, pins }) => !pins && !graph.weights);
  const used = colorings.filter((_, index) => plain[index]).flat();
  const rounds = Math.min(Math.floor(MOST_MOVES / used.length), MOST_EACH);
  const palette = rounds < FEWEST_EACH ? [] : [...new Set(used)], count = palette.length;
  if (count < 3 || count > MOST_COLORS) return [...colorings];

  const indexOf = new Map(palette.map((point, index) => [point, index]));
  const apart = new Float64Array(count * count);
  let widest = 0;
  for (let a = 0; a < count; a++) {
    for (let b = 0; b < a; b++) {
      apart[a * count + b] = apart[b * count + a] = distance(palette[a], palette[b], dimensions);
      widest = Math.max(widest, apart[a * count + b]);
    }
  }
  return colorings.map((points, index) => {
    if (!plain[index]) return points;
    const colors = Int32Array.from(points, (point) => indexOf.get(point)!);
    const polisher = new Polisher(components[index].graph, apart, count, colors);
    const better = polisher.least > 0 && polisher.least < widest &&
      polisher.run(Math.min(rounds, ROUNDS_A_NODE * colors.length), random) > 0;
    return better ? Array.from(colors, (color) => palette[color]) : points;
  });
}

/** Changes `colors` in place. `apart` has the distance between each two of `count` colours. */
class Polisher {
  readonly least: number;
  /** Each node's distance to its nearest neighbour: now, and after the move on trial. */
  private readonly gaps: Float64Array;
  private readonly trial: Float64Array;

  constructor(
    private readonly graph: ConflictGraph,
    private readonly apart: Float64Array,
    private readonly count: number,
    private readonly colors: Int32Array,
  ) {
    this.gaps = new Float64Array(graph.size).map((_, node) => this.nearestTo(node, 0));
    this.trial = new Float64Array(graph.size);
    this.least = this.gaps.reduce((a, b) => Math.min(a, b));
  }

  /** Tries a colour for each node in each round, and returns what the sum has gained. */
  run(rounds: number, random: Random): number {
    const { colors, count } = this, { size } = this.graph;
    const hottest = HEAT * this.least * Math.min(3 * rounds / MOST_EACH, 1);
    let gained = 0;
    for (let round = 1; round <= rounds; round++) {
      const temperature = hottest * (1 - round / rounds);
      for (let node = 0; node < size; node++) {
        // Every other round draws a colour as often as it is used.
        const color = round & 1 ? colors[randomIndex(random, size)] : randomIndex(random, count);
        if (color !== colors[node] && this.fits(node, color)) {
          gained += this.tryColor(node, color, temperature, random);
        }
      }
    }
    return gained;
  }

  /** Whether a colour is far enough from those of a node's neighbours. Most that are drawn are not. */
  private fits(node: number, color: number): boolean {
    const { apart, colors, least } = this, { offsets, neighbors } = this.graph;
    const row = color * this.count;
    for (let at = offsets[node], end = offsets[node + 1]; at < end; at++) {
      if (apart[row + colors[neighbors[at]]] < least) return false;
    }
    return true;
  }

  /** Stops early once the distance is below `floor`. */
  private nearestTo(node: number, floor: number): number {
    const { apart, colors } = this, { offsets, neighbors } = this.graph;
    const row = colors[node] * this.count;
    let nearest = Infinity;
    for (let at = offsets[node], end = offsets[node + 1]; at < end && nearest >= floor; at++) {
      const gap = apart[row + colors[neighbors[at]]];
      if (gap < nearest) nearest = gap;
    }
    return nearest;
  }

  private tryColor(node: number, color: number, temperature: number, random: Random): number {
    const { apart, colors, gaps, trial } = this, { offsets, neighbors } = this.graph;
    const old = colors[node], from = offsets[node], to = offsets[node + 1];
    colors[node] = color;
    const own = this.nearestTo(node, this.least);
    let gain = own - gaps[node];
    for (let at = from; at < to; at++) {
      const other = neighbors[at], row = colors[other] * this.count, gap = gaps[other];
      const now = apart[row + color];
      trial[other] = now <= gap ? now : apart[row + old] > gap ? gap : this.nearestTo(other, gap);
      gain += trial[other] - gap;
    }
    if (gain < temperature * Math.log(1 - random())) {
      colors[node] = old;
      return 0;
    }
    gaps[node] = own;
    for (let at = from; at < to; at++) gaps[neighbors[at]] = trial[neighbors[at]];
    return gain;
  }
}
