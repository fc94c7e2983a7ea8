import { deepStrictEqual, match, ok, rejects, strictEqual, throws } from "node:assert";
import * as vega from "vega";
import { compile } from "vega-lite";
import * as plots from "../../../lib/plots/mod.ts";
import * as teaching from "../../../lib/teaching/mod.ts";

const { explainStep, hexToLab, neighborsAt, queueAt, simulate, sketch, SQUARE, traceSearch } =
  teaching;
const SIX = neighborsAt(teaching.SIX_POINTS), TRACE = traceSearch(SQUARE, SIX);
const DISPLAY = Symbol.for("Jupyter.display");

/** What Vega draws for a plot: `marks(type)` lists the items, and `texts` is every word shown. */
async function drawn(plot, signals = {}) {
  const { spec } = compile(JSON.parse(JSON.stringify(plot)));
  const view = new vega.View(vega.parse(spec), { renderer: "none" });
  for (const [name, value] of Object.entries(signals)) view.signal(name, value);
  await view.runAsync();
  const all = [];
  const walk = (mark) =>
    mark.items.forEach((item) =>
      mark.marktype === "group" ? item.items.forEach(walk) : all.push(item)
    );
  walk(view.scenegraph().root);
  view.finalize();
  return {
    marks: (type) => all.filter(({ mark }) => mark.role === "mark" && mark.marktype === type),
    texts: all.flatMap(({ text }) => text ?? []).map(String),
  };
}

const close = (a, b, within = 0.01) => ok(Math.abs(a - b) <= within, `${a} is not near ${b}`);
const includesAll = (texts, wanted) =>
  deepStrictEqual(wanted.filter((w) => !texts.includes(w)), []);

Deno.test("landscapePlot is square, labels its axes and keys, and marks every maximum", async () => {
  const maxima = teaching.localMaxima(SQUARE.root, SIX);
  const { marks, texts } = await drawn(plots.landscapePlot(SQUARE, SIX, { maxima, size: 450 }));
  const [ground] = marks("rect");
  deepStrictEqual([ground.width, ground.height], [450, 450]);
  includesAll(texts, ["x", "y", "A", "F", "neighbour", "local maximum", "global maximum"]);
  const peaks = marks("symbol").filter(({ datum }) => /maximum/.test(datum.kind));
  strictEqual(peaks.length, maxima.length);
  peaks.forEach(({ x, y }, at) => {
    close(x, 500 * maxima[at].point[0]);
    close(y, 450 - 500 * maxima[at].point[1]);
  });
  ok(peaks[0].shape !== peaks[1].shape);
  // The darkest band ends at a value of 0.05, which is 25 pixels from a neighbour.
  const pit = marks("symbol").find(({ datum }) => datum.value === 0);
  close(pit.bounds.width() / 2, 25, 0.5);
});

Deno.test("boundPlot states the search's bound, and its dashed circle holds the cell", async () => {
  const { cell, bound } = TRACE.cells[8];
  const { marks, texts } = await drawn(plots.boundPlot(SQUARE, SIX, cell));
  ok(texts.some((text) => text.endsWith(`= ${bound.toFixed(3)}`)));
  const circle = marks("symbol").find(({ strokeDash }) => strokeDash?.[0] > 1);
  const [{ x, y, width, height }] = marks("rect");
  for (const corner of [[x, y], [x + width, y], [x, y + height], [x + width, y + height]]) {
    ok(teaching.distance(corner, [circle.x, circle.y], 2) <= Math.sqrt(circle.size) / 2);
  }
});

Deno.test("quadtreePlot and the slider draw the queue as it stands at a step", async () => {
  const slider = plots.sliderPlot(TRACE);
  for (const step of [0, 20, 45, TRACE.steps.length - 1]) {
    const still = await drawn(plots.quadtreePlot(TRACE, { step }));
    const slid = await drawn(slider, { step });
    for (const { marks } of [still, slid]) {
      const count = (kind) => marks("rect").filter(({ datum }) => datum.kind === kind).length;
      strictEqual(count("live cell"), queueAt(TRACE, step).length);
      strictEqual(count("best cell"), 1);
      strictEqual(marks("rule").length, count("pruned cell")); // a slash, and not only a colour
      for (const { width, height } of marks("rect")) close(width, height);
    }
    const reasons = slid.texts.filter((text) => text.startsWith("Step"));
    deepStrictEqual(reasons.map((text) => text.replaceAll("\n", " ")), [
      `Step ${step}. ${explainStep(TRACE, step)}`,
    ]);
  }
});

