// The files that a filled map is written as.
import { deepStrictEqual, ok, rejects, strictEqual } from "node:assert";
import { feature as decode } from "topojson-client";
import { clarify } from "../../../../lib/api/clarify.ts";
import { atlas, rowOf, withWarnings } from "../../../helpers/map_helpers.ts";

const STREET = rowOf({ name: "A" }, { name: "B" }, { name: "C" });
const LINES = STREET.features.map((feature) => JSON.stringify(feature));
const withoutFills = (text) => text.replace(/, ?"fill": ?"#\w{6}"/g, "");
const textOf = async (input, options) => (await clarify(input, options)).text;

Deno.test("every byte but the fills stays, however the file is set out", async () => {
  const compact = JSON.stringify(STREET).replace('"name":"A"', '"name":"\\u0041","9":1.50,"2":1e3');
  for (const text of [compact, `${compact.replaceAll(",", ", ").replaceAll(":", ": ")}\r\n`]) {
    const written = await textOf(text);
    strictEqual(written.match(/"fill"/g).length, 3);
    strictEqual(withoutFills(written), text);
  }
});

Deno.test("a fill that is replaced gets a warning, and one that stays the same does not", async () => {
  const warningsOf = (text) => withWarnings((onWarning) => textOf(text, { onWarning }));
  const first = await warningsOf(JSON.stringify(rowOf({ fill: "tan" }, { fill: "tan" }, {})));
  deepStrictEqual(first.warnings, ["replaced the fill that 2 features already had"]);
  deepStrictEqual(await warningsOf(first.result), { result: first.result, warnings: [] });
});

Deno.test("colorIndex numbers the colours from 0, in the order of their first use", async () => {
  const { features } = JSON.parse(await textOf(JSON.stringify(STREET), { colorIndex: true }));
  deepStrictEqual(features.map(({ properties }) => properties.color_index), [0, 1, 0]);
});

Deno.test("newline-delimited GeoJSON is read, and keeps its form", async () => {
  const forms = [
    LINES.join("\n"),
    `${LINES.join("\r\n")}\r\n\r\n`,
    `\x1e${LINES.join("\n\x1e")}\n`,
  ];
  for (const text of forms) {
    const { text: written, report } = await clarify(text);
    strictEqual(report.collisions, 2);
    strictEqual(written.match(/"fill"/g).length, 3);
    strictEqual(withoutFills(written), text);
  }
  await rejects(clarify(`${LINES[0]}\n${LINES[1]}\n{"type":]`), /not JSON/);
});

Deno.test("a collection can be had from lines, and lines from a collection", async () => {
  const collection = await textOf(LINES.join("\n"), { format: "geojson" });
  deepStrictEqual(JSON.parse(withoutFills(collection)), STREET);
  const lines = await textOf(JSON.stringify(STREET), { format: "geojsonl" });
  strictEqual(withoutFills(lines), `${LINES.join("\n")}\n`);
});

Deno.test("GeoJSON from TopoJSON has the features that topojson-client finds", async () => {
  const topology = await atlas("world-atlas/countries-110m");
  const written = await textOf(JSON.stringify(topology), {
    object: "countries",
    format: "geojson",
  });
  ok(JSON.parse(written).features.every(({ properties }) => properties.fill));
  deepStrictEqual(JSON.parse(withoutFills(written)), decode(topology, topology.objects.countries));
});
