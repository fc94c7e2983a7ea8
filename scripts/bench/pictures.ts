// The paper's figures, in its order.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { colorVirtualMap } from "../../lib/api/color_virtual_map.ts";
import { findCollisions } from "../../lib/collisions/find.ts";
import { isDark } from "../../lib/color/convert.ts";
import type { PlainGraph } from "../../lib/model/drawing.ts";
import { decode } from "../../lib/text/decode.ts";
import { dotDrawing } from "../../lib/dot/geometry.ts";
import { parseDot } from "../../lib/dot/parse.ts";
import { layoutDot } from "../../lib/graphviz/layout.ts";
import { renderDot } from "../../lib/graphviz/render.ts";
import type { ColorOptions } from "../../lib/model/options/all.ts";
import { paint } from "../../lib/paint/paint.ts";
import { arrangeSvgs, type Panel } from "../../lib/pictures/arrange.ts";
import { drawingSvg } from "../../lib/pictures/drawing_svg.ts";
import { landscapePlot, plotToSvg, quadtreePlot, sideBySide } from "../../lib/plots/mod.ts";
import { degree, forEachPair } from "../../lib/model/conflict_graph.ts";
import { neighborsAt, SIX_POINTS, SQUARE, traceSearch } from "../../lib/teaching/mod.ts";
import { colorDot } from "../../mod.ts";
import { entryNamed } from "../data/catalogue.ts";
import { obtain } from "../data/store.ts";
import { ROOT } from "../system/project.ts";
import type { Bench } from "./experiment.ts";
import { jrflColors, LIGHTNESS } from "./jrfl_method.ts";
import { layoutOf } from "./layouts.ts";

const PAPER = { method: "paper" } as const;

function sampleText(name: string): string {
  return readFileSync(join(ROOT, "data", `${name}.gv`), "utf8");
}

function sample(name: string): PlainGraph {
  const [dot] = parseDot(sampleText(name));
  const { x, y, tails, heads } = dotDrawing(dot);
  return { directed: false, names: dot.nodeNames, tails, heads, x, y: y.map((up) => -up) };
}

/** A colour for each edge that collides. */
function edgeColors(graph: PlainGraph, options: ColorOptions = {}): (string | undefined)[] {
  const conflicts = findCollisions(graph);
  return paint(conflicts, { ...PAPER, ...options }).colors
    .map((color, edge) => degree(conflicts, edge) ? color : undefined);
}

function colored(graph: PlainGraph, colors = edgeColors(graph), background?: string): string {
  return drawingSvg(graph, { edge: (edge) => ({ color: colors[edge] }), background });
}

function lettered(panels: [caption: string, svg: string][], columns?: number): string {
  const letter = ([caption, svg]: string[], at: number): Panel => ({
    svg,
    caption: `(${String.fromCharCode(97 + at)}) ${caption}`,
  });
  return arrangeSvgs(panels.map(letter), { columns });
}

function beforeAndAfter(graph: PlainGraph): string {
  return lettered([["as laid out", drawingSvg(graph)], ["coloured", colored(graph)]]);
}

/** The collision graph, each of its nodes at the middle of the edge that it stands for. */
function dualOf(graph: PlainGraph): PlainGraph {
  const { names, tails, heads } = graph, from: number[] = [], to: number[] = [];
  forEachPair(findCollisions(graph), (a, b) => (from.push(a), to.push(b)));
  const middles = (along: Float64Array): Float64Array =>
    Float64Array.from(tails, (tail, edge) => (along[tail] + along[heads[edge]]) / 2);
  return {
    directed: false,
    names: Array.from(tails, (tail, edge) => `${names[tail]}_${names[heads[edge]]}`),
    tails: Int32Array.from(from),
    heads: Int32Array.from(to),
    x: middles(graph.x),
    y: middles(graph.y),
  };
}

function pipeline(): string {
  const karate = sample("karate"), colors = edgeColors(karate);
  const dual = { ...dualOf(karate), names: colors.map(() => "") };
  const edge = () => ({ color: "#888888", width: 0.5 });
  return lettered([
    ["the drawing", drawingSvg(karate)],
    ["its collision graph", drawingSvg(dual, { edge })],
    ["that graph, coloured", drawingSvg(dual, { edge, node: (node) => ({ fill: colors[node] }) })],
    ["the drawing, coloured", colored(karate, colors)],
  ]);
}

