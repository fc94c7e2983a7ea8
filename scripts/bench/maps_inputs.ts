// Maps whose true neighbours are known.
import { feature } from "topojson-client";
import { type Random, seededRandom } from "../../lib/model/random.ts";
import { boundsOf, PICTURE_SIZE, type Polygon, type Position } from "../../lib/model/region.ts";

/** In pixels: a shorter border than this cannot be told from a corner. */
export const VISIBLE = 2;

export interface Collection {
  type: "FeatureCollection";
  features: object[];
}

/** A map, and the pairs of its features that share a border, by their places in the file. */
export interface KnownMap {
  json: object;
  /** The `id` of each feature. */
  ids: string[];
  borders: [number, number][];
}

/** The part of TopoJSON that is used here. */
export interface Topology {
  objects: Record<string, { geometries: { id?: string; arcs?: unknown[] }[] }>;
}

/** A layer of a topology as it is, with all its borders. */
export function tidyAtlas(topology: Topology, layer: string): KnownMap {
  const ids = topology.objects[layer].geometries.map(({ id }) => String(id));
  return { json: topology, ids, borders: bordersLongerThan(0, topology, layer) };
}

/**
 * A layer of a flat topology as GeoJSON, with each polygon shaken on its own by up to `pixels` each
 * way. Only its visible borders are listed.
 */
export function shakenAtlas(topology: Topology, layer: string, pixels: number, seed = 1): KnownMap {
  const { geometries } = topology.objects[layer];
  const shapes = geometries.map((geometry): Polygon[] => {
    const shape = shapeOf(topology, geometry);
    if (shape?.type === "Polygon") return [shape.coordinates];
    return shape?.type === "MultiPolygon" ? shape.coordinates : [];
  });
  const [left, low, right, high] = boundsOf(shapes.flat(2));
  const pixel = Math.max(right - left, high - low) / PICTURE_SIZE;
  return {
    json: shaken(shapes, pixels * pixel, seededRandom(seed)),
    ids: shapes.map((_, at) => String(at)),
    borders: bordersLongerThan(VISIBLE * pixel, topology, layer),
  };
}

/** The pairs of a layer's features whose shared arcs come to more than a length. */
function bordersLongerThan(least: number, topology: Topology, layer: string): [number, number][] {
  const users = new Map<number, Set<number>>();
  topology.objects[layer].geometries.forEach(({ arcs = [] }, user) => {
    for (const signed of arcs.flat(2) as number[]) {
      const arc = signed < 0 ? -1 - signed : signed;
      users.set(arc, (users.get(arc) ?? new Set<number>()).add(user));
    }
  });
  const lengths = new Map<string, number>();
  for (const [arc, sharing] of users) {
    if (sharing.size !== 2) continue;
    const line = shapeOf(topology, { type: "LineString", arcs: [arc] }) as GeoJSON.LineString;
    const pair = [...sharing].join();
    lengths.set(pair, (lengths.get(pair) ?? 0) + lengthOf(line.coordinates));
  }
  return [...lengths].filter(([, length]) => length > least)
    .map(([pair]) => pair.split(",").map(Number) as [number, number]);
}

function shapeOf(topology: Topology, geometry: object): GeoJSON.Geometry | null {
  return (feature(topology as never, geometry as never) as GeoJSON.Feature).geometry;
}

/** About `count` bricks in a square wall, each shaken on its own by a twentieth of its height. */
export function shakenWall(count: number, seed = 1): Collection {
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
function shaken(shapes: Polygon[][], reach: number, random: Random): Collection {
  const nudge = (): number => reach * (random() - 0.5);
  function shake(polygon: Polygon): Polygon {
    const dx = nudge(), dy = nudge();
    return polygon.map((ring) => {
      const points = ring.slice(1).map(([x, y]) => [x + dx + nudge(), y + dy + nudge()]);
      return [...points, points[0]].map((point) => point.map((value) => +value.toFixed(5)));
    });
  }
  const features = shapes.map((polygons, at) => ({
    type: "Feature",
    id: String(at),
    properties: {},
    geometry: { type: "MultiPolygon", coordinates: polygons.map(shake) },
  }));
  return { type: "FeatureCollection", features };
}
