import { ClarifyError, shown } from "../../model/errors.ts";
import type { Polygon, Position, RegionMap, Ring } from "../../model/region.ts";
import { isObject, type JsonObject } from "../../text/json.ts";
import { GEOMETRIES, WITHOUT_AREA } from "./recognize.ts";

/** Where a geometry keeps its rings, and how to read one. TopoJSON differs only in this. */
export interface RingReader {
  member: "coordinates" | "arcs";
  read(ring: unknown[], where: string): Ring;
}

const MOST_NESTING = 20;

/** Some exporters write ±1e308 for "no value", which would swallow the rest of the map. */
const FARTHEST = 1e15;

const COORDINATES: RingReader = {
  member: "coordinates",
  read: (ring, where) => readPositions(ring, where),
};

/**
 * Reads the regions of parsed GeoJSON. A bare geometry has nowhere to keep a fill, so it is written
 * back as a feature, and a bare collection of geometries as a collection of features.
 */
export function readGeoJson(json: JsonObject): RegionMap {
  const wrap = (geometry: unknown): JsonObject => ({ type: "Feature", properties: {}, geometry });
  const readAll = (features: unknown[], rebuild: (features: unknown[]) => object): RegionMap =>
    readFeatures(features, rebuild, (feature, where) => {
      if (feature.type !== "Feature") {
        throw expected(where, 'the type "Feature"', feature.type);
      }
      return readPolygons(feature.geometry, where, COORDINATES);
    });

  if (json.type === "FeatureCollection") {
    return readAll(listAt(json.features, '"features"'), (features) => ({ ...json, features }));
  }
  if (json.type === "GeometryCollection") {
    const { geometries, ...rest } = json;
    return readAll(
      listAt(geometries, '"geometries"').map(wrap),
      (features) => ({ ...rest, type: "FeatureCollection", features }),
    );
  }
  return readAll([json.type === "Feature" ? json : wrap(json)], ([only]) => only as object);
}

/** Makes a region of each feature that has an area. `rebuild` puts features back in their file. */
export function readFeatures(
  features: unknown[],
  rebuild: (features: unknown[]) => object,
  polygonsOf: (feature: JsonObject, where: string) => Polygon[],
): RegionMap {
  const regions: RegionMap["regions"] = [];
  for (const [at, feature] of features.entries()) {
    const number = `feature ${at + 1}`;
    if (!isObject(feature)) throw expected(number, "an object", feature);
    // PHP writes an empty object as [].
    const { properties } = feature, isEmptyList = Array.isArray(properties) && !properties.length;
    if (properties != null && !isObject(properties) && !isEmptyList) {
      throw expected(`${number}, "properties"`, "an object or null", properties);
    }
    const name = nameOf(feature);
    const polygons = polygonsOf(feature, name ? `${number} (${shown(name)})` : number);
    if (polygons.length === 0) continue;
    regions.push({ name: name ?? number, unnamed: !name, polygons, feature: at });
  }
  return {
    regions,
    skipped: features.length - regions.length,
    withFills(colors): object {
      const filled = features.slice() as JsonObject[];
      regions.forEach(({ feature }, at) => {
        const properties = { ...filled[feature].properties as JsonObject, fill: colors[at] };
        filled[feature] = { ...filled[feature], properties };
      });
      return rebuild(filled);
    },
  };
}

/** A property called "name", else one with "name" in its key (STATE_NAME, name_en), else the id. */
function nameOf({ properties, id }: JsonObject): string | undefined {
  const texts = Object.entries(properties ?? {})
    .filter(([, value]) => typeof value === "string" && value !== "");
  for (const pattern of [/^name$/i, /name|^(title|label|nom|nombre|nome|naam)$/i]) {
    const found = texts.find(([key]) => pattern.test(key));
    if (found) return found[1] as string;
  }
  return typeof id === "number" || (typeof id === "string" && id) ? String(id) : undefined;
}

/** The polygons of a geometry; none for null, points and lines. */
export function readPolygons(
  geometry: unknown,
  where: string,
  rings: RingReader,
  depth = 0,
): Polygon[] {
  if (geometry == null) return [];
  if (!isObject(geometry)) throw expected(where, "a geometry", geometry);
  const { type } = geometry;
  if (type === null || WITHOUT_AREA.includes(type as string)) return [];
  if (type === "GeometryCollection") {
    if (depth === MOST_NESTING) {
      throw new ClarifyError(`${where}: collections are nested more than ${MOST_NESTING} deep`);
    }
    return listAt(geometry.geometries, `${where}, "geometries"`).flatMap((part, at) =>
      readPolygons(part, depth ? where : `${where}, geometry ${at + 1}`, rings, depth + 1)
    );
  }
  if (type !== "Polygon" && type !== "MultiPolygon") {
    throw expected(where, `a geometry type (${GEOMETRIES.join(", ")})`, type);
  }
  const readPolygon = (polygon: unknown, where: string): Polygon =>
    listAt(polygon, where).map((ring, at) => {
      const here = `${where}, ring ${at + 1}`;
      return rings.read(listAt(ring, here), here);
    }).filter((ring) => ring.length > 0);
  const parts = listAt(geometry[rings.member], `${where}, "${rings.member}"`);
  const polygons = type === "Polygon"
    ? [readPolygon(parts, where)]
    : parts.map((part, at) => readPolygon(part, `${where}, polygon ${at + 1}`));
  return polygons.filter((polygon) => polygon.length > 0);
}

/** Checks that each item of a list is a position. */
export function readPositions(list: unknown[], where: string): Position[] {
  const bad = list.findIndex((item) => !isPosition(item));
  if (bad >= 0) throw expected(`${where}, point ${bad + 1}`, "two numbers, [x, y]", list[bad]);
  const far = (list as Position[]).findIndex(([x, y]) => Math.abs(x) + Math.abs(y) > FARTHEST);
  if (far >= 0) throw expected(`${where}, point ${far + 1}`, "numbers below 1e15", list[far]);
  return list as Position[];
}

export function isPosition(value: unknown): value is Position {
  return Array.isArray(value) && Number.isFinite(value[0]) && Number.isFinite(value[1]);
}

/** The value, which must be a list. */
export function listAt(value: unknown, where: string): unknown[] {
  if (!Array.isArray(value)) throw expected(where, "a list", value);
  return value;
}

/** The error for a wrong value at a place in a map. */
export function expected(where: string, wanted: string, found: unknown): ClarifyError {
  const what = found === undefined ? "nothing" : shown(found);
  return new ClarifyError(`${where}: expected ${wanted}, but found ${what}`);
}
