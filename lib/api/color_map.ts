import { ClarifyError, shown } from "../model/errors.ts";
import { isMap, readGeoJson } from "../formats/geo/geojson.ts";
import { isObject, type JsonObject } from "../text/json.ts";
import { readTopoJson } from "../formats/geo/topojson.ts";
import { findNeighbors } from "../maps/neighbors.ts";
import { type Coordinates, guessCoordinates, type RegionMap } from "../model/region.ts";
import { displayAs } from "../pictures/display.ts";
import { regionsPicture } from "../pictures/map/regions.ts";
import { Stopwatch } from "../model/stopwatch.ts";
import {
  checkRegionOptions,
  type MapJob,
  paintRegions,
  type RegionColors,
  type RegionOptions,
} from "../paint/regions.ts";

/** How to colour a real map. `weights` defaults to `neighbors`. */
export interface MapOptions extends RegionOptions {
  /** Which of a topology's objects to colour. Needed when it has several. */
  object?: string;
  /** What the coordinates are, for the picture. Default: guessed from their range. */
  coordinates?: Coordinates;
}

/** A coloured GeoJSON or TopoJSON map. */
export interface MapResult<Json = object> extends RegionColors {
  /** A copy of the map with `properties.fill` on each region. Unchanged parts are shared. */
  map: Json;
}

/**
 * Fills the regions of parsed GeoJSON or TopoJSON so that neighbours look as different as they can.
 * @example
 * ```ts
 * import { deepStrictEqual, notStrictEqual } from "node:assert";
 * const plot = (x: number) => ({
 *   type: "Feature",
 *   geometry: { type: "Polygon", coordinates: [[[x, 0], [x + 1, 0], [x + 1, 1], [x, 1], [x, 0]]] },
 * });
 * const { regions, neighbors } = colorMap({ type: "FeatureCollection", features: [0, 1].map(plot) });
 * deepStrictEqual(neighbors, [[0, 1]]);
 * notStrictEqual(regions[0].color, regions[1].color);
 * ```
 */
export function colorMap<Json extends object>(
  map: Json,
  options: MapOptions = {},
): MapResult<Json> {
  return mapJob(map, options).result as MapResult<Json>;
}

/** {@link colorMap}, with the page for the command line. */
export function mapJob(map: unknown, options: MapOptions = {}): MapJob<MapResult> {
  const stopwatch = new Stopwatch();
  checkRegionOptions(options);
  if (![undefined, "degrees", "y-up", "y-down"].includes(options.coordinates)) {
    const found = shown(options.coordinates);
    throw new ClarifyError(`coordinates must be degrees, y-up or y-down, not ${found}`);
  }
  const { regions, skipped, rounding, withFills } = readMap(map, options.object);
  if (skipped > 0 && regions.length === 0) {
    throw new ClarifyError("the map has nothing to fill: no feature is a Polygon or MultiPolygon");
  }
  if (skipped > 0) {
    options.onWarning?.(
      skipped === 1
        ? "1 feature has no area, and gets no fill"
        : `${skipped} features have no area, and get no fill`,
    );
  }
  stopwatch.lap("read");

  const coordinates = options.coordinates ?? guessCoordinates(regions);
  const { result, page } = paintRegions(
    {
      names: regions.map(({ name }) => name),
      neighbors: findNeighbors(regions, { rounding, degrees: coordinates === "degrees" }),
      draw: () => regionsPicture(regions, coordinates),
    },
    options,
    stopwatch,
  );
  const filled = withFills(result.regions.map(({ color }) => color));
  return { result: displayAs({ map: filled, ...result }, result.svg), page };
}

function readMap(map: unknown, object: string | undefined): RegionMap {
  if (!isMap(map)) {
    const found = !isObject(map)
      ? shown(map)
      : map.type === undefined
      ? 'an object with no "type"'
      : `the type ${shown(map.type)}`;
    throw new ClarifyError(
      `expected parsed GeoJSON or TopoJSON, with a "type" such as "FeatureCollection" or ` +
        `"Topology", but found ${found}`,
    );
  }
  const json = map as JsonObject;
  if (json.type === "Topology") return readTopoJson(json, object);
  if (object === undefined) return readGeoJson(json);
  throw new ClarifyError("object picks a layer of TopoJSON, and this map is GeoJSON: leave it out");
}
