/** The edge ends round each node, sorted by direction, so that C2 and C3 look only at close ones. */
import type { Drawing } from "../model/drawing.ts";
import { meetSharply, type Rules } from "./conditions.ts";
import type { Segments } from "./segments.ts";

/** Covers rounding in angles. */
const MARGIN = 1e-7;

/** An end is numbered 2·edge at the tail and 2·edge + 1 at the head. */
export class Fans {
  /** Node v has the ends from `ends[starts[v]]` up to `ends[starts[v + 1]]`. */
  private readonly starts: Int32Array;
  private readonly ends: Int32Array;
  /** Each end's place in `ends`. */
  private readonly places: Int32Array;
  private readonly angles: Float64Array;
  /** With C3, opposite directions count as one, and angles repeat after π. */
  private readonly period: number;

  constructor(
    private readonly drawing: Drawing,
    private readonly segments: Segments,
    private readonly rules: Rules,
  ) {
    const { first, leaving } = segments, count = 2 * drawing.tails.length;
    const period = this.period = rules.shareEndpoint ? 2 * Math.PI : Math.PI;
    const starts = this.starts = new Int32Array(drawing.x.length + 1);
    const angles = this.angles = new Float64Array(count);
    const visible = (end: number): boolean => first[end >> 1] < first[(end >> 1) + 1];
    for (let end = 0; end < count; end++) {
      angles[end] = (Math.atan2(leaving[2 * end + 1], leaving[2 * end]) + 2 * Math.PI) % period;
      if (visible(end)) starts[this.nodeAt(end) + 1]++;
    }
    for (let node = 1; node < starts.length; node++) starts[node] += starts[node - 1];
    const ends = this.ends = new Int32Array(starts[starts.length - 1]), next = starts.slice();
    for (let end = 0; end < count; end++) if (visible(end)) ends[next[this.nodeAt(end)]++] = end;
    const byAngle = (a: number, b: number): number => angles[a] - angles[b];
    for (let node = 1; node < starts.length; node++) {
      if (starts[node] - starts[node - 1] > 2) {
        ends.subarray(starts[node - 1], starts[node]).sort(byAngle);
      }
    }
    this.places = new Int32Array(count);
    ends.forEach((end, place) => this.places[end] = place);
  }

  /** Calls `found`, perhaps more than once, for each edge that meets `end` under C2 or C3. */
  forEachSharp(end: number, found: (edge: number) => void): void {
    const { ends, angles, period, rules } = this, node = this.nodeAt(end);
    const from = this.starts[node], count = this.starts[node + 1] - from;
    let left = count - 1;
    for (let step = 1; step >= -1; step -= 2) {
      for (let place = this.places[end] - from; left > 0; left--) {
        const other = ends[from + (place = (place + step + count) % count)];
        const turn = Math.abs(angles[other] - angles[end]);
        if (Math.min(turn, period - turn) > rules.angle + MARGIN) break;
        if (meetSharply(this.segments.leaving, 2 * end, 2 * other, rules)) found(other >> 1);
      }
    }
  }

  /** Calls `found`, perhaps more than once, for each edge with the same two nodes, itself included. */
  forEachTwin(edge: number, found: (edge: number) => void): void {
    const { starts, ends } = this, tail = this.nodeAt(2 * edge), head = this.nodeAt(2 * edge + 1);
    const node = starts[tail + 1] - starts[tail] < starts[head + 1] - starts[head] ? tail : head;
    for (let at = starts[node]; at < starts[node + 1]; at++) {
      if (this.nodeAt(ends[at] ^ 1) === tail + head - node) found(ends[at] >> 1);
    }
  }

  private nodeAt(end: number): number {
    return (end & 1 ? this.drawing.heads : this.drawing.tails)[end >> 1];
  }
}
