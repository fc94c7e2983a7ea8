import type { ConflictGraph } from "./conflict_graph.ts";

/** A point: x and y, or longitude and latitude. Anything after the first two numbers is ignored. */
export type Position = readonly number[];

/** A closed outline, in either direction. The last point need not repeat the first. */
export type Ring = readonly Position[];

/** An outline, followed by the outlines of its holes. */
export type Polygon = readonly Ring[];

/** One thing to colour: a country, a county, a plot of land. It may be in many pieces. */
export interface Region {
  name: string;
  /** Whether the file gives it no name, so that `name` is only its number. */
  unnamed?: boolean;
  polygons: readonly Polygon[];
}

/** A map, with all that finding and painting need to know of it. */
export interface Atlas {
  regions: readonly Region[];
  /** The diagonal of the grid that coordinates were rounded to. Default: that of their last decimal. */
  rounding?: number;
  /** Whether the coordinates are longitude and latitude. */
  degrees?: boolean;
  /** The number of each region's group, from 0 with none left out. A group gets one colour. */
  groups?: number[];
  /** The colour of the sea, where the file has one. */
  background?: string;
  /** The `weights` that it has unless the options say otherwise. Default `neighbors`. */
  weights?: "neighbors" | "hops";
}

/** Longitude and latitude, or a plane with y growing upwards or, as on a screen, downwards. */
export type Coordinates = "degrees" | "y-up" | "y-down";

/** Left, least y, right, greatest y. */
export type Bounds = [number, number, number, number];

/** Two regions that are not neighbours, but lie so near that they had better differ. */
export interface NearPair {
  a: number;
  b: number;
  /** How much it matters, from 0 to 1. */
  weight: number;
}

/** What should differ on a map. Its nodes are regions, or groups of them. */
export interface MapConflicts {
  /** The neighbours, which must differ. */
  borders: ConflictGraph;
  /** The near pairs, with their weights. */
  near: ConflictGraph;
  /** With hop weights: every pair, weighted by the number of borders between the two. */
  hops?: ConflictGraph;
  /** Each one's share of the land, where the large should get the quietest colours. */
  shares?: number[];
}

/** The longer side of a real map's picture, in pixels. */
export const PICTURE_SIZE = 1200;

/** Every ring of the regions, holes included. */
export function ringsOf(regions: readonly Region[]): Ring[] {
  const rings: Ring[] = [];
  for (const { polygons } of regions) {
    for (const polygon of polygons) for (const ring of polygon) rings.push(ring);
  }
  return rings;
}

/** The least box round the rings. */
export function boundsOf(rings: readonly Ring[]): Bounds {
  const bounds: Bounds = [Infinity, Infinity, -Infinity, -Infinity];
  for (const ring of rings) widen(bounds, ring);
  return bounds;
}

function widen(bounds: Bounds, ring: Ring): void {
  for (let at = 0; at < ring.length; at++) {
    const x = ring[at][0], y = ring[at][1];
    if (x < bounds[0]) bounds[0] = x;
    if (y < bounds[1]) bounds[1] = y;
    if (x > bounds[2]) bounds[2] = x;
    if (y > bounds[3]) bounds[3] = y;
  }
}

/** The area inside a ring. It is positive if the ring runs anticlockwise, with y upwards. */
export function signedArea(ring: Ring): number {
  let twice = 0;
  for (let at = 2; at < ring.length; at++) {
    const first = ring[0], from = ring[at - 1], to = ring[at];
    twice += (from[0] - first[0]) * (to[1] - first[1]) - (to[0] - first[0]) * (from[1] - first[1]);
  }
  return twice / 2;
}

/** Whether the rings, filled by the even-odd rule, cover a point. */
export function covers(rings: readonly Ring[], x: number, y: number): boolean {
  let isInside = false;
  for (const ring of rings) {
    for (let at = 0; at < ring.length; at++) {
      const a = ring[at], b = ring[(at + 1) % ring.length];
      if (a[1] > y === b[1] > y) continue;
      if (x < a[0] + (b[0] - a[0]) * (y - a[1]) / (b[1] - a[1])) isInside = !isInside;
    }
  }
  return isInside;
}

/**
 * Neither format says what its coordinates are, so go by their range: degrees if they can be,
 * pixels if they would fit a screen, and otherwise metres or feet with north up.
 */
export function guessCoordinates(regions: readonly Region[]): Coordinates {
  const [left, low, right, high] = boundsOf(ringsOf(regions));
  const within = (min: number, max: number, a: number, b: number): boolean => a >= min && b <= max;
  // Some files run on past the antimeridian to keep a country in one piece.
  if (within(-360, 360.01, left, right) && within(-90.01, 90.01, low, high)) return "degrees";
  return within(-500, 5000, left, right) && within(-500, 5000, low, high) ? "y-down" : "y-up";
}
