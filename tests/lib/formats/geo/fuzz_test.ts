// Damages good maps at random: each must be coloured and drawn, or refused with a ClarifyError.
import { deepStrictEqual, ok } from "node:assert";
import { colorMap } from "../../../../lib/api/color_map.ts";
import { ClarifyError } from "../../../../lib/model/errors.ts";
import { randomIndex, seededRandom } from "../../../../lib/model/random.ts";
import { collection, feature, rectangle } from "../../../helpers/map_helpers.ts";

const GEOJSON = collection(
  feature("ring", rectangle(0, 0, 3), rectangle(1, 1)),
  { type: "Feature", id: 2, geometry: { type: "MultiPolygon", coordinates: [[rectangle(1, 1)]] } },
  {
    type: "Feature",
    properties: null,
    geometry: {
      type: "GeometryCollection",
      geometries: [{ type: "Polygon", coordinates: [rectangle(3, 1)] }],
    },
  },
);

const TOPOJSON = {
  type: "Topology",
  transform: { scale: [0.5, 0.5], translate: [10, 40] },
  arcs: [[[4, 0], [0, 4]], [[4, 4], [-4, 0], [0, -4], [4, 0]], [[4, 0], [4, 0], [0, 4], [-4, 0]]],
  objects: {
    plots: {
      type: "GeometryCollection",
      geometries: [
        { type: "Polygon", arcs: [[0, 1]], properties: { name: "west" } },
        { type: "MultiPolygon", arcs: [[[2, -1]]], id: "east" },
      ],
    },
  },
};

const NUMBERS = [0, -1, 1.5, 90, 180, -180, 1e9, 1e200, 1e308, -1e308, 5e-324];
const OTHERS = [null, true, "", "1", "Polygon", "Topology", "__proto__", [], [[]], [0], {}];
const ODD = [...NUMBERS, ...OTHERS, { toString: 1 }, [{ toString: 1 }]];

/** Every [parent, key] of a JSON value. */
const slotsOf = (value) =>
  typeof value !== "object" || value === null
    ? []
    : Object.keys(value).flatMap((key) => [[value, key], ...slotsOf(value[key])]);

function damaged(sample, random) {
  const map = structuredClone(sample), pick = (list) => list[randomIndex(random, list.length)];
  for (let changes = 1 + randomIndex(random, 3); changes > 0; changes--) {
    const slots = slotsOf(map), [parent, key] = pick(slots), [donor, part] = pick(slots);
    const kind = random();
    if (kind < 0.7) parent[key] = structuredClone(pick(ODD));
    else if (kind < 0.85) parent[key] = structuredClone(donor[part]);
    else if (Array.isArray(parent)) parent.splice(key, 1);
    else delete parent[key];
  }
  return map;
}

for (const [name, sample] of Object.entries({ GeoJSON: GEOJSON, TopoJSON: TOPOJSON })) {
  Deno.test(`damaged ${name} is coloured or refused, and never crashes`, () => {
    const random = seededRandom(1), outcomes = { colored: 0, refused: 0 };
    for (let round = 0; round < 300; round++) {
      const map = damaged(sample, random), before = structuredClone(map);
      try {
        const result = colorMap(map, { colorScheme: "red,lime,blue", exact: true });
        ok(result.neighbors.every(([a, b]) => result.regions[a].color !== result.regions[b].color));
        ok(!/NaN|Infinity|undefined/.test(result.svg()), "the picture has a bad number");
        outcomes.colored++;
      } catch (error) {
        if (!(error instanceof ClarifyError)) {
          throw new Error(JSON.stringify(map), { cause: error });
        }
        outcomes.refused++;
      }
      deepStrictEqual(map, before);
    }
    ok(outcomes.colored > 30 && outcomes.refused > 30, JSON.stringify(outcomes));
  });
}
