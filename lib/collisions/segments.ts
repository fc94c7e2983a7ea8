import type { Drawing, Route } from "../model/drawing.ts";
import { Growable } from "../model/growable.ts";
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

export function segmentsOf(drawing: Drawing): Segments {
  const { x, y, tails, heads } = drawing, count = tails.length;
  const ends = new Growable(Float64Array), lengths = new Growable(Float64Array);
  const owners = new Growable(Int32Array);
  const first = new Int32Array(count + 1), routed = new Uint8Array(count);
  const leaving = new Float64Array(4 * count);

  function add(edge: number, x0: number, y0: number, x1: number, y1: number): void {
    const length = Math.sqrt((x1 - x0) * (x1 - x0) + (y1 - y0) * (y1 - y0));
    if (!(length > 0 && length < Infinity)) return;
    ends.push(x0);
    ends.push(y0);
    ends.push(x1);
    ends.push(y1);
    lengths.push(length);
    owners.push(edge);
  }

  /** Notes how an edge leaves a node, from the segment end at `at`, and joins it to the centre. */
  function attach(slot: number, node: number, at: number, join: boolean): void {
    const { data } = ends, other = at ^ 2, length = lengths.data[at >> 2];
    const dx = leaving[slot] = (data[other] - data[at]) / length;
    const dy = leaving[slot + 1] = (data[other + 1] - data[at + 1]) / length;
    if (!join) return;
    const outX = data[at] - x[node], outY = data[at + 1] - y[node];
    // The eye carries a line on under the node that it aims at, as if nothing had clipped it.
    const ahead = outX * dx + outY * dy;
    if (!(ahead > 0 && Math.abs(outX * dy - outY * dx) <= AIM * ahead + OFF_CENTRE)) return;
    data[at] = x[node];
    data[at + 1] = y[node];
    lengths.data[at >> 2] = Math.hypot(data[other] - x[node], data[other + 1] - y[node]);
  }

  /** Returns where in `ends` each piece starts and stops. */
  function addPieces(edge: number, pieces: number[][]): number[] {
    const loose: number[] = [];
    for (const piece of pieces) {
      const from = ends.length;
      for (let i = 2; i < piece.length; i += 2) {
        add(edge, piece[i - 2], piece[i - 1], piece[i], piece[i + 1]);
      }
      if (ends.length > from) loose.push(from, ends.length - 2);
    }
    return loose;
  }

  for (let edge = 0; edge < count; edge++) {
    const tail = tails[edge], head = heads[edge], route = drawing.route?.(edge);
    const loose = route && !isDirect(route, drawing, edge) && addPieces(edge, route.pieces);
    if (!loose) add(edge, x[tail], y[tail], x[head], y[head]);
    checkLimit("line segments", first[edge + 1] = owners.length);
    if (first[edge + 1] === first[edge]) continue;
    routed[edge] = route ? 1 : 0;
    let atTail = 4 * first[edge], atHead = ends.length - 2;
    if (loose && tail !== head) [atTail, atHead] = nearestEnds(ends.data, loose, drawing, edge);
    const join = Boolean(loose) && !route?.cutShort && tail !== head;
    attach(4 * edge, tail, atTail, join);
    attach(4 * edge + 2, head, atHead, join);
  }
  const views = { ends: ends.view(), lengths: lengths.view(), owners: owners.view() };
  return { ...views, first, routed, leaving };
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
  const gap = (at: number, node: number): number =>
    Math.hypot(ends[at] - x[node], ends[at + 1] - y[node]);
  const nearest = (node: number, taken: number): number =>
    loose.filter((at) => at !== taken).reduce((a, b) => gap(b, node) < gap(a, node) ? b : a);
  const tail = tails[edge], head = heads[edge];
  const atTail = nearest(tail, -1), atHead = nearest(head, -1);
  if (atTail !== atHead) return [atTail, atHead];
  const [a, b] = [[atTail, nearest(head, atTail)], [nearest(tail, atHead), atHead]];
  return gap(a[0], tail) + gap(a[1], head) <= gap(b[0], tail) + gap(b[1], head) ? a : b;
}
