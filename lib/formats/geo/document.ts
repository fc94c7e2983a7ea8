/** GeoJSON and TopoJSON: real maps, whose regions get a `fill` property. */
import { ClarifyError, shown } from "../../model/errors.ts";
import { guessCoordinates, type RegionMap } from "../../model/region.ts";
import type { Run } from "../../model/run.ts";
import { regionsPicture } from "../../pictures/map/regions.ts";
import { mapViews } from "../../pictures/map/views.ts";
import { isObject, type JsonObject } from "../../text/json.ts";
import { readJsonFile, writeJsonFile } from "../../text/json_file.ts";
import type { Source } from "../../text/source.ts";
import type { Document, Forms, PlacedRegions } from "../document.ts";
import { readGeoJson } from "./geojson.ts";
import { isMap } from "./recognize.ts";
import { readTopoJson } from "./topojson.ts";

export interface ColoredMap extends Forms {
  /** A copy of the parsed map, with the fills. */
  map: object;
  svg(): string;
}

export function read(source: Source, run: Run): Document {
  const json = readJsonFile(source, run.options);
  return { place: () => placeMap(json, run, source) };
}

/** The regions of a parsed map. `source` is the file that it came from, if there is one. */
export function placeMap(json: unknown, run: Run, source?: Source): PlacedRegions<ColoredMap> {
  const { options } = run;
  const { regions, skipped, rounding, withFills } = readMap(json, options.object);
  if (skipped > 0 && regions.length === 0) {
    throw new ClarifyError("the map has nothing to fill: no feature is a Polygon or MultiPolygon");
  }
  if (skipped === 1) options.onWarning?.("1 feature has no area, and gets no fill");
  if (skipped > 1) options.onWarning?.(`${skipped} features have no area, and get no fill`);
  run.stopwatch.lap("read");

  const coordinates = options.coordinates ?? guessCoordinates(regions);
  return {
    kind: "region",
    atlas: { regions, rounding, degrees: coordinates === "degrees" },
    withFills(fills): ColoredMap {
      const map = withFills(fills);
      const { svg, view } = mapViews(() => regionsPicture(regions, coordinates), fills, options);
      const writers = { json: () => writeJsonFile(map, source), svg };
      return { map, svg, view, usual: "json", writers };
    },
  };
}

function readMap(json: unknown, object: string | undefined): RegionMap {
  if (!isMap(json)) {
    throw new ClarifyError(
      `expected parsed GeoJSON or TopoJSON, with a "type" such as "FeatureCollection" or ` +
        `"Topology", but found ${described(json)}`,
    );
  }
  const map = json as JsonObject;
  if (map.type === "Topology") return readTopoJson(map, object);
  if (object === undefined) return readGeoJson(map);
  throw new ClarifyError("object picks a layer of TopoJSON, and this map is GeoJSON: leave it out");
}

function described(json: unknown): string {
  if (!isObject(json)) return shown(json);
  return json.type === undefined ? 'an object with no "type"' : `the type ${shown(json.type)}`;
}
