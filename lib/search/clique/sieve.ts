/**
 * Algorithm 2's question, answered by table when the space is a few thousand samples and no pair has
 * a weight. Each colour in use has a ladder of bit sets: the samples beyond each of 64 distances from
 * it. The samples that are that far from all of a node's neighbours are then one AND of bit sets.
 */
import { type ColorSpace, distance, type Point } from "../../model/space.ts";
import type { Embedder } from "../paper/fast_embed.ts";
import type { ConflictGraph } from "../../model/conflict_graph.ts";
import { PackedPoints } from "../spread/packed_points.ts";

const RUNGS = 64;

/** With more samples than this, making ladders costs more than the octree's search. */
export const MOST_SIEVED = 2500;

/** Annealing makes ever new colours; past this many, their ladders are made afresh. */
const MOST_LADDERS = 4000;

interface Ladder {
  point: Point;
  /** A bit set for each rung, the lowest first. */
  bits: Int32Array;
  /** The last search that met it, so that equal neighbours count once. */
  met: number;
}

export class Sieve implements Embedder {
  work = 0;
  private readonly ladders = new Map<Point, Ladder>();
  /** The samples, and one more place for the point that they are measured from. */
  private readonly packed: PackedPoints;
  private readonly words: number;
  /** The distance between rungs. */
  private readonly step: number;
  private readonly around: Ladder[] = [];
  private searches = 0;
  /** The samples that passed the highest rung so far, and room for the next trial. */
  private passed: Int32Array;
  private trial: Int32Array;

  constructor(private readonly space: ColorSpace, private readonly samples: readonly Point[]) {
    this.packed = new PackedPoints([...samples, samples[0]], space.dimensions);
    this.words = samples.length + 31 >> 5;
    this.step = 2 * space.root.radius / RUNGS || 1;
    this.passed = new Int32Array(this.words);
    this.trial = new Int32Array(this.words);
  }

  embed(
    { offsets, neighbors }: ConflictGraph,
    points: readonly Point[],
    node: number,
    floor = 0,
  ): { point: Point; value: number } | undefined {
    const { around, ladders } = this, search = ++this.searches;
    if (ladders.size > MOST_LADDERS) ladders.clear();
    let count = 0;
    for (let at = offsets[node]; at < offsets[node + 1]; at++) {
      const point = points[neighbors[at]], ladder = ladders.get(point) ?? this.addLadder(point);
      if (ladder.met !== search) around[count++] = ladder;
      ladder.met = search;
    }
    this.work += offsets[node + 1] - offsets[node];
    let low = this.rungOf(floor);
    if (!this.anyPass(low, count)) return undefined;
    // Most nodes gain little or nothing, so climb in strides that start small.
    for (let stride = 1, high = RUNGS; low + 1 < high;) {
      const rung = Math.min(low + stride, low + high >> 1);
      if (this.anyPass(rung, count)) low = rung;
      else high = rung;
      stride *= 2;
    }
    return this.bestPassed(count, floor);
  }

  private rungOf(apart: number): number {
    return Math.min(apart / this.step, RUNGS - 1) | 0;
  }

  private addLadder(point: Point): Ladder {
    const { packed, words } = this, count = this.samples.length;
    const ladder = { point, bits: new Int32Array(RUNGS * words), met: 0 }, { bits } = ladder;
    packed.set(count, point);
    for (let sample = 0; sample < count; sample++) {
      const rung = this.rungOf(Math.sqrt(packed.squared(count, sample)));
      bits[rung * words + (sample >> 5)] |= 1 << sample;
    }
    for (let at = bits.length - words - 1; at >= 0; at--) bits[at] |= bits[at + words];
    this.work += 2 * count;
    this.ladders.set(point, ladder);
    return ladder;
  }

  /** Whether some sample is beyond a rung of all `count` ladders. If so, `passed` holds them all. */
  private anyPass(rung: number, count: number): boolean {
    const { around, trial, words } = this;
    let any = 0, work = 0;
    for (let word = 0; word < words; word++) {
      let bits = -1, index = 0;
      while (index < count && bits !== 0) bits &= around[index++].bits[rung * words + word];
      any |= trial[word] = bits;
      work += index;
    }
    this.work += work;
    if (any === 0) return false;
    this.trial = this.passed;
    this.passed = trial;
    return true;
  }

  private bestPassed(count: number, floor: number): { point: Point; value: number } | undefined {
    const { around, passed, samples } = this, { dimensions } = this.space;
    let best = -1, bestValue = floor;
    for (let word = 0; word < passed.length; word++) {
      for (let bits = passed[word]; bits !== 0; bits &= bits - 1) {
        const sample = 32 * word + 31 - Math.clz32(bits & -bits);
        let value = Infinity, index = 0;
        while (index < count && value >= bestValue) {
          value = Math.min(value, distance(samples[sample], around[index++].point, dimensions));
        }
        this.work += index;
        if (value < bestValue || (value === bestValue && best >= 0)) continue;
        best = sample;
        bestValue = value;
      }
    }
    return best < 0 ? undefined : { point: samples[best], value: bestValue };
  }
}
