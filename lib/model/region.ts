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

/** The areas of a GeoJSON or TopoJSON file. */
export interface RegionMap {
  /** Each with its place among the file's features, which may also hold points and lines. */
  regions: (Region & { feature: number })[];
  /** How many features have no area. */
  skipped: number;
  /** The diagonal of the grid to which the file says that its coordinates were rounded. */
  rounding?: number;
  /** The file with a `fill` for each region. It shares all that is unchanged with the original. */
  withFills(colors: readonly string[]): object;
}

/** A map, with all that finding and painting need to know of it. */
export interface Atlas {
  regions: readonly Region[];
  /** The diagonal of the grid that coordinates were rounded to. Default: that of their last decimal. */
  rounding?: number;
  /** Whether the coordinates are longitude and latitude. */
  degrees?: boolean;
  /** The colour of the sea, where the file has one. */
  background?: string;
  /** The `weights` that it has unless the options say otherwise. Default `neighbors`. */
  weights?: "neighbors" | "hops";
}

/** Longitude and latitude, or a plane with y growing upwards or, as on a screen, downwards. */
export type Coordinates = "degrees" | "y-up" | "y-down";

/** Left, least y, right, greatest y. */
export type Bounds = [number, number, number, number];

/** Every ring of the regions, holes included. */
export function ringsOf(regions: readonly Region[]): Ring[] {
  return regions.flatMap((region) => region.polygons.flat());
}

/** The least box round the rings. */
export function boundsOf(rings: readonly Ring[]): Bounds {
  let left = Infinity, low = Infinity, right = -Infinity, high = -Infinity;
  for (const ring of rings) {
    for (const point of ring) {
      left = Math.min(left, point[0]);
      right = Math.max(right, point[0]);
      low = Math.min(low, point[1]);
      high = Math.max(high, point[1]);
    }
  }
  return [left, low, right, high];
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
