/**
 * A spatial index that finds stretches which are both near and nearly parallel, since no others can
 * collide. Stretches are binned by direction, and each bin has a tree of boxes in a frame turned to
 * that direction, where even a long diagonal has a thin box.
 */
import { Box, BoxForest, Query } from "./box_forest.ts";
import type { Probe } from "./probe.ts";
import type { Segments } from "./segments.ts";
import type { Stretches } from "./stretches.ts";

/** Directions from 0 to π fall in this many bins. A bin's axis u points along it, and v across. */
const BINS = 12, BIN = Math.PI / BINS;
const COS = Float64Array.from({ length: BINS }, (_, bin) => Math.cos((bin + 0.5) * BIN));
const SIN = Float64Array.from({ length: BINS }, (_, bin) => Math.sin((bin + 0.5) * BIN));

export class StretchIndex {
  /** The stretches that the last search found. */
  readonly found: Int32Array;
  private readonly forest: BoxForest;
  private readonly query = new Query();
  /** How far from its axis the segments of each bin turn; −∞ for an empty one. */
  private readonly reaches = new Float64Array(BINS).fill(-Infinity);

  /** `sizes` has a number for each edge; a search finds only edges no larger than its own. */
  constructor(segments: Segments, stretches: Stretches, sizes: Float64Array) {
    const { directions, spreads, starts, owners } = stretches, count = directions.length;
    const firsts = new Int32Array(BINS + 1);
    for (let stretch = 0; stretch < count; stretch++) firsts[binOf(directions[stretch]) + 1]++;
    for (let bin = 0; bin < BINS; bin++) firsts[bin + 1] += firsts[bin];

    this.forest = new BoxForest(count);
    this.found = this.forest.found;
    const next = firsts.slice(), box = new Box();
    for (let stretch = 0; stretch < count; stretch++) {
      const bin = binOf(directions[stretch]);
      const turn = directions[stretch] - (bin + 0.5) * BIN, spread = spreads ? spreads[stretch] : 0;
      enclose(box, segments, starts[stretch], starts[stretch + 1], bin);
      box.lowTurn = turn - spread;
      box.highTurn = turn + spread;
      box.size = sizes[owners[stretch]];
      this.forest.set(next[bin]++, stretch, box);
      this.reaches[bin] = Math.max(this.reaches[bin], Math.abs(turn) + spread);
    }
    this.forest.plant(firsts);
  }

  /**
   * Puts in `found` a superset of the stretches, of edges no larger, that have contact with the
   * probe's. Returns how many.
   */
  search(probe: Probe): number {
    const { query, reaches } = this, angle = probe.spread + probe.wide;
    query.size = probe.size;
    query.halfWidth = probe.girth + probe.near;
    let count = 0;
    for (let bin = 0; bin < BINS; bin++) {
      let turn = probe.direction - (bin + 0.5) * BIN;
      if (Math.abs(turn) > Math.PI / 2) turn -= Math.sign(turn) * Math.PI;
      if (Math.abs(turn) > angle + reaches[bin]) continue;
      // Directions repeat after π, so very wide angles would need two ranges: take them all.
      const slack = Math.abs(turn) > Math.PI / 2 - BIN / 2 ? BIN : 0;
      query.lowTurn = turn - angle - slack;
      query.highTurn = turn + angle + slack;
      surround(query, probe, bin);
      count = this.forest.search(bin, query, count);
    }
    return count;
  }
}

function binOf(direction: number): number {
  return Math.min(Math.floor(direction / BIN), BINS - 1);
}

/** Fits a box, in the frame of a bin, to the segments from `from` up to `to`, which join up. */
function enclose(box: Box, { ends }: Segments, from: number, to: number, bin: number): void {
  const cos = COS[bin], sin = SIN[bin], startX = ends[4 * from], startY = ends[4 * from + 1];
  let lowU = startX * cos + startY * sin, highU = lowU;
  let lowV = startY * cos - startX * sin, highV = lowV;
  for (let s = from; s < to; s++) {
    const x = ends[4 * s + 2], y = ends[4 * s + 3];
    const u = x * cos + y * sin, v = y * cos - x * sin;
    if (u < lowU) lowU = u;
    if (u > highU) highU = u;
    if (v < lowV) lowV = v;
    if (v > highV) highV = v;
  }
  box.lowU = lowU;
  box.highU = highU;
  box.lowV = lowV;
  box.highV = highV;
}

/** Gives a query the box and the band, in the frame of a bin, that hold all that is near a probe. */
function surround(query: Query, probe: Probe, bin: number): void {
  const { middleX, middleY, aheadX, aheadY, halfLength, girth, near } = probe;
  const cos = COS[bin], sin = SIN[bin];
  const u = middleX * cos + middleY * sin, v = middleY * cos - middleX * sin;
  const aheadU = aheadX * cos + aheadY * sin, aheadV = aheadY * cos - aheadX * sin;
  const reachU = halfLength * Math.abs(aheadU) + girth * Math.abs(aheadV) + near;
  const reachV = halfLength * Math.abs(aheadV) + girth * Math.abs(aheadU) + near;
  query.lowU = u - reachU;
  query.highU = u + reachU;
  query.lowV = v - reachV;
  query.highV = v + reachV;
  query.normalU = -aheadV;
  query.normalV = aheadU;
  query.offset = v * aheadU - u * aheadV;
}
