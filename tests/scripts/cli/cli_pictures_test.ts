// SVG, PNG and HTML from the command line.
import { deepStrictEqual, match, ok, strictEqual } from "node:assert";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { hexToRgb } from "../../../lib/color/convert.ts";
import { colorDot } from "../../../mod.ts";
import { withPage } from "../../helpers/browser.ts";
import { FORK, inFolder, succeeds } from "../../helpers/cli_helpers.ts";
import { has } from "../../helpers/needs.ts";
import { readPng } from "../../helpers/read_png.ts";

const NAMES = ["</script><script>alert()", '"><b>', "a & b", "<!--"];
const PLACES = [[0, 0], [600, 0], [600, 90], [0, 200]];
const HOSTILE = {
  DOT: `graph { ${
    NAMES.map((name, at) => `${JSON.stringify(name)} [pos="${PLACES[at]}"]`).join(" ")
  } ${NAMES.slice(1).map((name) => `"${NAMES[0]}" -- ${JSON.stringify(name)}`).join(" ")} }`,
  JSON: JSON.stringify({
    nodes: NAMES.map((id, at) => ({ id, x: PLACES[at][0], y: PLACES[at][1] })),
    links: NAMES.slice(1).map((target) => ({ source: NAMES[0], target })),
  }),
};

Deno.test("the SVG has the labels and the colours, and moves no node", async () => {
  const result = await colorDot(FORK.replace("a -- d", 'a -- d [label="far"]'));
  const svg = await result.svg();
  const centres = [...svg.matchAll(/<ellipse [^>]*cx="([-\d.]+)" cy="([-\d.]+)"/g)];
  const offsets = centres.map(([, x, y]) => [x - centres[0][1], centres[0][2] - y].map(Math.round));
  deepStrictEqual(offsets, [[0, 0], [300, 0], [300, 20], [0, 200]]);
  for (const label of ["a", "d", "far"]) match(svg, new RegExp(`>${label}</text>`));
  for (const { color } of result.edges.slice(0, 2)) ok(svg.includes(`stroke="${color}"`));
});

Deno.test("-o's extension picks the format, and -T overrides it", () =>
  inFolder({ "in.gv": FORK.replace("{", "{ edge [penwidth=4]") }, (cwd) => {
    const written = (name, ...flags) => {
      succeeds(["in.gv", "-o", name, ...flags], { cwd });
      return readFileSync(join(cwd, name));
    };
    const { links } = JSON.parse(written("a.json")),
      { width, height, at } = readPng(written("a.PNG"));
    const column = Array.from({ length: height }, (_, y) => `${at(width >> 1, y).slice(0, 3)}`);
    for (const { color } of links.slice(0, 2)) {
      ok(column.includes(`${hexToRgb(color).map((value) => Math.round(255 * value))}`), color);
    }
    match(`${written("a.txt", "-Tsvg")}`, /^<svg /);
    match(`${written("a.html")}`, /^<!doctype html>/i);
  }));

Deno.test("names stay text from JSON to DOT and on to SVG", async () => {
  const svg = await (await colorDot(
    succeeds(["-Tdot"], { input: HOSTILE.JSON }).out
      .replace("node [shape=point];", ""),
  )).svg();
  ok(svg.includes("&lt;/script&gt;") && svg.includes("a &amp; b") && !/<script|<b>/.test(svg));
});

for (const [format, input] of Object.entries(HOSTILE)) {
  Deno.test(
    `the page of a ${format} drawing shows an edge's collisions, and names as text`,
    { ignore: !has.chromium },
    () =>
      withPage(succeeds(["-Thtml"], { input }).out, async (page) => {
        strictEqual(await page.locator("b").count(), 0);
        const texts = await page.locator("main > svg:visible text").allTextContents();
        for (const name of NAMES) ok(texts.includes(name), `${name} is not among ${texts}`);
        const edge = page.locator("main > svg:visible :is(.item-1 path, path.item-1, line.item-1)");
        const stroke = () => edge.evaluate((path) => getComputedStyle(path).stroke);
        const { x, y, width, height } = await edge.boundingBox(), after = await stroke();
        await page.mouse.move(x + width / 2, y + height / 2);
        const listed = await page.locator("#details :is(h2, li)").allTextContents();
        deepStrictEqual(listed, [`${NAMES[0]} – ${NAMES[2]}`, `${NAMES[0]} – ${NAMES[1]}`]);
        await page.getByRole("button", { name: "Before" }).click();
        ok(await stroke() !== after);
      }),
  );
}
