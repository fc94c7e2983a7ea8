import { deepStrictEqual, notStrictEqual, ok, strictEqual, throws } from "node:assert";
import { differenceEuclidean, wcagContrast } from "culori";
import { clarify } from "../../../lib/api/clarify.ts";
import { colorMap } from "../../../lib/api/color_map.ts";
import { ClarifyError } from "../../../lib/model/errors.ts";
import { atlas, collection, feature, rectangle } from "../../helpers/map_helpers.ts";

const cie76 = differenceEuclidean("lab65");
const leastOf = ({ regions, neighbors }) =>
  Math.min(...neighbors.map(([a, b]) => cie76(regions[a].color, regions[b].color)));
const colorsOf = ({ regions }) => new Set(regions.map(({ color }) => color));
const refused = (call, message) =>
  throws(call, (error) => error instanceof ClarifyError && message.test(error.message));

/** Three rows of bricks, which need three colours. */
const WALL = collection(...Array.from({ length: 9 }, (_, at) => {
  const row = Math.floor(at / 3);
  return feature(`brick ${at}`, rectangle(2 * (at % 3) + row % 2, row, 2, 1));
}));

Deno.test("the US states get a proper four-colouring at a cdiff of 121 or more", async () => {
  const result = colorMap(await atlas("us-atlas/states-10m"), {
    object: "states",
    lightness: [0, 70],
  });
  strictEqual(colorsOf(result).size, 4);
  strictEqual(result.report.colors, 4);
  ok(leastOf(result) >= 121, `${leastOf(result)}`);
  ok(Math.abs(result.report.cdiff - leastOf(result)) < 0.1);
});

Deno.test("no two neighbours are alike among the US counties or the world's countries", async () => {
  for (
    const [file, object, least, method] of [
      ["us-atlas/counties-10m", "counties", 3000, "clique"],
      ["world-atlas/countries-110m", "countries", 170, "clique"],
      ["world-atlas/countries-110m", "countries", 170, "paper"],
    ]
  ) {
    const result = colorMap(await atlas(file), { object, method });
    ok(result.regions.length > least && result.neighbors.length > least);
    ok(leastOf(result) >= 60, `${object}, ${method}: ${leastOf(result)}`);
    strictEqual(result.report.method, method);
    for (const color of colorsOf(result)) ok(wcagContrast(color, "black") >= 4.5, color);
  }
});

Deno.test("colorMap writes fill, keeps all else, and leaves its input alone", () => {
  const well = { type: "Feature", geometry: { type: "Point", coordinates: [1, 1] } };
  const field = { ...feature("A", rectangle(0, 0)), id: 7, extra: [1] };
  field.properties.fill = "old";
  const map = { ...collection(field, well, feature("B", rectangle(1, 0))), bbox: [0, 0, 2, 1] };
  const before = structuredClone(map), warnings = [];
  const result = colorMap(map, { onWarning: (line) => warnings.push(line) });
  deepStrictEqual(map, before);
  before.features[0].properties.fill = result.regions[0].color;
  before.features[2].properties.fill = result.regions[1].color;
  deepStrictEqual(result.map, before);
  deepStrictEqual(warnings, [
    "1 feature has no area, and gets no fill",
    "replaced the fill that 1 feature already had",
  ]);
});

Deno.test("colorMap fills only the chosen object of a topology", async () => {
  const world = await atlas("world-atlas/countries-110m");
  refused(() => colorMap(world), /2 objects: set object to one of "countries", "land"/);
  refused(() => colorMap(world, { object: "toString" }), /no object "toString"/);
  const { map, regions } = colorMap(world, { object: "countries" });
  deepStrictEqual(
    map.objects.countries.geometries.map(({ properties }) => properties),
    regions.map(({ name, color }) => ({ name, fill: color })),
  );
  strictEqual(map.objects.land, world.objects.land);
  strictEqual(map.arcs, world.arcs);
});

