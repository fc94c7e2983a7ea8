/**
 * A spatial index that finds segments which are both near and nearly parallel, since no others can
 * collide. Segments are binned by direction, and each bin has a tree of boxes in a frame turned to
 * that direction, where even a long diagonal has a thin box. Trees split at medians, so an outlier
 * does no harm, and first by length, so that long segments do not swell the boxes of short ones.
 */
import { Growable } from "../model/growable.ts";
import { CLOSE, type Rules } from "./conditions.ts";
import {
  BIN,
  BINS,
  HIGH_TURN,
  HIGH_U,
  HIGH_V,
  LOW_TURN,
  LOW_U,
  LOW_V,
  Probe,
  SIZE,
  STRIDE,
} from "./probe.ts";
import type { Segments } from "./segments.ts";

const LEAF_SIZE = 8;

/** Segments whose lengths differ by more than this factor are put in different subtrees. */
const LENGTH_RATIO = 16;

/** Covers rounding, in angles and relative to coordinates. */
const MARGIN = 1e-7;

export class SegmentIndex {
  /** The segments that the last query found. */
  readonly found: Int32Array;
  /** Each segment's direction, from 0 to π. */
  private readonly directions: Float64Array;
  /** The segments, in the order of the leaves. */
  private readonly order: Int32Array;
  /** The same numbers as a node has, for each place in `order`. */
  private readonly items: Float64Array;
  /** Nodes in preorder, so that a node's first child follows it. */
  private readonly nodes: Growable<Float64Array> = new Growable(Float64Array);
  /** For each node: the node after its subtree, and its range of `order`. */
  private readonly links: Growable<Int32Array> = new Growable(Int32Array);
  private readonly probe = new Probe();
  private readonly roots = new Int32Array(BINS + 1);

  /** `sizes` has a number for each edge; a query finds only edges of no greater size than its own. */
  constructor(private readonly segments: Segments, private readonly sizes: Float64Array) {
    const { ends, lengths, owners } = segments, count = lengths.length;
    this.directions = lengths.map((_, s) => {
      const angle = Math.atan2(ends[4 * s + 3] - ends[4 * s + 1], ends[4 * s + 2] - ends[4 * s]);
      return angle < 0 ? angle + Math.PI : angle;
    });
    const binOf = (s: number): number => Math.min(Math.floor(this.directions[s] / BIN), BINS - 1);
    const starts = new Int32Array(BINS + 1);
    for (let s = 0; s < count; s++) starts[binOf(s) + 1]++;
    for (let bin = 0; bin < BINS; bin++) starts[bin + 1] += starts[bin];

    const items = this.items = new Float64Array(STRIDE * count), next = starts.slice();
    this.order = new Int32Array(count);
    this.found = new Int32Array(count);
    for (let s = 0; s < count; s++) {
      const bin = binOf(s), at = STRIDE * next[bin], cos = COS[bin], sin = SIN[bin], a = 4 * s;
      const u0 = ends[a] * cos + ends[a + 1] * sin, u1 = ends[a + 2] * cos + ends[a + 3] * sin;
      const v0 = ends[a + 1] * cos - ends[a] * sin, v1 = ends[a + 3] * cos - ends[a + 2] * sin;
      items[at + LOW_U] = Math.min(u0, u1);
      items[at + HIGH_U] = Math.max(u0, u1);
      items[at + LOW_V] = Math.min(v0, v1);
      items[at + HIGH_V] = Math.max(v0, v1);
      items[at + LOW_TURN] = items[at + HIGH_TURN] = this.directions[s] - (bin + 0.5) * BIN;
      items[at + SIZE] = sizes[owners[s]];
      this.order[next[bin]++] = s;
    }
    const keys = new Float64Array(count);
    for (let bin = 0; bin < BINS; bin++) {
      if (starts[bin] < starts[bin + 1]) this.build(starts[bin], starts[bin + 1], keys);
      this.roots[bin + 1] = this.links.length / 3;
    }
  }

