import { checkOptions } from "../options/check.ts";
import { editDot } from "../dot/edit.ts";
import { dotDrawing, hiddenEdges, nodePositions } from "../dot/geometry.ts";
import type { DotGraph } from "../dot/graph.ts";
import { attributesFor } from "../dot/looks.ts";
import { toNodeLink } from "../formats/node_link/read.ts";
import type { DrawingOptions, LayoutOptions } from "../model/options.ts";
import { type PaintedEdges, paintEdges } from "../paint/edges.ts";
import { backdropOf } from "../color/backdrop.ts";
import { displayAs } from "../pictures/display.ts";
import type { Report } from "../model/report.ts";
import { Stopwatch } from "../model/stopwatch.ts";
import { backgroundOf, presentLooks } from "../formats/dot/present.ts";
import { mergeConflicts, mergeReports } from "../paint/merge_reports.ts";
import { placedDot } from "../graphviz/place.ts";
import { type ColoredEdge, coloredEdges, type DrawingJob, edgeLabels } from "./result.ts";

/** How to colour a DOT drawing. */
export interface DotOptions extends DrawingOptions, LayoutOptions {}

/** A coloured DOT drawing. */
export interface DotResult {
  /** The same text, with colours on the edges that collide, and positions if it had none. */
  dot: string;
  /** Every edge, in the order of the text. */
  readonly edges: ColoredEdge[];
  report: Report;
  /** The drawing as Graphviz draws it. */
  svg(): Promise<string>;
}

/**
 * Colours the edges of every graph in a DOT text, so that those that collide look far apart.
 * @example
 * ```ts
 * import { notStrictEqual, strictEqual } from "node:assert";
 * const { edges, report } = await colorDot(`graph {
 *   a [pos="0,0"]; b [pos="300,0"]; c [pos="300,20"];
 *   a -- b; a -- c;
 * }`);
 * strictEqual(report.collisions, 1);
 * notStrictEqual(edges[0].color, edges[1].color);
 * ```
 */
export async function colorDot(dot: string, options: DotOptions = {}): Promise<DotResult> {
  return (await dotJob(dot, options)).result;
}

/** {@link colorDot}, with the other forms of its result. */
export async function dotJob(source: string, options: DotOptions): Promise<DrawingJob<DotResult>> {
  const stopwatch = new Stopwatch();
  checkOptions(options);
  const hasEdges = (graph: DotGraph): boolean => graph.tails.length > 0;
  const { text, graphs } = await placedDot(source, options, stopwatch, hasEdges);
  const parts: PaintedEdges[] = [];
  for (const graph of graphs) {
    const own = { ...options, background: options.background ?? await backgroundOf(graph) };
    const hidden = hiddenEdges(graph);
    const drawing = dotDrawing(graph, hidden), present = await presentLooks(graph, hidden, own);
    stopwatch.lap("read");
    parts.push(paintEdges(drawing, present, own, stopwatch));
  }

  options.onProgress?.({ stage: "write", fraction: 0 });
  const dot = editDot(
    text,
    graphs.map((graph, at) => ({
      graph,
      edges: (edge) => parts[at].looks[edge] && attributesFor(graph, edge, parts[at].looks[edge]),
    })),
  );
  stopwatch.lap("write");

  const report = { ...mergeReports(parts), seconds: stopwatch.seconds() };
  const svg = (): Promise<string> => picture(dot, options);
  let edges: ColoredEdge[] | undefined;
  const result = {
    dot,
    get edges(): ColoredEdge[] {
      return edges ??= graphs.flatMap((g, at) => coloredEdges(g.nodeNames, g, parts[at].looks));
    },
    report,
    svg,
  };
  return {
    result: displayAs(result, svg),
    report,
    dot: () => dot,
    json(): unknown {
      const all = graphs.map((graph, at) => asNodeLink(graph, parts[at]));
      return all.length === 1 ? all[0] : all;
    },
    svg,
    page: async (title) =>
      (await import("../pictures/page/page.ts")).viewerPage({
        title,
        before: await picture(text, options),
        after: await svg(),
        labels: graphs.flatMap((graph) => edgeLabels(graph.nodeNames, graph)),
        conflicts: mergeConflicts(parts),
        kind: "edge",
      }),
  };
}

async function picture(dot: string, options: DotOptions): Promise<string> {
  const { renderGraphs } = await import("../graphviz/render.ts");
  // A graph with no edges has needed no layout until now.
  const { graphs } = await placedDot(dot, {});
  return renderGraphs(graphs, options.background && backdropOf(options).background);
}

/** Of Graphviz's attributes, only the colour of an edge that keeps one is carried over. */
function asNodeLink(graph: DotGraph, { looks }: PaintedEdges): object {
  const { directed, nodeNames: names, tails, heads } = graph, hidden = hiddenEdges(graph);
  return toNodeLink({ directed, names, tails, heads, ...nodePositions(graph) }, (edge) => ({
    color: graph.edgeAttribute(edge, "color") || undefined,
    ...looks[edge],
    ...hidden[edge] && { hidden: true },
  }));
}
