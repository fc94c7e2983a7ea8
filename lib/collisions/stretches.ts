/**
 * A curve is dozens of short segments, too many to index one by one. So the index holds stretches:
 * runs of an edge's segments that all head roughly one way. A straight edge is a stretch of one.
 */
import { Growable } from "../model/growable.ts";
import type { Segments } from "./segments.ts";

/** The most segments in a stretch. That bounds how far it can bulge. */
export const LONGEST_STRETCH = 64;

/** No two segments of a stretch differ in direction by more than this. It must be below π. */
const MOST_TURN = Math.PI / 3;

export interface Stretches {
  /** Stretch k has the segments from `starts[k]` up to `starts[k + 1]`. */
  starts: Int32Array;
  /** The edge that each stretch belongs to. */
  owners: Int32Array;
  /** Edge e has the stretches from `first[e]` up to `first[e + 1]`. */
  first: Int32Array;
  /** The middle of the directions of a stretch's segments, from 0 to π. */
  directions: Float64Array;
  /** How far from that middle they turn, each way. Absent when every stretch is one segment. */
  spreads?: Float64Array;
}

/** Cuts every edge into stretches of at most `longest` segments. */
export function stretchesOf(segments: Segments, longest: number): Stretches {
  const cone = new Cone(segments), edges = segments.first.length - 1;
  if (longest === 1) return singleStretches(segments, cone);
  const first = new Int32Array(edges + 1);
  const starts = new Growable(Int32Array), owners = new Growable(Int32Array);
  const directions = new Growable(Float64Array), spreads = new Growable(Float64Array);
  for (let edge = 0; edge < edges; edge++) {
    const end = segments.first[edge + 1];
    for (let s = segments.first[edge]; s < end;) {
      starts.push(s);
      s = cone.gather(s, Math.min(s + longest, end));
      owners.push(edge);
      directions.push(cone.direction);
      spreads.push(cone.spread);
    }
    first[edge + 1] = owners.length;
  }
  starts.push(segments.lengths.length);
  return {
    starts: starts.view(),
    owners: owners.view(),
    first,
    directions: directions.view(),
    spreads: spreads.view(),
  };
}

/** Each segment as a stretch of its own. */
function singleStretches({ owners, first }: Segments, cone: Cone): Stretches {
  const starts = new Int32Array(owners.length + 1), directions = new Float64Array(owners.length);
  for (let s = 0; s < owners.length; s++) {
    starts[s + 1] = cone.gather(s, s + 1);
    directions[s] = cone.direction;
  }
  return { starts, owners, first, directions };
}

/** The range of directions of the segments that were last gathered. */
class Cone {
  direction = NaN;
  spread = NaN;

  constructor(private readonly segments: Segments) {}

  /** Takes segments from `from` for as long as they make a stretch. Returns where it stopped. */
  gather(from: number, to: number): number {
    const { ends, lengths } = this.segments, leastCos = Math.cos(MOST_TURN);
    // The segments that turn farthest to the left and to the right, and their lengths.
    let leftX = ends[4 * from + 2] - ends[4 * from],
      leftY = ends[4 * from + 3] - ends[4 * from + 1];
    let rightX = leftX, rightY = leftY;
    let leftLength = lengths[from], rightLength = leftLength;
    let s = from + 1;
    for (; s < to; s++) {
      const a = 4 * s, length = lengths[s];
      if (ends[a] !== ends[a - 2] || ends[a + 1] !== ends[a - 1]) break; // a new piece of the route
      const x = ends[a + 2] - ends[a], y = ends[a + 3] - ends[a + 1];
      if (x * leftX + y * leftY <= leastCos * length * leftLength) break;
      if (x * rightX + y * rightY <= leastCos * length * rightLength) break;
      if (leftX * y > leftY * x) {
        leftX = x;
        leftY = y;
        leftLength = length;
      } else if (rightX * y < rightY * x) {
        rightX = x;
        rightY = y;
        rightLength = length;
      }
    }
    const sin = rightX * leftY - rightY * leftX, cos = rightX * leftX + rightY * leftY;
    this.spread = s === from + 1 ? 0 : Math.abs(Math.atan2(sin, cos)) / 2;
    const middle = Math.atan2(rightY, rightX) + this.spread;
    this.direction = middle > Math.PI ? middle - Math.PI : middle;
    if (middle < 0) this.direction += Math.PI;
    return s;
  }
}