Deno.test("gapPlot's lines differ in dash, and run from the root's figures to the last", async () => {
  const { marks, texts } = await drawn(plots.gapPlot(TRACE));
  includesAll(texts, ["cells measured", "value", "lower: best value found"]);
  strictEqual(new Set(marks("line").map(({ strokeDash }) => String(strokeDash))).size, 2);
  deepStrictEqual(plots.history(TRACE, "upper")[0], [1, TRACE.cells[0].bound]);
  deepStrictEqual(plots.history(TRACE, "lower").at(-1), [TRACE.cells.length, TRACE.value]);
});

Deno.test("linePlot and stripPlot draw every value, and the level on the same scale", async () => {
  const options = { title: "T", x: "across", y: "up", level: { name: "ceiling", value: 8 } };
  const lines = await drawn(plots.linePlot({ one: [[1, 2], [2, 8]], two: [[1, 3]] }, options));
  includesAll(lines.texts, ["T", "across", "up", "one", "two", "ceiling"]);
  strictEqual(lines.marks("symbol").length, 3);
  close(lines.marks("rule")[0].y, lines.marks("symbol")[1].y);

  const strip = await drawn(plots.stripPlot({ one: [8, 8, 8], two: [3] }, options));
  includesAll(strip.texts, ["T", "across", "one", "two", "ceiling"]);
  strictEqual(new Set(strip.marks("symbol").map(({ y }) => y)).size, 4); // equal values all show
  close(strip.marks("rule")[0].x, strip.marks("symbol")[0].x);
});

Deno.test("networkPlot keeps angles, draws each look, and simulates a vision", async () => {
  const network = sketch({ A: [10, 10], B: [310, 110], C: [10, 110] }, "AB BC");
  Object.assign(network.links[0], { color: "#ff0000", style: "dotted", width: 3 });
  const { marks, texts } = await drawn(plots.networkPlot(network, { vision: "deutan" }));
  const [styled, plain] = marks("rule");
  close((styled.y2 - styled.y) / (styled.x2 - styled.x), 1 / 3);
  strictEqual(styled.stroke, simulate("#ff0000", "deutan"));
  close(styled.strokeWidth, 3 * plain.strokeWidth);
  ok(styled.strokeDash[1] > 0 && plain.strokeDash[1] === 0);
  includesAll(texts, ["A", "B", "C"]);
});

Deno.test("a name stays text in a plot and in a table", async () => {
  const id = "<script>&", network = { nodes: [{ id, x: 0, y: 0 }], links: [] };
  match(await plots.plotToSvg(plots.networkPlot(network)), /&lt;script&gt;&amp;/);
  const html =
    plots.table([{ [id]: id, big: 12345, small: 0.12345, none: null }])[DISPLAY]()["text/html"];
  ok(!html.includes(id));
  match(html, /<td>12,345<\/td><td>0.123<\/td><td>–<\/td>/);
});

Deno.test("gamutSlicePlot and palettePlot put each colour at its own a and b", async () => {
  for (const plot of [plots.gamutSlicePlot(50), plots.palettePlot("Dark2_8")]) {
    const { marks, texts } = await drawn(plot);
    strictEqual(plot.width, plot.height);
    includesAll(texts, ["a: green to red", "b: blue to yellow"]);
    ok(marks("symbol").length > 100);
    for (const { fill, datum } of marks("symbol")) {
      ok(teaching.distance(hexToLab(fill).slice(1), [datum.x, datum.y], 2) < 1);
    }
  }
});

