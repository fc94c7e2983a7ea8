import { geoArea, geoConicEqualArea, geoEqualEarth, geoPath, type GeoProjection } from "d3-geo";
import {
  boundsOf,
  type Coordinates,
  type Polygon,
  type Region,
  type Ring,
  ringsOf,
} from "../model/region.ts";

/** A map in the pixels of a picture. Each region is rings to fill by the even-odd rule. */
export interface FlatMap {
  width: number;
  height: number;
  shapes: Ring[][];
}

/** Lays the regions flat, north up, so that the longer side is `size` pixels. */
export function flatten(
  regions: readonly Region[],
  coordinates: Coordinates,
  size: number,
): FlatMap {
  const projection = coordinates === "degrees" ? projectionFor(ringsOf(regions)) : undefined;
  const shapes = regions.map(({ polygons }) =>
    projection ? polygons.flatMap((polygon) => project(polygon, projection)) : polygons.flat()
  );
  const [left, low, right, high] = boundsOf(shapes.flat());
  const longer = Math.max(right - left, high - low);
  if (!(longer > 0)) return { width: size, height: size, shapes: regions.map(() => []) };
  const scale = size / longer;
  const fit = ([x, y]: readonly number[]): number[] => [
    (x - left) * scale,
    (coordinates === "y-up" ? high - y : y - low) * scale,
  ];
  return {
    width: (right - left) * scale,
    height: (high - low) * scale,
    shapes: shapes.map((rings) => rings.map((ring) => ring.map(fit))),
  };
}

/** An equal-area projection: Equal Earth for most of the globe, and a cone for a part of it. */
function projectionFor(rings: readonly Ring[]): GeoProjection {
  const [left, south, right, north] = boundsOf(rings);
  let west = left, span = right - left;
  if (span > 180) {
    // The map may lie across the antimeridian, as Alaska and Fiji do: cut at its widest gap.
    const used = new Set<number>();
    for (const ring of rings) {
      for (const [x] of densified(ring)) used.add(Math.floor(x + 720) % 360);
    }
    const sorted = [...used].sort((a, b) => a - b);
    sorted.forEach((start, at) => {
      const around = (sorted.at(at - 1)! - start + 360) % 360 + 1;
      if (around < span) [west, span] = [start, around];
    });
  }
  if (span > 200) return geoEqualEarth().precision(0.1);
  // North is straight up where most of the borders are, unless that would cut the map in two.
  const offsets = Float64Array.from(rings.flat(), ([x]) => (x - west + 720) % 360).sort();
  const middle = Math.max(span - 175, Math.min(175, offsets[offsets.length >> 1]));
  const sixth = (north - south) / 6;
  return geoConicEqualArea().rotate([-(west + middle), 0])
    .parallels([south + sixth, north - sixth]).precision(0.1);
}

function project(polygon: Polygon, projection: GeoProjection): Ring[] {
  const rings: number[][][] = [];
  const draw = geoPath(projection, {
    beginPath() {},
    closePath() {},
    arc() {},
    moveTo: (x, y) => rings.push([[x, y]]),
    lineTo: (x, y) => rings[rings.length - 1].push([x, y]),
  });
  // Each ring goes alone, as the smaller side of the sphere, so its direction does not matter.
  for (const ring of polygon) {
    const points = densified(ring), alone = { type: "Polygon" as const, coordinates: [points] };
    if (points.length < 4) continue;
    if (geoArea(alone) > 2 * Math.PI) points.reverse();
    // A ring with no inside can come out as the whole sphere in both directions.
    if (geoArea(alone) <= 2 * Math.PI) draw(alone);
  }
  return rings;
}

/**
 * The ring, closed, with a point at least every degree. GeoJSON's borders are straight in longitude
 * and latitude, and d3 would draw a long one as a great circle.
 */
function densified(ring: Ring): number[][] {
  const points: number[][] = [];
  ring.forEach(([x, y], at) => {
    const [nextX, nextY] = ring[(at + 1) % ring.length];
    const crossesAntimeridian = Math.abs(nextX - x) > 300;
    const dx = nextX - x - (crossesAntimeridian ? 360 * Math.sign(nextX - x) : 0), dy = nextY - y;
    const steps = Math.ceil(Math.max(Math.abs(dx), Math.abs(dy)));
    for (let step = 0; step < steps; step++) {
      points.push([x + dx * step / steps, y + dy * step / steps]);
    }
  });
  return points.length > 0 ? [...points, points[0]] : points;
}
