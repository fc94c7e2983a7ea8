/**
 * What an engine draws but does not write down. With these attributes, a finished layout is drawn as
 * the engine drew it.
 */
import type { Attributes } from "../dot/edit.ts";
import { type DotGraph, isTrue } from "../dot/graph.ts";
import type { Read } from "./source.ts";

/**
 * `concentrate` draws two opposite edges as one, with an arrowhead at each end. The route has both
 * tips, but the edge that owns it asks for only its own arrowhead.
 */
export function mergedArrows(
  graph: DotGraph,
  routeOf: (edge: number) => string | undefined,
): (edge: number) => Attributes | undefined {
  if (!isTrue(graph.graphAttribute("concentrate"))) return () => undefined;
  const { tails, heads } = graph;
  const between = new Map<string, number>();
  for (let edge = tails.length - 1; edge >= 0; edge--) {
    between.set(`${tails[edge]} ${heads[edge]}`, edge);
  }

  function arrowAt(edge: number, end: "head" | "tail"): string | undefined {
    const dir = graph.edgeAttribute(edge, "dir") || (graph.directed ? "forward" : "none");
    if (dir !== "both" && dir !== (end === "head" ? "forward" : "back")) return undefined;
    const arrow = graph.edgeAttribute(edge, `arrow${end}`) || "normal";
    return arrow === "none" ? undefined : arrow;
  }

  return (edge) => {
    const opposite = between.get(`${heads[edge]} ${tails[edge]}`);
    if (opposite === undefined) return undefined;
    const attributes: Attributes = {};
    for (const [end, other, tip] of [["tail", "head", "s,"], ["head", "tail", "e,"]] as const) {
      const arrow = arrowAt(opposite, other);
      if (!arrow || arrowAt(edge, end) || !routeOf(edge)?.includes(tip)) continue;
      attributes.dir = "both";
      const stated = graph.edgeAttribute(edge, `arrow${end}`) || "normal";
      if (arrow !== stated) attributes[`arrow${end}`] = arrow;
    }
    return attributes;
  };
}

/** fdp lets an edge end at a cluster. To any other engine that end is a node, so it is hidden. */
export function clusterEnd(cluster: Read): Attributes {
  const [left, bottom, right, top] = (cluster("bb") || "0,0,0,0").split(",").map(Number);
  const middle = [(left + right) / 2, (bottom + top) / 2].map((value) => +value.toFixed(2));
  return { pos: middle.join(","), shape: "point", style: "invis", width: "0", height: "0" };
}

/** patchwork draws each node as a tile of its own size, whatever its label. */
export function tile(node: Read): Attributes {
  return { shape: "box", fixedsize: "true", ...node("style") === undefined && { style: "filled" } };
}
