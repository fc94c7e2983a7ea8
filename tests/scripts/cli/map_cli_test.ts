// Maps through the command line.
import { deepStrictEqual, match, ok, strictEqual } from "node:assert";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { inFolder, refuses, succeeds } from "../../helpers/cli_helpers.ts";
import { atlas, collection, feature, rectangle } from "../../helpers/map_helpers.ts";
import { ROOT } from "../../helpers/needs.ts";
import { readPng } from "../../helpers/read_png.ts";

const STREET = collection(...["A", "B", "C"].map((name, x) => feature(name, rectangle(x, 0))));
const input = JSON.stringify(STREET), TOWNS = join(ROOT, "data", "towns.gv");
const fillsOf = (args) =>
  JSON.parse(succeeds(args, { input }).out).features.map(({ properties }) => properties.fill);

Deno.test("GeoJSON is detected, and --weights decides whether far regions may match", () => {
  const [first, second, third] = fillsOf([]);
  ok(first !== second && first === third);
  strictEqual(new Set(fillsOf(["--weights", "hops"])).size, 3);
});

Deno.test("a map's PNG shows the fills of its JSON, on the background", () => {
  const { width, height, at } = readPng(
    succeeds(["-Tpng", "--background", "navy"], { input }).bytes,
  );
  const hexAt = (across, down) =>
    [...at(Math.floor(across * width), Math.floor(down * height))].slice(0, 3)
      .reduce((hex, level) => hex + level.toString(16).padStart(2, "0"), "#");
  deepStrictEqual([0.2, 0.5, 0.8].map((x) => hexAt(x, 0.25)), fillsOf(["--background", "navy"]));
  strictEqual(hexAt(0, 0), "#000080");
});

Deno.test("--object picks a layer of TopoJSON, and --stats counts its borders", async () => {
  const files = { "us.json": JSON.stringify(await atlas("us-atlas/states-albers-10m")) };
  await inFolder(files, (cwd) => {
    refuses(["us.json"], /"states", "nation"/, { cwd });
    succeeds("us.json --object states -o us.topojson --stats report.json".split(" "), { cwd });
    const read = (name) => JSON.parse(readFileSync(join(cwd, name), "utf8"));
    const { edges, collisions, colors, alike } = read("report.json"), written = read("us.topojson");
    deepStrictEqual([edges, collisions, colors, alike], [51, 107, 4, 0]);
    for (const { properties } of written.objects.states.geometries) {
      match(properties.fill, /^#[\da-f]{6}$/);
      delete properties.fill;
    }
    deepStrictEqual(written, read("us.json"));
  });
});

Deno.test("--map gives the same colours as DOT, JSON, SVG and HTML", () => {
  const write = (format) => succeeds([TOWNS, "--map", "--color-scheme=Set2_8", "-T", format]).out;
  const { regions } = JSON.parse(write("json"));
  strictEqual(new Set(regions.map(({ color }) => color)).size, 10);
  for (const [format, attribute] of [["dot", "clustercolor"], ["svg", "fill"], ["html", "fill"]]) {
    const text = write(format);
    for (const { color } of regions) ok(text.includes(`${attribute}="${color}"`), format);
  }
});

Deno.test("what does not suit a map is refused", () => {
  refuses(["-Tdot"], /a real map, and cannot be written as dot/, { input });
  refuses(["--by", "source"], /--by is for edges/, { input });
  refuses(["--map"], /no node has "cluster" or "group"/, { input: "graph { a -- b }" });
});
