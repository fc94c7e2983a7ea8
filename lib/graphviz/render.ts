/** Draws laid-out graphs as Graphviz does, with no node moved. */
import { isDark } from "../color/convert.ts";
import { type Attributes, editedGraph } from "../dot/edit.ts";
import { hiddenEdges, nodePositions } from "../dot/geometry.ts";
import type { DotGraph } from "../dot/graph.ts";
import { parseDot } from "../dot/parse.ts";
import { checkLimit } from "../model/limits.ts";
import { arrangeSvgs } from "../pictures/arrange.ts";
import { inertSvg } from "../pictures/inert_svg.ts";
import { svgRoot } from "../pictures/svg_root.ts";
import { loadGraphviz } from "./engine.ts";
import { isPinned } from "./layout.ts";

/**
 * One SVG of all the graphs of a text. Its edges, counted through the whole text, have the classes
 * `item-0`, `item-1` and so on. `background`, as `#rrggbb`, replaces the graphs' own.
 */
export async function renderDot(text: string, background?: string): Promise<string> {
  return await renderGraphs(parseDot(text), background);
}

/** {@link renderDot} for a text that is parsed already. */
export async function renderGraphs(
  graphs: readonly DotGraph[],
  background?: string,
): Promise<string> {
  for (const graph of graphs) checkLimit("edges to draw", graph.tails.length);
  const run = await loadGraphviz();
  let earlier = 0;
  const panels = graphs.map((graph) => {
    const svg = run(forDrawing(graph, earlier, background), "nop2", "svg");
    earlier += graph.tails.length;
    return { svg: inertDocument(svg), caption: graph.name };
  });
  return panels.length === 1 ? panels[0].svg : arrangeSvgs(panels);
}

function forDrawing(graph: DotGraph, firstItem: number, background?: string): string {
  const { x, y } = nodePositions(graph), hidden = hiddenEdges(graph);
  const scale = pointsPerUnit(graph, x, y), dark = background && isDark(background);
  // A ratio would stretch the finished layout once more, and pages would cut it up.
  const root = { layout: "nop2", charset: "UTF-8", ratio: "", page: "" };
  // Graphviz's ink is black unless it is set, whatever lies behind it.
  const ink = (names: string[], read: (name: string) => string | undefined): Attributes =>
    dark && !read("style")?.includes("filled")
      ? Object.fromEntries(names.filter((name) => !read(name)).map((name) => [name, "#eeeeee"]))
      : {};
  return editedGraph({
    graph,
    nodes: (node) => ({
      ...ink(["color", "fontcolor"], (name) => graph.nodeAttribute(node, name)),
      ...scale !== 1 && !isNaN(x[node]) && { pos: `${scale * x[node]},${scale * y[node]}` },
    }),
    edges: (edge) => ({
      ...ink(["color", "fontcolor"], (name) => graph.edgeAttribute(edge, name)),
      class: `${graph.edgeAttribute(edge, "class") ?? ""} item-${firstItem + edge}`.trim(),
      ...hidden[edge] && !graph.edgeAttribute(edge, "pos") && { style: "invis" },
    }),
    subgraphs: (index) => ({
      ...ink(
        index ? ["color", "fontcolor"] : ["fontcolor"],
        (name) => graph.graphAttribute(name, index) ?? graph.graphAttribute(name),
      ),
      ...index === 0 && { ...root, ...background && { bgcolor: background } },
    }),
  });
}

/**
 * Graphviz writes positions in points, but neato reads those that people write as inches. Read as
 * points, such a drawing would fit inside a node or two.
 */
function pointsPerUnit(graph: DotGraph, x: Float64Array, y: Float64Array): number {
  const routed = graph.tails.some((_, edge) => graph.edgeAttribute(edge, "pos"));
  if (routed || graph.graphAttribute("bb")) return 1;
  const span = (values: Float64Array): number =>
    values.reduce((a, b) => b > a ? b : a, -Infinity) -
    values.reduce((a, b) => b < a ? b : a, Infinity);
  const forNeato = /^(neato|fdp)$/.test(graph.graphAttribute("layout") ?? "") ||
    graph.nodeNames.some((_, node) => isPinned(graph, node));
  const unitsPerInch = Number(graph.graphAttribute("inputscale"));
  if (unitsPerInch > 0) return 72 / unitsPerInch;
  return Math.max(span(x), span(y)) <= (forNeato ? 100 : 36) ? 72 : 1;
}

/** Graphviz copies fonts' names and links into its SVG as they are, so they could be markup. */
function inertDocument(svg: string): string {
  const { width, height, viewBox, content } = svgRoot(svg);
  const [wide, high] = [width, height].map((pixels) => Math.round(pixels * 75) / 100);
  return `<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" ` +
    `width="${wide}pt" height="${high}pt" viewBox="${viewBox}">\n${inertSvg(content)}\n</svg>\n`;
}