for (const method of ["clique", "paper"]) {
  Deno.test(`colour options combine on a map, with both weights and the ${method} method`, () => {
    const listed = ["#0072b2", "#e69f00", "#009e73", "#cc79a7"];
    for (const weights of ["neighbors", "hops"]) {
      const run = (options) => colorMap(WALL, { method, weights, accuracy: 0.05, ...options });
      const exact = run({ colorScheme: listed, exact: true });
      ok([...colorsOf(exact)].every((color) => listed.includes(color)));
      ok(leastOf(exact) > 0);

      const few = run({ maxColors: 4, colorScheme: "rgb" });
      ok(colorsOf(few).size <= 4 && leastOf(few) > 0);

      const gray = run({ colorScheme: "gray", lightness: [30, 100] });
      ok([...colorsOf(gray)].every((color) => /^#(..)\1\1$/.test(color)));
      ok(weights === "neighbors" || colorsOf(gray).size === 9);

      const { visions, cdiff } = run({ vision: "deutan", colorScheme: "Set2_8" }).report;
      ok(cdiff > 0 && Math.abs(cdiff - Math.min(visions.normal, visions.deutan)) < 1e-9);

      const dark = run({ background: "#101820", minContrast: 9 });
      ok([...colorsOf(dark)].every((color) => wcagContrast(color, "#101820") >= 9));
      ok(dark.svg().includes('fill="#101820"'));
    }
  });
}

Deno.test("colorMap says how many neighbours too few colours leave alike", () => {
  const { regions, neighbors, report } = colorMap(WALL, { maxColors: 2 });
  const alike = (colorOf) => neighbors.filter(([a, b]) => colorOf(a) === colorOf(b)).length;
  const tries = Array.from({ length: 2 ** 9 }, (_, bits) => alike((at) => bits >> at & 1));
  strictEqual(report.alike, alike((at) => regions[at].color));
  strictEqual(report.alike, Math.min(...tries));
});

Deno.test("colorMap refuses what means nothing for a map, with the reason", () => {
  for (const options of [{ angle: 20 }, { by: "source" }, { vary: "style" }, { recolor: true }]) {
    refused(() => colorMap(WALL, options), new RegExp(`${Object.keys(options)} is for edges`));
  }
  refused(() => colorMap(WALL, { weights: "near" }), /weights must be neighbors or hops/);
  refused(() => colorMap(WALL, { coordinates: "utm" }), /coordinates must be degrees/);
  refused(() => colorMap(WALL, { object: "x" }), /this map is GeoJSON/);
  refused(() => colorMap("{}"), /expected parsed GeoJSON or TopoJSON/);
  refused(() => colorMap({ type: "Point", coordinates: [0, 0] }), /nothing to fill/);
  const street = collection(...Array.from({ length: 501 }, (_, x) => feature("", rectangle(x, 0))));
  refused(() => colorMap(street, { weights: "hops" }), /up to 500 regions, and this map has 501/);
});

Deno.test("colorMap repeats for a seed, and copes with no region and with one", () => {
  deepStrictEqual(colorMap(WALL, { seed: 5 }).map, colorMap(WALL, { seed: 5 }).map);
  deepStrictEqual(colorMap(collection()).map, collection());
  const lone = colorMap({ type: "Polygon", coordinates: [rectangle(0, 0)] });
  ok(/^#[\da-f]{6}$/.test(lone.map.properties.fill));
  strictEqual(lone.report.cdiff, null);
});

Deno.test("a map's picture and page show its colours, and keep names as text", async () => {
  const map = collection(feature("<b>&", rectangle(0, 0)), feature("B", rectangle(1, 0)));
  const page = await clarify(JSON.stringify(map), { format: "html" });
  const result = colorMap(map), [first, second] = result.regions;
  notStrictEqual(first.color, second.color);
  for (const markup of [result.svg(), page.text]) {
    ok(markup.includes(`fill="${first.color}"`) && markup.includes(`fill="${second.color}"`));
    ok(markup.includes("&lt;b&gt;&amp;</text>") && !markup.includes("<b>"));
  }
});

Deno.test("a region with no name has no label, and is listed by its number", () => {
  const result = colorMap(collection(feature("A", rectangle(0, 0)), feature("", rectangle(1, 0))));
  deepStrictEqual(result.regions.map(({ name }) => name), ["A", "feature 2"]);
  deepStrictEqual(result.svg().match(/[^>]*(?=<\/text>)/g).filter(Boolean), ["A"]);
});

Deno.test("minContrast holds against the sea that is drawn", () => {
  const result = colorMap(WALL, { minContrast: 3 });
  const [, sea] = /<rect [^>]*fill="(#\w+)"/.exec(result.svg());
  for (const color of colorsOf(result)) ok(wcagContrast(color, sea) >= 3, `${color} on ${sea}`);
});

Deno.test("with hops and too few colours, only neighbours left alike get a warning", () => {
  const warningsWith = (maxColors) => {
    const lines = [];
    colorMap(WALL, { weights: "hops", maxColors, onWarning: (line) => lines.push(line) });
    return lines;
  };
  deepStrictEqual(warningsWith(4), []);
  deepStrictEqual(warningsWith(1), [
    "16 pairs of neighbours look alike: allow more colours, or colours that differ more",
  ]);
});
