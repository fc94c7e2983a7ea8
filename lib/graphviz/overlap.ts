/** Keeps nodes off each other, in ways that Graphviz's WebAssembly build can afford. */
import { editedGraph } from "../dot/edit.ts";
import { nodePositions } from "../dot/geometry.ts";
import type { DotGraph } from "../dot/graph.ts";
import type { Engine } from "../model/options/all.ts";

/** That build triangulates slowly: prism takes a second on this many nodes, and minutes on 700. */
const MOST_TO_TRIANGULATE = 200;

const WITHOUT_TRIANGLES =
  /^(\d+:)?(true|yes|[1-9]\d*|o?scale(xy)?|vpsc|ipsep|compress|p?ortho.*)$/i;

/** The `overlap` to lay a graph out with, if not its own. `spread` asks for {@link spreadOut}. */
export function overlapFor(graph: DotGraph, engine: Engine): string | undefined {
  const own = graph.graphAttribute("overlap"),
    small = graph.nodeNames.length <= MOST_TO_TRIANGULATE;
  // sfdp leaves nodes on top of each other unless it is asked not to.
  if (!own && engine === "sfdp") return small ? "prism" : "spread";
  if (small || (own ? WITHOUT_TRIANGLES.test(own) : engine !== "fdp")) return undefined;
  return engine === "fdp" ? "9:scale" : "scale";
}

/** A laid-out graph, magnified until its mean edge is five times as long as its mean node is wide. */
export function spreadOut(graph: DotGraph): string {
  const { tails, heads } = graph, { x, y } = nodePositions(graph);
  let length = 0, inches = 0;
  tails.forEach((t, edge) => length += Math.hypot(x[t] - x[heads[edge]], y[t] - y[heads[edge]]));
  x.forEach((_, node) => inches += Number(graph.nodeAttribute(node, "width")) || 0);
  const scale = length ? Math.max(1, 5 * 72 * (inches / x.length) / (length / tails.length)) : 1;
  return editedGraph({
    graph,
    nodes: (node) => ({ pos: `${scale * x[node]},${scale * y[node]}` }),
    subgraphs: (index) => index === 0 ? { layout: "nop", bb: "", lp: "" } : undefined,
  });
}
