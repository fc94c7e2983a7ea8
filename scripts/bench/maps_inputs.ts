// Untidy maps whose true neighbours are known.
import { feature, mesh, neighbors } from "topojson-client";
import { type Random, seededRandom } from "../../lib/model/random.ts";
import { boundsOf, PICTURE_SIZE, type Polygon, type Position } from "../../lib/model/region.ts";

/** In pixels: a shorter border than this cannot be told from a corner. */
export const VISIBLE = 2;

/** A map as GeoJSON, and the pairs of its features that share a visible border. */
export interface KnownMap {
  json: { type: "FeatureCollection"; features: object[] };
  visible: [number, number][];
}

/** The part of TopoJSON that is used here. */
export interface Topology {
  objects: Record<string, { geometries: object[] }>;
}

/** A layer of a flat topology, with each polygon shaken on its own by up to `pixels` each way. */
export function shakenAtlas(topology: Topology, layer: string, pixels: number, seed = 1): KnownMap {
  const { geometries } = topology.objects[layer];
  const shapes = geometries.map((geometry): Polygon[] => {
    const shape = (feature(topology as never, geometry as never) as GeoJSON.Feature).geometry;
    if (shape?.type === "Polygon") return [shape.coordinates];
    return shape?.type === "MultiPolygon" ? shape.coordinates : [];
  });
  const [left, low, right, high] = boundsOf(shapes.flat(2));
  const pixel = Math.max(right - left, high - low) / PICTURE_SIZE;

  const borderLength = (a: number, b: number): number => {
    const pair = { type: "GeometryCollection", geometries: [geometries[a], geometries[b]] };
    const lines = mesh(topology as never, pair as never, (p, q) => p !== q).coordinates;
    return lines.reduce((sum, line) => sum + lengthOf(line), 0);
  };
  const visible = neighbors(geometries as never)
    .flatMap((others, a) => others.map((b): [number, number] => [a, b]))
    .filter(([a, b]) => a < b && borderLength(a, b) >= VISIBLE * pixel);
  return { json: shaken(shapes, pixels * pixel, seededRandom(seed)), visible };
}

/** About `count` bricks in a square wall, each shaken on its own by a twentieth of its height. */
export function shakenWall(count: number, seed = 1): KnownMap["json"] {
  const columns = Math.round(Math.sqrt(count / 2));
  const shapes = Array.from({ length: count }, (_, brick): Polygon[] => {
    const y = Math.floor(brick / columns);
    const x = 2 * (brick % columns) + y % 2;
    const corners = [[0, 0], [1, 0], [2, 0], [2, 1], [1, 1], [0, 1], [0, 0]];
    return [[corners.map(([across, up]) => [1e4 + x + across, 1e4 + y + up])]];
  });
  return shaken(shapes, 1 / 20, seededRandom(seed));
}

function lengthOf(line: readonly Position[]): number {
  const steps = line.slice(1).map(([x, y], at) => Math.hypot(x - line[at][0], y - line[at][1]));
  return steps.reduce((sum, step) => sum + step, 0);
}

/** Half of the `reach` moves each polygon as a whole, and half moves each of its points. */
function shaken(shapes: Polygon[][], reach: number, random: Random): KnownMap["json"] {
  const nudge = (): number => reach * (random() - 0.5);
  function shake(polygon: Polygon): Polygon {
    const dx = nudge(), dy = nudge();
    return polygon.map((ring) => {
      const points = ring.slice(1).map(([x, y]) => [x + dx + nudge(), y + dy + nudge()]);
      return [...points, points[0]].map((point) => point.map((value) => +value.toFixed(5)));
    });
  }
  const features = shapes.map((polygons) => ({
    type: "Feature",
    properties: {},
    geometry: { type: "MultiPolygon", coordinates: polygons.map(shake) },
  }));
  return { type: "FeatureCollection", features };
}
