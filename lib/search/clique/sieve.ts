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

/** A bit set without its empty words: `bits[k]` is its word number `places[k]`. */
interface SparseBits {
  bits: Int32Array;
  places: Int32Array;
  length: number;
}

function allBits(words: number): SparseBits {
  const places = new Int32Array(words).map((_, word) => word);
  return { bits: new Int32Array(words).fill(-1), places, length: words };
}

export class Sieve implements Embedder {
  work = 0;
  private readonly ladders = new Map<Point, Ladder>();
  /** The samples, and one more place for the point that they are measured from. */
  private readonly packed: PackedPoints;
  /** Room for the square of each sample's distance from that point. */
  private readonly squares: Float64Array;
  private readonly words: number;
  /** The distance between rungs. */
  private readonly step: number;
  private readonly around: Ladder[] = [];
  private searches = 0;
  /** The samples that passed the highest rung so far, and room for the next trial. */
  private passed: SparseBits;
  private trial: SparseBits;
  private readonly all: SparseBits;

  constructor(private readonly space: ColorSpace, private readonly samples: readonly Point[]) {
    this.packed = new PackedPoints([...samples, samples[0]], space.dimensions);
    this.squares = new Float64Array(samples.length);
    this.words = samples.length + 31 >> 5;
    this.step = 2 * space.root.radius / RUNGS || 1;
    this.passed = allBits(this.words);
    this.trial = allBits(this.words);
    this.all = allBits(this.words);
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
    if (!this.anyPass(this.all, low, count)) return undefined;
    // Most nodes gain little or nothing, so climb in strides that start small.
    for (let stride = 1, high = RUNGS; low + 1 < high;) {
      const rung = Math.min(low + stride, low + high >> 1);
      if (this.anyPass(this.passed, rung, count)) low = rung;
      else high = rung;
      stride *= 2;
    }
    return this.bestPassed(count, floor);
  }

  private rungOf(apart: number): number {
    return Math.min(apart / this.step, RUNGS - 1) | 0;
  }

  private addLadder(point: Point): Ladder {
    const { packed, squares, words } = this;
    packed.set(squares.length, point);
    packed.squaresFrom(squares.length, squares);
    const ladder = { point, bits: rungsOf(squares, this.step, words), met: 0 };
    this.work += 2 * squares.length;
    this.ladders.set(point, ladder);
    return ladder;
  }

  /** Whether any sample `among` some is beyond a rung of all `count` ladders. `passed` gets those. */
  private anyPass(among: SparseBits, rung: number, count: number): boolean {
    const { around, trial } = this, start = rung * this.words;
    let left = among;
    for (let index = 0; index < count; index++) {
      this.work += left.length;
      intersect(left, around[index].bits, start, trial);
      if (trial.length === 0) return false;
      left = trial;
    }
    this.trial = this.passed;
    this.passed = trial;
    return true;
  }

  private bestPassed(count: number, floor: number): { point: Point; value: number } | undefined {
    const { around, passed, samples } = this, { dimensions } = this.space;
    let best = -1, bestValue = floor;
    for (let at = 0; at < passed.length; at++) {
      for (let bits = passed.bits[at]; bits !== 0;) {
        const lowest = bits & ~(bits - 1 | 0);
        const sample = 32 * passed.places[at] + 31 - Math.clz32(lowest);
        bits ^= lowest;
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

/** A ladder's bit sets, from the squares of the samples' distances. */
function rungsOf(squares: Float64Array, step: number, words: number): Int32Array {
  const bits = new Int32Array(RUNGS * words);
  for (let sample = 0; sample < squares.length; sample++) {
    const rung = Math.min(Math.sqrt(squares[sample]) / step, RUNGS - 1) | 0;
    bits[rung * words + (sample >> 5)] |= 1 << sample;
  }
  for (let at = bits.length - words - 1; at >= 0; at--) bits[at] |= bits[at + words];
  return bits;
}

/** Puts in `result`, which may be `set` itself, what `set` shares with the words from `start` on. */
function intersect(set: SparseBits, words: Int32Array, start: number, result: SparseBits): void {
  const { bits, places, length } = set, { bits: keptBits, places: keptPlaces } = result;
  let kept = 0;
  for (let at = 0; at < length; at++) {
    const place = places[at], shared = bits[at] & words[start + place];
    keptBits[kept] = shared; // an empty word is overwritten, which is quicker than a branch
    keptPlaces[kept] = place;
    kept += +(shared !== 0);
  }
  result.length = kept;
}
