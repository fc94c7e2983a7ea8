import { ClarifyError, shown } from "../model/errors.ts";
import { editDot } from "../dot/edit.ts";
import { nodePositions } from "../dot/geometry.ts";
import type { DotGraph } from "../dot/graph.ts";
import { parseDot } from "../dot/parse.ts";
import type { ColorOptions, LayoutOptions } from "../model/options.ts";
import type { Stopwatch } from "../model/stopwatch.ts";

/**
 * Parses a DOT text, and lays out those of its graphs that lack positions and pass `matters`. The
 * text that is returned holds the new positions.
 */
export async function placedDot(
  text: string,
  { layout, onWarning, onProgress }: LayoutOptions & Pick<ColorOptions, "onWarning" | "onProgress">,
  stopwatch?: Stopwatch,
  matters: (graph: DotGraph) => boolean = () => true,
): Promise<{ text: string; graphs: DotGraph[] }> {
  if (typeof text !== "string") throw new ClarifyError(`expected DOT text, not ${shown(text)}`);
  onProgress?.({ stage: "read", fraction: 0 });
  const graphs = parseDot(text);
  if (!graphs.length) throw new ClarifyError('there is no graph in it, such as "graph { a -- b }"');
  const unplaced = graphs.filter((graph) => {
    if (layout || !matters(graph)) return Boolean(layout);
    const names = graph.nodeNames, { x } = nodePositions(graph);
    // In fdp's output, a node with a cluster's name stands for the cluster, and has no position.
    const clusters = new Set(
      graph.subgraphs.map(({ name }) => name?.startsWith("cluster") && name),
    );
    const lacking = names.filter((name, node) => isNaN(x[node]) && !clusters.has(name));
    if (x.length && x.every(isNaN)) return true;
    if (lacking.length) onWarning?.(partlyPlaced(lacking, names.length));
    return lacking.length > 0;
  });
  stopwatch?.lap("read");
  if (!unplaced.length) return { text, graphs };

  onProgress?.({ stage: "layout", fraction: 0 });
  const { layoutEdits } = await import("./layout.ts");
  const laidOut = editDot(text, await layoutEdits(unplaced, layout));
  const placed = { text: laidOut, graphs: parseDot(laidOut) };
  stopwatch?.lap("layout");
  return placed;
}

/** The warning for a graph in which only some nodes have a position. */
export function partlyPlaced(lacking: readonly string[], nodes: number): string {
  const which = lacking.length > 1 ? `have no position, such as` : "has no position,";
  return `${lacking.length} of ${nodes} nodes ${which} ${shown(lacking[0])}, ` +
    "so the whole graph is laid out afresh";
}
