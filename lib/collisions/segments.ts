import type { Drawing, Route } from "../model/drawing.ts";
import { checkLimit } from "../model/limits.ts";
import { liesAlong, roundingOf } from "../model/straightness.ts";

/** Every visible edge as segments of a length above 0. */
export interface Segments {
  /** Four numbers a segment: x and y of its start, then of its end. */
  ends: Float64Array;
  lengths: Float64Array;
  /** The edge that each segment belongs to. */
  owners: Int32Array;
  /** Edge e has the segments from `first[e]` up to `first[e + 1]`. */
  first: Int32Array;
  /** 1 for an edge with a route of its own. */
  routed: Uint8Array;
  /** Four numbers an edge: the unit vectors in which it leaves its tail and its head. */
  leaving: Float64Array;
}

/** An end counts as aimed at its node when it would miss the centre by no more than this angle. */
const AIM = Math.sin(2 * Math.PI / 180);

/** And by this many points more. */
const OFF_CENTRE = 0.25;

/** The most segments for which room is made on a guess. */
const MOST_RESERVED = 4e6;

export function segmentsOf(drawing: Drawing): Segments {
  const { x, y, tails, heads } = drawing, count = tails.length;
  const list = new SegmentList(count);
  const first = new Int32Array(count + 1), routed = new Uint8Array(count);
  const leaving = new Float64Array(4 * count);

  /** Notes how an edge leaves a node, from the segment end at `at`, and joins it to the centre. */
  function attach(slot: number, node: number, at: number, join: boolean): void {
    const { ends, lengths } = list, other = at ^ 2, length = lengths[at >> 2];
    const dx = leaving[slot] = (ends[other] - ends[at]) / length;
    const dy = leaving[slot + 1] = (ends[other + 1] - ends[at + 1]) / length;
    if (!join) return;
    const outX = ends[at] - x[node], outY = ends[at + 1] - y[node];
    // The eye carries a line on under the node that it aims at, as if nothing had clipped it.
    const ahead = outX * dx + outY * dy;
    if (!(ahead > 0 && Math.abs(outX * dy - outY * dx) <= AIM * ahead + OFF_CENTRE)) return;
    ends[at] = x[node];
    ends[at + 1] = y[node];
    lengths[at >> 2] = Math.hypot(ends[other] - x[node], ends[other + 1] - y[node]);
  }

  function addStraight(edge: number): void {
    const tail = tails[edge], head = heads[edge], at = 4 * list.count;
    list.add(edge, x[tail], y[tail], x[head], y[head]);
    if (list.count === first[edge]) return;
    attach(4 * edge, tail, at, false);
    attach(4 * edge + 2, head, at + 2, false);
  }

  function addRoute(edge: number, { pieces, cutShort }: Route): void {
    const loose: number[] = []; // where in `ends` each piece starts and stops
    for (const piece of pieces) {
      const from = list.count;
      list.addLine(edge, piece);
      if (list.count > from) loose.push(4 * from, 4 * list.count - 2);
    }
    if (!loose.length) return;
    const isLoop = tails[edge] === heads[edge];
    const [atTail, atHead] = isLoop
      ? [loose[0], loose[loose.length - 1]]
      : nearestEnds(list.ends, loose, drawing, edge);
    attach(4 * edge, tails[edge], atTail, !cutShort && !isLoop);
    attach(4 * edge + 2, heads[edge], atHead, !cutShort && !isLoop);
  }

  for (let edge = 0; edge < count; edge++) {
    const route = drawing.route?.(edge);
    if (route && !isDirect(route, drawing, edge)) addRoute(edge, route);
    else addStraight(edge);
    first[edge + 1] = list.count;
    checkLimit("line segments", list.count);
    if (route && list.count > first[edge]) routed[edge] = 1;
  }
  return {
    ends: list.ends.subarray(0, 4 * list.count),
    lengths: list.lengths.subarray(0, list.count),
    owners: list.owners.subarray(0, list.count),
    first,
    routed,
    leaving,
  };
}

/** The segments so far, in arrays that have room for more. */
class SegmentList {
  count = 0;
  ends: Float64Array;
  lengths: Float64Array;
  owners: Int32Array;

