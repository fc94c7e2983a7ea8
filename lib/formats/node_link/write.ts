import type { PlainGraph } from "../../model/drawing.ts";

/** A graph in the form that d3 and NetworkX read. */
export function toNodeLink(
  graph: PlainGraph,
  fieldsOf: (edge: number) => object | undefined,
): object {
  const { directed, names, tails, heads, x, y } = graph;
  return {
    directed,
    multigraph: true,
    nodes: names.map((id, node) => isNaN(x[node]) ? { id } : { id, x: x[node], y: y[node] }),
    links: Array.from(tails, (tail, edge) => ({
      source: names[tail],
      target: names[heads[edge]],
      ...fieldsOf(edge),
    })),
  };
}
