import { checkOptions } from "../options/check.ts";
import { over } from "../color/blend.ts";
import { parseCss } from "../color/css.ts";
import type { PlainGraph } from "../model/drawing.ts";
import { ClarifyError, shown } from "../model/errors.ts";
import { type NodeLink, readNodeLink } from "../formats/node_link/read.ts";
import { plainToDot } from "../formats/plain/graph.ts";
import type { DrawingOptions } from "../model/options.ts";
import { type Look, paintEdges, type PresentLooks } from "../paint/edges.ts";
import { backdropOf } from "../color/backdrop.ts";
import { displayAs } from "../pictures/display.ts";
import { drawingSvg } from "../pictures/drawing_svg.ts";
import type { Report } from "../model/report.ts";
import { Stopwatch } from "../model/stopwatch.ts";
import { type ColoredEdge, coloredEdges, type DrawingJob, edgeLabels } from "./result.ts";

/** A coloured node-link drawing. */
export interface NodeLinkResult<Graph = object> {
  /** A copy of the graph with `color` on the links that collide. Unchanged parts are shared. */
  graph: Graph;
  /** Every link, in order. */
  edges: ColoredEdge[];
  report: Report;
  /** A picture of the coloured drawing. */
  svg(): string;
}

/**
 * Colours a `{ nodes, links }` object as d3, NetworkX or graphology writes it. Every node needs `x`
 * and `y`, and links are straight.
 * @example
 * ```ts
 * import { notStrictEqual } from "node:assert";
 * const { edges } = colorNodeLink({
 *   nodes: [{ id: "a", x: 0, y: 0 }, { id: "b", x: 300, y: 0 }, { id: "c", x: 300, y: 20 }],
 *   links: [{ source: "a", target: "b" }, { source: "a", target: "c" }],
 * });
 * notStrictEqual(edges[0].color, edges[1].color);
 * ```
 */
export function colorNodeLink<Graph extends object>(
  graph: Graph,
  options: DrawingOptions = {},
): NodeLinkResult<Graph> {
  const stopwatch = new Stopwatch(), file = readNodeLink(graph), [lacking] = unplacedNodes(file);
  if (lacking !== undefined && file.graph.tails.length) {
    throw new ClarifyError(`node ${shown(lacking)} has no x and y: lay the graph out first`);
  }
  stopwatch.lap("read");
  return nodeLinkJob(file, options, stopwatch).result as NodeLinkResult<Graph>;
}

/** The ids of the nodes that have no position. */
export function unplacedNodes({ ids, graph: { x, y } }: NodeLink): string[] {
  return ids.filter((_, node) => isNaN(x[node] + y[node]));
}

/** {@link colorNodeLink}, with the other forms of its result. */
export function nodeLinkJob(
  file: NodeLink,
  options: DrawingOptions,
  stopwatch: Stopwatch,
): DrawingJob<NodeLinkResult> {
  checkOptions(options);
  const { graph, ids } = file, { background } = backdropOf(options);
  const present = presentLooks(file, background);
  const route = (edge: number): { pieces: [] } | undefined =>
    present.hidden(edge) ? { pieces: [] } : undefined;
  const painted = paintEdges({ ...graph, route }, present, options, stopwatch), { looks } = painted;
  const report = { ...painted.report, seconds: stopwatch.seconds() };

  const before = (edge: number): Look => ({
    ...present.ownStyle(edge),
    ...present.ownsColor(edge) && { color: present.colors(edge)[0] },
    ...present.hidden(edge) && { color: "transparent" },
  });
  const after = (edge: number): Look => ({ ...before(edge), ...looks[edge] });
  const svg = (): string => drawingSvg(graph, { edge: after, background });
  const colored = file.with((edge) => looks[edge]), edges = coloredEdges(ids, graph, looks);
  return {
    result: displayAs({ graph: colored, edges, report, svg }, svg),
    report,
    dot: () => asDot(file, after, options.background && background),
    json: () => colored,
    svg,
    page: async (title) =>
      (await import("../pictures/page/page.ts")).viewerPage({
        title,
        before: drawingSvg(graph, { edge: before, background }),
        after: svg(),
        labels: edgeLabels(graph.names, graph),
        conflicts: painted.conflicts,
        kind: "edge",
      }),
  };
}

/** A `color` that is no CSS colour is the user's data all the same, and counts as black. */
function presentLooks({ fieldsOf }: NodeLink, background: string): PresentLooks {
  const inks = new Map<unknown, { hex: string; opacity: number }>();
  const inkOf = (edge: number): { hex: string; opacity: number } => {
    const { color } = fieldsOf(edge);
    if (inks.has(color)) return inks.get(color)!;
    const ink = (typeof color === "string" && parseCss(color)) || { hex: "#000000", opacity: 1 };
    return inks.set(color, ink), ink;
  };
  return {
    hidden: (edge) => fieldsOf(edge).hidden === true || inkOf(edge).opacity === 0,
    colors: (edge) => [over(inkOf(edge), background)],
    ownsColor: (edge) => (fieldsOf(edge).color ?? "") !== "",
    ownStyle(edge): Look | undefined {
      const { style } = fieldsOf(edge);
      return style === "dashed" || style === "dotted" ? { style } : undefined;
    },
  };
}

function asDot({ graph, ids }: NodeLink, look: (edge: number) => Look, bgcolor?: string): string {
  return plainToDot(inPoints(graph), {
    ids,
    preamble: [...bgcolor ? [`bgcolor="${bgcolor}"`] : [], "node [shape=point]"],
    edge(edge): Record<string, string> {
      const { color, style, width } = look(edge);
      return { ...color && { color }, ...style && { style }, ...width && { penwidth: `${width}` } };
    },
  });
}

/** Graphviz would draw NetworkX's −1 to 1 as a dot. Doubling changes no angle, even by rounding. */
function inPoints(graph: PlainGraph): PlainGraph {
  const { x, y } = graph;
  const far = (values: Float64Array): number =>
    values.reduce((most, value) => Math.max(most, Math.abs(value - values[0]) || 0), 0);
  const reach = Math.max(far(x), far(y));
  if (reach >= 50 || reach < 1e-9) return graph;
  const scale = 2 ** Math.ceil(Math.log2(300 / reach));
  return { ...graph, x: x.map((value) => value * scale), y: y.map((value) => value * scale) };
}
