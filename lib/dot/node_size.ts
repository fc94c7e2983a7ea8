/** How large a DOT node is drawn. */
import type { DotGraph } from "./graph.ts";

/**
 * Graphviz reads `width` and `height` as the size of a node's innermost outline, but writes the
 * outermost there. Where they differ, Clarify's layouts give the outer size in this, in inches.
 */
export const OUTER_SIZE = "outer_size";

const OUTLINES = new Map([["doublecircle", 2], ["doubleoctagon", 2], ["tripleoctagon", 3]]);

/** The gap between two outlines, in points. */
const GAP = 4;

/** A node's outer size in points, if a layout has written it down. */
export function laidOutSize(
  graph: DotGraph,
  node: number,
): { width: number; height: number } | undefined {
  if (!graph.graphAttribute("bb")) return undefined;
  const read = (name: string): string => graph.nodeAttribute(node, name) ?? "";
  const inches = read(OUTER_SIZE) || `${read("width")},${read("height")}`;
  const [width, height] = inches.split(",").map((side) => 72 * parseFloat(side));
  return width >= 0 && height >= 0 ? { width, height } : undefined;
}

/** How many points wider and higher a node's further outlines make it. */
export function outlineGrowth(graph: DotGraph, node: number): number {
  const shape = graph.nodeAttribute(node, "shape") ?? "";
  if (/^M?record$/.test(shape)) return 0;
  const own = parseInt(graph.nodeAttribute(node, "peripheries") ?? "");
  const outlines = isNaN(own) ? OUTLINES.get(shape) ?? 1 : own;
  return 2 * GAP * Math.max(0, outlines - 1);
}
