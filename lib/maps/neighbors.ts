import Flatbush from "flatbush";
import { Growable } from "../model/growable.ts";
import { checkLimit } from "../model/limits.ts";
import { boundsOf, type Region, type Ring, ringsOf } from "../model/region.ts";

/** What is known of a map's coordinates. */
export interface BorderOptions {
  /** The diagonal of the grid that they were rounded to. Default: that of their last decimal. */
  rounding?: number;
  /** Whether they are longitude and latitude, so that x = 180 and x = −180 are one line. */
  degrees?: boolean;
}

/** As shares of the map's size: the error of arithmetic, and the range that rounding may excuse. */
const NOISE = 1e-9, LEAST_TOLERANCE = 1e-6, MOST_TOLERANCE = 1e-3;

/** A shared stretch is this many times longer than the tolerance; a shorter one is a point. */
const STRETCH = 4;

/**
 * Finds the pairs of regions that share a stretch of border, in order, the lower number first.
 * The two sides need not have the same vertices. Regions that meet at a point are not neighbours.
 * @example
 * ```ts
 * import { deepStrictEqual } from "node:assert";
 * const square = (x: number, y: number) => ({
 *   name: "",
 *   polygons: [[[[x, y], [x + 2, y], [x + 2, y + 2], [x, y + 2]]]],
 * });
 * deepStrictEqual(findNeighbors([square(0, 0), square(2, 1), square(4, 3)]), [[0, 1]]);
 * ```
 */
export function findNeighbors(
  regions: readonly Region[],
  { rounding, degrees = false }: BorderOptions = {},
): [number, number][] {
  const rings = ringsOf(regions);
  const [left, low, right, high] = boundsOf(rings);
  const size = Math.max(right - left, high - low), noise = NOISE * size;
  const grid = rounding ?? Math.SQRT2 * lastDecimal(rings);
  const tolerance = Math.min(Math.max(grid, LEAST_TOLERANCE * size), MOST_TOLERANCE * size);
  const { ends, owners } = segmentsOf(regions, noise, degrees);
  if (owners.length === 0) return [];

  // Rounding keeps the order of coordinates, so the boxes of two segments that overlapped before
  // it still meet after it. Only noise calls for a margin.
  const boxOf = (at: number): [number, number, number, number] => [
    ends[at] - noise,
    Math.min(ends[at + 1], ends[at + 3]) - noise,
    ends[at + 2] + noise,
    Math.max(ends[at + 1], ends[at + 3]) + noise,
  ];
  const index = new Flatbush(owners.length);
  for (let segment = 0; segment < owners.length; segment++) index.add(...boxOf(4 * segment));
  index.finish();
  const goesRound = (at: number): boolean => degrees && ends[at + 2] - ends[at] > 300;

  const found = new Set<number>(), nearlyShared = new Map<number, number>();
  const join = (a: number, b: number): void => {
    checkLimit("collision pairs", found.add(Math.min(a, b) * regions.length + Math.max(a, b)).size);
  };
  for (let segment = 0; segment < owners.length; segment++) {
    const at = 4 * segment, owner = owners[segment];
    const near = index.search(...boxOf(at), (other) => owners[other] !== owner);
    // A segment that another region repeats has both its sides taken: nothing else need be tried.
    const twins = near.filter((other) => areTwins(ends, at, 4 * other));
    for (const twin of twins) join(owner, owners[twin]);
    if (twins.length > 0 || goesRound(at)) continue;
    for (const other of near) {
      if (goesRound(4 * other)) continue;
      const { length, gap } = overlap(ends, at, 4 * other);
      if (gap <= noise && length > STRETCH * noise) join(owner, owners[other]);
      else if (gap <= tolerance) {
        const key = owner * regions.length + owners[other];
        const total = (nearlyShared.get(key) ?? 0) + length;
        nearlyShared.set(key, total);
        if (total > STRETCH * tolerance) join(owner, owners[other]);
      }
    }
  }
  return [...found].sort((a, b) => a - b)
    .map((key) => [Math.floor(key / regions.length), key % regions.length]);
}

/** The place value of the last decimal that the coordinates use; 0 when they are not rounded. */
function lastDecimal(rings: readonly Ring[]): number {
  let scale = 1;
  for (const ring of rings) {
    for (const [x, y] of ring) {
      while (Math.round(x * scale) / scale !== x || Math.round(y * scale) / scale !== y) {
        if ((scale *= 10) > 1e10) return 0;
      }
    }
  }
  return 1 / scale;
}

/** The segments longer than `noise`, flat as x₀, y₀, x₁, y₁ from left to right, with their regions. */
function segmentsOf(
  regions: readonly Region[],
  noise: number,
  degrees: boolean,
): { ends: Float64Array; owners: Int32Array } {
  const ends = new Growable(Float64Array), owners = new Growable(Int32Array);
  regions.forEach(({ polygons }, owner) => {
    for (const ring of polygons.flat()) {
      checkLimit("line segments", owners.length + ring.length);
      for (let at = 0; at < ring.length; at++) {
        let a = ring[at], b = ring[(at + 1) % ring.length];
        if (Math.abs(a[0] - b[0]) + Math.abs(a[1] - b[1]) <= noise) continue;
        if (a[0] > b[0] || (a[0] === b[0] && a[1] > b[1])) [a, b] = [b, a];
        const turn = degrees && Math.max(Math.abs(a[0] + 180), Math.abs(b[0] + 180)) <= noise;
        for (const [x, y] of [a, b]) {
          ends.push(turn ? x + 360 : x);
          ends.push(y);
        }
        owners.push(owner);
      }
    }
  });
  return { ends: ends.view(), owners: owners.view() };
}

function areTwins(ends: Float64Array, s: number, t: number): boolean {
  return ends[s] === ends[t] && ends[s + 1] === ends[t + 1] &&
    ends[s + 2] === ends[t + 2] && ends[s + 3] === ends[t + 3];
}

/** How far the segments at `s` and `t` run side by side, and the widest gap between them there. */
function overlap(ends: Float64Array, s: number, t: number): { length: number; gap: number } {
  const dx = ends[s + 2] - ends[s], dy = ends[s + 3] - ends[s + 1], span = Math.hypot(dx, dy);
  // The ends of t, as a distance u along s and a distance v to its side.
  const x0 = ends[t] - ends[s], y0 = ends[t + 1] - ends[s + 1];
  const x1 = ends[t + 2] - ends[s], y1 = ends[t + 3] - ends[s + 1];
  const u0 = (x0 * dx + y0 * dy) / span, v0 = (y0 * dx - x0 * dy) / span;
  const u1 = (x1 * dx + y1 * dy) / span, v1 = (y1 * dx - x1 * dy) / span;
  const from = Math.max(0, Math.min(u0, u1)), to = Math.min(span, Math.max(u0, u1));
  if (!(to > from)) return { length: 0, gap: Infinity };
  const gapAt = (u: number): number => Math.abs(v0 + (v1 - v0) * (u - u0) / (u1 - u0));
  return { length: to - from, gap: Math.max(gapAt(from), gapAt(to)) };
}
