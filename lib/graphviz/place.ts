/** Decides which graphs need a layout. Graphviz is loaded only if one does. */
import { editDot } from "../dot/edit.ts";
import { nodePositions } from "../dot/geometry.ts";
import type { DotGraph } from "../dot/graph.ts";
import { parseDot } from "../dot/parse.ts";
import { shown } from "../model/errors.ts";
import type { ClarifyOptions } from "../model/options/all.ts";
import type { Stopwatch } from "../model/stopwatch.ts";

/**
 * The graphs of one text, after laying out those that lack positions and pass `matters`. The `text`
 * of the graphs that are returned holds the new positions.
 */
export async function placedDot(
  graphs: DotGraph[],
  { layout, onWarning, onProgress }: ClarifyOptions,
  stopwatch?: Stopwatch,
  matters: (graph: DotGraph) => boolean = () => true,
): Promise<DotGraph[]> {
  const unplaced = layout
    ? graphs
    : graphs.filter((graph) => matters(graph) && lacksPositions(graph, onWarning));
  stopwatch?.lap("read");
  if (!unplaced.length) return graphs;

  onProgress?.({ stage: "layout", fraction: 0 });
  const { layoutEdits } = await import("./layout.ts");
  const placed = parseDot(editDot(graphs[0].text, await layoutEdits(unplaced, layout)));
  stopwatch?.lap("layout");
  return placed;
}

function lacksPositions(graph: DotGraph, onWarning?: (message: string) => void): boolean {
  const { x } = nodePositions(graph);
  if (x.length && x.every(isNaN)) return true;
  // In fdp's output, a node with a cluster's name stands for the cluster, and has no position.
  const clusters = new Set(graph.subgraphs.map(({ name }) => name?.startsWith("cluster") && name));
  const lacking = graph.nodeNames.filter((name, node) => isNaN(x[node]) && !clusters.has(name));
  if (lacking.length) onWarning?.(partlyPlaced(lacking, x.length));
  return lacking.length > 0;
}

/** The warning for a graph in which only some nodes have a position. */
export function partlyPlaced(lacking: readonly string[], nodes: number): string {
  const which = lacking.length > 1 ? `have no position, such as` : "has no position,";
  return `${lacking.length} of ${nodes} nodes ${which} ${shown(lacking[0])}, ` +
    "so the whole graph is laid out afresh";
}
