import { deepStrictEqual, match, ok, strictEqual, throws } from "node:assert";
import { ClarifyError } from "../../../lib/model/errors.ts";
import { arrangeSvgs } from "../../../lib/pictures/arrange.ts";
import { drawingSvg } from "../../../lib/pictures/drawing_svg.ts";
import { svgRoot } from "../../../lib/pictures/svg_root.ts";
import { svgToPng } from "../../../lib/pictures/png/png.ts";
import { readPng } from "../../helpers/read_png.ts";

function graph(points, edges, { directed = false, names = points.map((_, n) => `${n}`) } = {}) {
  return {
    directed,
    names,
    x: Float64Array.from(points, ([x]) => x),
    y: Float64Array.from(points, ([, y]) => y),
    tails: Int32Array.from(edges, ([tail]) => tail),
    heads: Int32Array.from(edges, ([, head]) => head),
  };
}

const CORNERS = [[0, 0], [4, 0], [0, 2]], SIDES = [[0, 1], [1, 2], [2, 0]];
const all = (svg, pattern) => [...svg.matchAll(pattern)].map((found) => found[1]);
const centres = (svg) =>
  all(svg, /<circle (cx=\S+ cy=\S+)/g).map((at) => all(at, /"(.*?)"/g).map(Number));
const drawn = async (svg) => readPng(await svgToPng(svg, { width: svgRoot(svg).width }));

Deno.test("the picture is the same at any scale and offset, and keeps the drawing's shape", () => {
  const svg = drawingSvg(graph(CORNERS, SIDES));
  for (const [scale, offset] of [[2 ** -30, 0], [0.5, -1], [2 ** 40, 7], [2 ** -10, -122]]) {
    const moved = CORNERS.map((point) => point.map((value) => value * scale + offset));
    strictEqual(drawingSvg(graph(moved, SIDES)), svg);
  }
  const [a, b, c] = centres(svg);
  strictEqual(b[0] - a[0], 2 * (c[1] - a[1]));
});

Deno.test("each edge has its class, and the colour, style and width asked for", async () => {
  const looks = [{ color: "#ff0000", width: 3 }, { style: "dashed" }];
  const svg = drawingSvg(graph(CORNERS, SIDES), { edge: (edge) => looks[edge] });
  deepStrictEqual(all(svg, /class="item-(\d+)"/g), ["0", "1", "2"]);
  deepStrictEqual(all(svg, /item-(\d+)[^>]*dasharray/g), ["1"]);
  const [[x, y]] = centres(svg), { at } = await drawn(svg);
  deepStrictEqual(at(x + 100, y + 2), [255, 0, 0, 255]);
  deepStrictEqual(at(x + 100, y + 4), [255, 255, 255, 255]);
});

Deno.test("arrowheads touch the head's rim; loops and repeated edges all show", () => {
  const edges = [[0, 1], [1, 0], [0, 1], [2, 2], [2, 2]];
  const svg = drawingSvg(graph(CORNERS, edges, { directed: true }));
  const tips = all(svg, /points="(\S+ \S+)/g).map((tip) => tip.split(" ").map(Number));
  edges.forEach(([, head], edge) => {
    const [x, y] = centres(svg)[head];
    ok(Math.abs(Math.hypot(tips[edge][0] - x, tips[edge][1] - y) - 9) < 0.1);
  });
  const bows = all(svg, /C\S+ (\S+)/g);
  strictEqual(new Set(bows).size, 4);
  ok(!drawingSvg(graph(CORNERS, edges)).includes("<polygon"));
});

Deno.test("degenerate drawings give valid pictures", async () => {
  for (
    const [points, edges, count] of [
      [[], [], 0],
      [[[5, 5]], [[0, 0]], 1],
      [[[1, 1], [1, 1]], [[0, 1], [0, 1]], 2],
      [[[0, 0], [0, 9]], [[0, 1]], 1],
      [[[0, 0], [NaN, NaN], [1, 1]], [[0, 1], [0, 2]], 1],
    ]
  ) {
    const svg = drawingSvg(graph(points, edges, { directed: true }));
    ok(!/NaN|Infinity|undefined/.test(svg), svg);
    strictEqual(all(svg, /(item-)/g).length, count);
    ok((await drawn(svg)).height > 0);
  }
});

Deno.test("names stay text, and are left out where they would cover each other", async () => {
  const names = ["</text><script>", '"><b>', "a&b\0"];
  const svg = drawingSvg(graph(CORNERS, SIDES, { names }));
  deepStrictEqual(all(svg, /<text.*?>(.*)<\/text>/g), [
    "&lt;/text&gt;&lt;script&gt;",
    "&quot;&gt;&lt;b&gt;",
    "a&amp;b\ufffd",
  ]);
  await drawn(svg);
  const heap = Array.from({ length: 30 }, (_, n) => n ? [0, n / 1e5] : [1, 1]);
  const labels = all(drawingSvg(graph(heap, [])), /(<text)/g).length;
  ok(labels >= 2 && labels <= 5, `${labels} labels`);
});

Deno.test("lines are light on a dark background", async () => {
  const svg = drawingSvg(graph(CORNERS, SIDES), { background: "black" });
  const [[x, y]] = centres(svg), { at } = await drawn(svg);
  deepStrictEqual([at(1, 1)[0], at(x + 100, y)[0]], [0, 0xee]);
});

Deno.test("100,000 edges are all drawn, in a picture of bounded size", () => {
  const points = Array.from({ length: 50_000 }, (_, n) => [n % 250, Math.floor(n / 250)]);
  const edges = points.flatMap((_, n) => [[n, (n + 1) % 50_000], [n, (n + 250) % 50_000]]);
  const svg = drawingSvg(graph(points, edges));
  strictEqual(all(svg, /(item-)/g).length, 100_000);
  ok(svgRoot(svg).width < 2100);
});

/** A square of 30 pt with Graphviz's prolog, filled through an id that every such square uses. */
const square = (color) =>
  `<?xml version="1.0"?>\n<!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "svg11.dtd">
  <!-- not this <svg> -->
  <svg width="30pt" height="30pt" viewBox="0 0 30 30" xmlns="http://www.w3.org/2000/svg">
  <linearGradient id="l_0"><stop stop-color="${color}"/></linearGradient>
  <rect width="30" height="30" fill="url(#l_0)"/></svg>`;

Deno.test("arranged pictures keep their sizes and their own gradients", async () => {
  const panels = ["red", "lime", "blue"].map((color) => ({ svg: square(color) }));
  const { width, height, at } = await drawn(arrangeSvgs(panels, { columns: 2 }));
  deepStrictEqual([width, height], [125, 125]);
  deepStrictEqual([at(16, 16), at(108, 53), at(35, 90), at(90, 90)].map((p) => p.slice(0, 3)), [
    [255, 0, 0],
    [0, 255, 0],
    [0, 0, 255],
    [255, 255, 255],
  ]);
});

Deno.test("captions stay text, and bad panels are refused", () => {
  match(arrangeSvgs([{ svg: square("red"), caption: "<b>" }]), />&lt;b&gt;</);
  throws(() => arrangeSvgs([{ svg: "<svg></svg>" }]), ClarifyError);
  throws(() => arrangeSvgs([], { columns: 0 }), ClarifyError);
});
