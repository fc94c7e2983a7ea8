import { feature } from "topojson-client";
import { ClarifyError, shown } from "../../model/errors.ts";
import { checkLimit } from "../../model/limits.ts";
import type { Position, RegionMap, Ring } from "../../model/region.ts";
import {
  expected,
  isPosition,
  listAt,
  readFeatures,
  readPolygons,
  readPositions,
  type RingReader,
} from "./geojson.ts";
import { isObject, type JsonObject } from "../../text/json.ts";

/** Reads the regions of one object of parsed TopoJSON. With only one, `name` may be left out. */
export function readTopoJson(topology: JsonObject, name?: string): RegionMap {
  const { objects } = topology;
  if (!isObject(objects)) throw expected('"objects"', "an object", objects);
  const key = chooseObject(Object.keys(objects), name), layer = objects[key];
  const where = `object ${shown(key)}`;
  if (!isObject(layer)) throw expected(where, "a geometry", layer);

  const scale = scaleOf(topology.transform), rings = arcReader(topology);
  const isCollection = layer.type === "GeometryCollection";
  const map = readFeatures(
    isCollection ? listAt(layer.geometries, `${where}, "geometries"`) : [layer],
    (geometries) => ({
      ...topology,
      objects: { ...objects, [key]: isCollection ? { ...layer, geometries } : geometries[0] },
    }),
    (geometry, where) => readPolygons(geometry, where, rings),
  );
  return { ...map, rounding: scale && Math.hypot(scale[0], scale[1]) };
}

function chooseObject(names: string[], name?: string): string {
  if (names.length === 0) throw new ClarifyError('the topology has nothing in "objects"');
  if (name === undefined ? names.length === 1 : names.includes(name)) return name ?? names[0];
  const problem = name === undefined
    ? `the topology has ${names.length} objects`
    : `the topology has no object ${shown(name)}`;
  throw new ClarifyError(`${problem}: set object to one of ${names.map(shown).join(", ")}`);
}

function scaleOf(transform: unknown): Position | undefined {
  if (transform == null) return undefined;
  if (isObject(transform) && isPosition(transform.scale) && isPosition(transform.translate)) {
    return transform.scale;
  }
  throw expected('"transform"', "a scale and a translate of two numbers each", transform);
}

/** Reads rings that are given as lists of arc numbers. */
function arcReader(topology: JsonObject): RingReader {
  const lengths = listAt(topology.arcs, '"arcs"').map((arc, at) => {
    const { length } = readPositions(listAt(arc, `arc ${at}`), `arc ${at}`);
    if (length === 0) throw expected(`arc ${at}`, "some points", arc);
    return length;
  });
  let points = 0;
  return {
    member: "arcs",
    read(arcs, where): Ring {
      for (const arc of arcs as number[]) {
        const length = Number.isInteger(arc) && lengths[arc < 0 ? -1 - arc : arc];
        if (!length) {
          throw expected(where, `the number of one of the ${lengths.length} arcs`, arc);
        }
        // A small file can use one long arc again and again.
        checkLimit("line segments", points += length);
      }
      if (arcs.length === 0) return [];
      const line = { type: "LineString", arcs: arcs as number[] } as const;
      return readPositions(feature(topology as never, line).geometry.coordinates, where);
    },
  };
}
