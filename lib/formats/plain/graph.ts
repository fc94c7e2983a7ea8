/** Operations on graphs that have no styles. */
import type { PlainGraph } from "../../model/drawing.ts";
import { labelComponents } from "../../model/components.ts";
import { graphFromPairs } from "../../model/conflict_graph.ts";
import { type Attributes, written } from "../../dot/edit.ts";
import { quoted } from "../../dot/tokens.ts";

/** The ids of the nodes that have no position. */
export function unplacedNodes({ x, y }: PlainGraph, ids: readonly string[]): string[] {
  return ids.filter((_, node) => isNaN(x[node] + y[node]));
}

/** The undirected graph without loops, and with one edge for each joined pair. */
export function simplified(graph: PlainGraph): PlainGraph {
  const { tails, heads, names } = graph, seen = new Set<number>();
  const kept = tails.map((_, edge) => edge).filter((edge) => {
    const low = Math.min(tails[edge], heads[edge]), high = Math.max(tails[edge], heads[edge]);
    return low !== high && seen.size < seen.add(low * names.length + high).size;
  });
  const ends = (nodes: Int32Array): Int32Array => kept.map((edge) => nodes[edge]);
  return { ...graph, directed: false, tails: ends(tails), heads: ends(heads) };
}

/** The connected part with the most nodes; of equal ones, the first. */
export function largestComponent(graph: PlainGraph): PlainGraph {
  const { tails, heads, names, x, y } = graph;
  const pairs = new Int32Array(2 * tails.length).map((_, at) => (at & 1 ? heads : tails)[at >> 1]);
  const { labels, count } = labelComponents(graphFromPairs(names.length, pairs));
  const sizes = new Int32Array(count);
  for (const label of labels) if (label >= 0) sizes[label]++;
  const largest = sizes.reduce((best, size, label) => size > sizes[best] ? label : best, 0);
  const inside = (node: number): boolean => count ? labels[node] === largest : node === 0;
  const nodes = [...names.keys()].filter(inside), places = new Int32Array(names.length);
  nodes.forEach((node, place) => places[node] = place);
  const ends = (all: Int32Array): Int32Array => all.filter(inside).map((node) => places[node]);
  return {
    directed: graph.directed,
    names: nodes.map((node) => names[node]),
    tails: ends(tails),
    heads: ends(heads),
    x: Float64Array.from(nodes, (node) => x[node]),
    y: Float64Array.from(nodes, (node) => y[node]),
  };
}

export interface DotDetails {
  /** What each node is known by, where that is not its name. */
  ids?: readonly string[];
  /** Statements to start with. */
  preamble?: string[];
  edge?(edge: number): Attributes | undefined;
}

/** A graph as DOT, in which every name shows as the text that it is. */
export function plainToDot(graph: PlainGraph, details: DotDetails = {}): string {
  const { directed, names, tails, heads, x, y } = graph, { ids = names, preamble = [] } = details;
  const usable = new Set(ids).size === ids.length && !ids.some((id) => /^%|\p{Cc}/u.test(id));
  const keys = ids.map((id, node) => usable ? id.replaceAll("\\", "\\\\") : String(node));
  const terms = keys.map((key) => /^\d+$/.test(key) ? key : quoted(key));
  const list = (attributes: Attributes = {}): string =>
    Object.keys(attributes).length ? ` [${written(attributes)}]` : "";
  const nodes = names.map((name, node) => {
    const label = name.replaceAll("\\", "\\\\").replaceAll("&", "&amp;")
      .replace(/\r?\n/g, "\\n").replace(/\p{Cc}/gu, " ");
    return terms[node] + list({
      ...label !== keys[node] && { label },
      ...!isNaN(x[node] + y[node]) && { pos: `${x[node]},${y[node]}` },
    });
  });
  const edges = Array.from(
    tails,
    (tail, edge) =>
      `${terms[tail]} ${directed ? "->" : "--"} ${terms[heads[edge]]}${list(details.edge?.(edge))}`,
  );
  const body = [...preamble, ...nodes, ...edges].map((statement) => `  ${statement};\n`);
  return `${directed ? "digraph" : "graph"} {\n${body.join("")}}\n`;
}
