import { deepStrictEqual, strictEqual } from "node:assert";
import { neighbors } from "topojson-client";
import { mapVerdicts, scoreMap } from "../../../scripts/bench/maps.ts";
import { tidyAtlas } from "../../../scripts/bench/maps_inputs.ts";
import { mapScaleVerdicts } from "../../../scripts/bench/maps_scale.ts";
import { atlas } from "../../helpers/map_helpers.ts";

const endings = (verdicts) => verdicts.map((line) => /(Met|Missed).*/.exec(line)[0]);

Deno.test("the true borders are those that topojson-client finds", async () => {
  const topology = await atlas("us-atlas/states-10m");
  const pairs = neighbors(topology.objects.states.geometries)
    .flatMap((others, a) => others.filter((b) => a < b).map((b) => `${a},${b}`));
  deepStrictEqual(tidyAtlas(topology, "states").borders.map(String).sort(), pairs.sort());
});

Deno.test("scoreMap finds features by id, and counts near shades as alike", () => {
  const fills = { d: "#0000ff", b: "#fe0101", a: "#ff0000" };
  const features = Object.entries(fills).map(([id, fill]) => ({ id, properties: { fill } }));
  const known = { ids: ["a", "b", "dropped", "d"], borders: [[0, 1], [1, 2], [1, 3]] };
  deepStrictEqual(scoreMap({ features }, known), { borders: 3, alike: 1, colors: 3 });
  const topology = { objects: { plots: { geometries: features } } };
  strictEqual(scoreMap(topology, { ...known, layer: "plots" }).alike, 1);
});

Deno.test("a missed target for maps is named", () => {
  const rows = [
    { map: "US counties", program: "mapshaper", alike: 9 },
    { map: "US counties", program: "clarify", alike: 1, timeShare: 0.8 },
  ];
  deepStrictEqual(endings(mapVerdicts(rows)), [
    "Missed: clarify on US counties (1).",
    "Met.",
    "Missed: 0.80 of it.",
  ]);
  deepStrictEqual(
    endings(mapScaleVerdicts([{ regions: 1000, timeGrowth: 14, memoryGrowth: 10 }])),
    ["Missed: 1,000 regions.", "Met."],
  );
});