Deno.test("swatchPlot writes each colour's code, and styleSpacePlot's lines all differ", async () => {
  const swatches = await drawn(plots.swatchPlot({ row: ["#000000", "#ffff00"] }, "T"));
  deepStrictEqual(swatches.marks("rect").map(({ fill }) => fill), ["#000000", "#ffff00"]);
  deepStrictEqual(swatches.marks("text").map(({ text, fill }) => text + fill), [
    "#000000#ffffff",
    "#ffff00#000000",
  ]);
  const lines = (await drawn(plots.styleSpacePlot())).marks("rule");
  const looks = new Set(lines.map(({ strokeDash, strokeWidth }) => `${strokeDash} ${strokeWidth}`));
  ok(lines.length > 1 && looks.size === lines.length);
});

Deno.test("octreePlot draws three faces of each live cell, with the best point on one", async () => {
  const neighbors = neighborsAt(["#000000", "#ff0000", "#0000ff"].map(hexToLab));
  const trace = traceSearch(teaching.labGamut([0, 70]), neighbors);
  const step = teaching.levelEnds(trace)[3], plot = plots.octreePlot(trace, { step });
  const { marks, texts } = await drawn(plot), star = marks("symbol").at(-1);
  strictEqual(marks("shape").length, 3 * queueAt(trace, step).length);
  ok(marks("shape").some(({ bounds }) => bounds.contains(star.x, star.y)));
  for (const { bounds: { x1, y1, x2, y2 } } of marks("shape")) {
    ok(x1 >= 0 && y1 >= 0 && x2 <= plot.width && y2 <= plot.height);
  }
  includesAll(texts, ["L: 0 to 70", "A", "B", "C"]);
});

Deno.test("a plot displays as its spec and as SVG, the same each time", async () => {
  const plot = plots.sideBySide([5, 20].map((step) => plots.quadtreePlot(TRACE, { step })));
  const shown = await plot[DISPLAY]();
  deepStrictEqual(Object.keys(shown), ["application/vnd.vegalite.v5+json", "image/svg+xml"]);
  deepStrictEqual(await plot[DISPLAY](), shown);
});

Deno.test("plotToSvg refuses a spec that Vega would draw only in part", async () => {
  const spec = { data: { values: [{ a: 1 }] }, mark: "bar", encoding: { shape: { field: "a" } } };
  await rejects(plots.plotToSvg(spec), /cannot draw the plot: shape dropped/);
});

Deno.test("networkPlot numbers the colours of nodes, the same colour alike", async () => {
  const nodes = ["#ff0000", "#00a000", "#ff0000"].map((color, x) => ({ id: x, x, y: 0, color }));
  const { marks } = await drawn(plots.networkPlot({ nodes, links: [] }));
  deepStrictEqual(marks("text").map(({ text }) => text.join(" ")), ["0 (1)", "1 (2)", "2 (1)"]);
});

Deno.test("collisionsPlot and speedupPlot tell ours by shape, and skip what is missing", async () => {
  const rows = [
    { graph: "both", publishedCollisions: 2, collisions: 3, publishedSpeedup: 2, speedup: 3 },
    { graph: "one", publishedCollisions: null, collisions: 5, speedup: 5 },
  ];
  for (const plot of [plots.collisionsPlot(rows), plots.speedupPlot(rows)]) {
    const { marks, texts } = await drawn(plot), dots = marks("symbol");
    includesAll(texts, ["both", "one", "published", "ours"]);
    deepStrictEqual(dots.map(({ datum }) => `${datum.series} ${datum.value}`), [
      "published 2",
      "ours 3",
      "ours 5",
    ]);
    ok(dots[0].shape !== dots[1].shape);
  }
});

Deno.test("a long label is not cut short", async () => {
  const name = "no border between them: difference 29.0";
  ok((await plots.plotToSvg(plots.swatchPlot({ [name]: ["#000000"] }, "T"))).includes(`>${name}<`));
});

Deno.test("landscapePlot asks for a point when it has none", () => {
  throws(() => plots.landscapePlot(SQUARE, []), /give at least one point/);
});