async function closeEdges(): Promise<string> {
  const drawing = (nodes: string): string =>
    `graph { outputorder=edgesfirst; pad=0.3; node [${nodes}]; edge [penwidth=1.5];
      1 [pos="0,0"]; 2 [pos="420,0"]; 3 [pos="140,3.5"]; 4 [pos="280,3.5"]; 1 -- 2; 3 -- 4; }`;
  const labelled = drawing(
    "shape=circle, style=filled, fillcolor=white, width=0.4, fixedsize=true",
  );
  return lettered([
    ["two edges that do not cross", await renderDot(drawing("shape=point, width=0.03"))],
    ["with labels: which nodes are joined?", await renderDot(labelled)],
    ["coloured: 1 with 2, and 3 with 4", await (await colorDot(labelled, PAPER)).svg()],
  ], 1);
}

async function collisionGraph(): Promise<string> {
  const karate = sample("karate"), { names, tails, heads } = dualOf(karate);
  const nodes = edgeColors(karate).map((fill = "#000000", node) => {
    const ink = isDark(fill) ? "white" : "black";
    return `${node} [label="${names[node]}", fillcolor="${fill}", fontcolor=${ink}];`;
  });
  const text = `graph {
    layout=neato; overlap=false; sep="+8"; pack=12; pad=0.2; outputorder=edgesfirst;
    node [style=filled, penwidth=0, fontname=Helvetica, fontsize=11, width=0.55, height=0.3,
      fixedsize=true];
    edge [penwidth=1.5];
    ${nodes.join("\n")}
    ${Array.from(tails, (tail, edge) => `${tail} -- ${heads[edge]};`).join("\n")}
  }`;
  return (await colorDot(text, { ...PAPER, colorScheme: "gray" })).svg();
}

function contours(): Promise<string> {
  const neighbors = neighborsAt(SIX_POINTS), size = 340;
  return plotToSvg(sideBySide([
    landscapePlot(SQUARE, neighbors, { size }),
    quadtreePlot(traceSearch(SQUARE, neighbors), { size }),
  ], { ownKeys: true }));
}

function spaces(): string {
  const karate = sample("karate");
  const panel = (options: ColorOptions): string => colored(karate, edgeColors(karate, options));
  const light = edgeColors(karate, { lightness: LIGHTNESS });
  return lettered([
    ["RGB", panel({ colorScheme: "rgb" })],
    ["Lab, L from 0 to 70", panel({})],
    ["ColorBrewer Accent_8", panel({ colorScheme: "Accent_8" })],
    ["ColorBrewer Dark2_8", panel({ colorScheme: "Dark2_8" })],
    ["Jianu et al., our reconstruction", colored(karate, jrflColors(karate), "black")],
    [`Lab, L = ${LIGHTNESS}`, colored(karate, light, "black")],
  ], 3);
}

async function splines(): Promise<string> {
  const text = await layoutDot(sampleText("modules"), "dot");
  return lettered([
    ["as laid out", await renderDot(text)],
    ["coloured", await (await colorDot(text, PAPER)).svg()],
  ]);
}

async function maps(bench: Bench): Promise<string> {
  const { text } = decode((await obtain(entryNamed("gd_1994_2007"), bench.store)).bytes);
  const panels: [string, string][] = [];
  for (const colorScheme of ["Accent_8", "Dark2_8"]) {
    const map = await colorVirtualMap(text, { ...PAPER, colorScheme });
    panels.push([colorScheme, await map.svg()]);
  }
  return lettered(panels);
}

export const PICTURES: {
  name: string;
  shows: string;
  draw(bench: Bench): string | Promise<string>;
}[] = [
  {
    name: "random20",
    shows: "20 nodes and 100 edges",
    draw: () => beforeAndAfter(sample("random20")),
  },
  { name: "pipeline", shows: "the four steps, on the karate club", draw: pipeline },
  { name: "c4", shows: "why close parallel edges collide", draw: closeEdges },
  { name: "collision_graph", shows: "the karate club's, with grey edges", draw: collisionGraph },
  { name: "contours", shows: "six points, reconstructed, and the quadtree", draw: contours },
  { name: "spaces", shows: "the karate club in six colour spaces", draw: spaces },
  {
    name: "ngk_4",
    shows: "ngk_4 before and after",
    draw: async (bench) => beforeAndAfter((await layoutOf("ngk_4", bench)).graph),
  },
  { name: "splines", shows: "routed edges before and after", draw: splines },
  { name: "maps", shows: "the collaboration map in two palettes", draw: maps },
];