  /**
   * Puts in `found` a superset of the segments, of edges no larger, that have contact with `s`.
   * Returns how many.
   */
  query(s: number, rules: Rules, anyRouted: boolean): number {
    const { ends, owners } = this.segments, a = 4 * s, size = this.sizes[owners[s]];
    const { probe } = this;
    probe.size = size;
    probe.narrow = (anyRouted ? rules.sideAngle : rules.parallelAngle) + MARGIN;
    probe.wide = Math.max(rules.angle + MARGIN, probe.narrow);
    probe.touching = 1e-12 * (Math.abs(ends[a]) + Math.abs(ends[a + 1]) + size);
    probe.near = Math.max(CLOSE * size, anyRouted ? rules.gap : 0) * (1 + MARGIN) + probe.touching;

    let count = 0;
    for (let bin = 0; bin < BINS; bin++) {
      let turn = this.directions[s] - (bin + 0.5) * BIN;
      if (Math.abs(turn) > Math.PI / 2) turn -= Math.sign(turn) * Math.PI;
      if (Math.abs(turn) > probe.wide + BIN / 2) continue;
      probe.turnTo(ends, a, turn, COS[bin], SIN[bin]);
      count = this.walk(this.roots[bin], this.roots[bin + 1], count);
    }
    return count;
  }

  private walk(root: number, end: number, count: number): number {
    const { items, order, found, probe } = this, nodes = this.nodes.data, links = this.links.data;
    for (let node = root; node < end;) {
      const after = links[3 * node];
      if (probe.misses(nodes, STRIDE * node)) node = after;
      else if (++node === after) {
        for (let at = links[3 * node - 2]; at < links[3 * node - 1]; at++) {
          if (!probe.misses(items, STRIDE * at)) found[count++] = order[at];
        }
      }
    }
    return count;
  }

  private build(from: number, to: number, keys: Float64Array): void {
    const { items, nodes, links } = this, node = links.length / 3, box = nodes.length;
    for (let field = 0; field < STRIDE; field++) nodes.push(items[STRIDE * from + field]);
    links.push(0);
    links.push(from);
    links.push(to);
    const { data } = nodes;
    let shortest = Infinity, longest = 0, spanU = 0, spanV = 0;
    for (let at = STRIDE * from; at < STRIDE * to; at += STRIDE) {
      for (let low = LOW_U; low < SIZE; low += 2) {
        if (items[at + low] < data[box + low]) data[box + low] = items[at + low];
        if (items[at + low + 1] > data[box + low + 1]) data[box + low + 1] = items[at + low + 1];
      }
      if (items[at + SIZE] < data[box + SIZE]) data[box + SIZE] = items[at + SIZE];
      const length = items[at + HIGH_U] - items[at + LOW_U];
      if (length < shortest) shortest = length;
      if (length > longest) longest = length;
      spanU += length;
      spanV += items[at + HIGH_V] - items[at + LOW_V] + CLOSE * length;
    }
    if (to - from > LEAF_SIZE) {
      const byLength = longest > LENGTH_RATIO * shortest;
      // Cut across the axis along which more of these segments fit side by side.
      const low = (data[box + HIGH_U] - data[box + LOW_U]) * spanV >
          (data[box + HIGH_V] - data[box + LOW_V]) * spanU
        ? LOW_U
        : LOW_V;
      let rank = byLength ? from : from + to >> 1;
      for (let at = from; at < to; at++) {
        const start = items[STRIDE * at + (byLength ? LOW_U : low)];
        const stop = items[STRIDE * at + (byLength ? LOW_U : low) + 1];
        keys[at] = byLength ? stop - start : stop + start;
        if (byLength && keys[at] * LENGTH_RATIO < longest) rank++;
      }
      this.select(keys, from, to - 1, rank);
      this.build(from, rank, keys);
      this.build(rank, to, keys);
    }
    links.data[3 * node] = links.length / 3;
  }

  /** Reorders the items from `left` to `right` so that those before `rank` have the lowest keys. */
  private select(keys: Float64Array, left: number, right: number, rank: number): void {
    while (left < right) {
      const pivot = keys[left + Math.floor((right - left) * 0.381966)];
      let i = left, j = right;
      while (i <= j) {
        while (keys[i] < pivot) i++;
        while (keys[j] > pivot) j--;
        if (i > j) break;
        this.swap(keys, i++, j--);
      }
      if (rank <= j) right = j;
      else if (rank >= i) left = i;
      else return;
    }
  }

  private swap(keys: Float64Array, i: number, j: number): void {
    const { items, order } = this, key = keys[i], segment = order[i];
    keys[i] = keys[j];
    keys[j] = key;
    order[i] = order[j];
    order[j] = segment;
    for (let field = 0; field < STRIDE; field++) {
      const value = items[STRIDE * i + field];
      items[STRIDE * i + field] = items[STRIDE * j + field];
      items[STRIDE * j + field] = value;
    }
  }
}

const COS = Float64Array.from({ length: BINS }, (_, bin) => Math.cos((bin + 0.5) * BIN));
const SIN = Float64Array.from({ length: BINS }, (_, bin) => Math.sin((bin + 0.5) * BIN));
