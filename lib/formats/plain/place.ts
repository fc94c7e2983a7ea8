import { nodePositions } from "../../dot/geometry.ts";
import { type NodeLink, readNodeLink } from "../node_link/read.ts";
import { plainToDot } from "./graph.ts";
import type { DotOptions } from "../../api/color_dot.ts";
import { unplacedNodes } from "../../api/color_node_link.ts";
import { partlyPlaced, placedDot } from "../../graphviz/place.ts";

/** The graph with `x` and `y` on every node, from Graphviz unless it has them already. */
export async function placedNodeLink(file: NodeLink, options: DotOptions): Promise<NodeLink> {
  const { graph, ids } = file, lacking = unplacedNodes(file), { layout, onProgress } = options;
  if (!layout && !lacking.length) return file;
  if (!layout && lacking.length < ids.length) {
    options.onWarning?.(partlyPlaced(lacking, ids.length));
  }
  const nowhere = graph.x.map(() => NaN);
  const bare = plainToDot({ ...graph, names: ids.map((_, node) => `${node}`), x: nowhere }, {
    // Points need no room of their own, and the edges will be drawn straight.
    preamble: ["overlap=true", "splines=none", "node [shape=point]"],
  });
  const { x, y } = nodePositions((await placedDot(bare, { layout, onProgress })).graphs[0]);
  // Graphviz's y grows upwards, and a screen's downwards.
  const top = y.reduce((a, b) => Math.max(a, b), 0);
  const down = (node: number): number => Number((top - y[node]).toFixed(4));
  return readNodeLink(file.with(() => undefined, (node) => ({ x: x[node], y: down(node) })));
}