  constructor(private readonly edges: number) {
    this.ends = new Float64Array(4 * edges);
    this.lengths = new Float64Array(edges);
    this.owners = new Int32Array(edges);
  }

  add(edge: number, x0: number, y0: number, x1: number, y1: number): void {
    const length = Math.sqrt((x1 - x0) * (x1 - x0) + (y1 - y0) * (y1 - y0));
    if (!(length > 0 && length < Infinity)) return;
    if (this.count === this.owners.length) this.grow(edge);
    const { ends } = this, s = this.count++;
    ends[4 * s] = x0;
    ends[4 * s + 1] = y0;
    ends[4 * s + 2] = x1;
    ends[4 * s + 3] = y1;
    this.lengths[s] = length;
    this.owners[s] = edge;
  }

  addLine(edge: number, line: number[]): void {
    for (let at = 2; at < line.length; at += 2) {
      this.add(edge, line[at - 2], line[at - 1], line[at], line[at + 1]);
    }
  }

  /** Copying is slow, so it makes room for what the edges so far suggest that all will need. */
  private grow(edge: number): void {
    const { ends, lengths, owners, count } = this;
    const likely = Math.min(1.25 * count * this.edges / (edge + 1), 100 * count, MOST_RESERVED);
    const room = Math.ceil(Math.max(likely, 1.5 * count + 64));
    this.ends = new Float64Array(4 * room);
    this.lengths = new Float64Array(room);
    this.owners = new Int32Array(room);
    this.ends.set(ends);
    this.lengths.set(lengths);
    this.owners.set(owners);
  }
}

/** The same edges, each with its longest segment alone. */
export function longestSegments(segments: Segments): Segments {
  const { lengths } = segments, first = new Int32Array(segments.first.length), kept: number[] = [];
  for (let edge = 1; edge < first.length; edge++) {
    let longest = segments.first[edge - 1];
    for (let s = longest; s < segments.first[edge]; s++) {
      if (lengths[s] > lengths[longest]) longest = s;
    }
    if (longest < segments.first[edge]) kept.push(longest);
    first[edge] = kept.length;
  }
  return {
    ...segments,
    ends: new Float64Array(4 * kept.length).map((_, at) =>
      segments.ends[4 * kept[at >> 2] + at % 4]
    ),
    lengths: Float64Array.from(kept, (s) => lengths[s]),
    owners: Int32Array.from(kept, (s) => segments.owners[s]),
    first,
  };
}

/** Whether a route is the segment between its nodes' centres, clipped at their outlines. */
function isDirect({ pieces, cutShort }: Route, drawing: Drawing, edge: number): boolean {
  const { x, y } = drawing, tail = drawing.tails[edge], head = drawing.heads[edge];
  if (cutShort || pieces.length !== 1 || pieces[0].length !== 4) return false;
  const slack = OFF_CENTRE + roundingOf(pieces[0]);
  return liesAlong(pieces[0], x[tail], y[tail], x[head], y[head], slack);
}

/** A route may run from head to tail, or come in pieces: finds the two ends nearest to its nodes. */
function nearestEnds(
  ends: Float64Array,
  loose: number[],
  { x, y, tails, heads }: Drawing,
  edge: number,
): number[] {
  const tail = tails[edge], head = heads[edge];
  const gap = (at: number, node: number): number =>
    Math.hypot(ends[at] - x[node], ends[at + 1] - y[node]);

  function nearest(node: number, taken: number): number {
    let best = -1, bestGap = Infinity;
    for (const at of loose) {
      const apart = gap(at, node);
      if (at === taken || (best >= 0 && !(apart < bestGap))) continue;
      best = at;
      bestGap = apart;
    }
    return best;
  }

  const atTail = nearest(tail, -1), atHead = nearest(head, -1);
  if (atTail !== atHead) return [atTail, atHead];
  // One end is the nearest to both nodes, so one of them must take its second choice.
  const otherTail = nearest(tail, atHead), otherHead = nearest(head, atTail);
  const tailFirst = gap(atTail, tail) + gap(otherHead, head);
  const headFirst = gap(otherTail, tail) + gap(atHead, head);
  return tailFirst <= headFirst ? [atTail, otherHead] : [otherTail, atHead];
}
