/** Lays graphs out, and writes the positions into the user's own text. */
import { ENGINES } from "../model/options/layout.ts";
import { ClarifyError, shown } from "../model/errors.ts";
import { type Attributes, editDot, editedGraph, type GraphEdit } from "../dot/edit.ts";
import type { DotGraph } from "../dot/graph.ts";
import { parseDot } from "../dot/parse.ts";
import { checkLimit } from "../model/limits.ts";
import type { Engine } from "../model/options/all.ts";
import { loadGraphviz, type RunGraphviz } from "./engine.ts";
import { overlapFor, spreadOut } from "./overlap.ts";

/** dot suits a digraph up to this size; beyond it, dot is slow and its drawing very wide. */
const SMALL = { nodes: 300, edges: 500 };

/** Graphviz reorders what it writes, so each thing carries its number there and back in this. */
const MARK = "clarify_index";

const PLACES = {
  nodes: ["pos", "xlp"],
  edges: ["pos", "lp", "xlp", "head_lp", "tail_lp"],
  subgraphs: ["bb", "lp"],
};

/** xdot's operations, which would still draw the old layout. */
const DRAWN = ["_draw_", "_ldraw_", "_hdraw_", "_tdraw_", "_hldraw_", "_tldraw_"];

/** The text with a new layout for each of its graphs. */
export async function layoutDot(text: string, engine?: Engine): Promise<string> {
  return editDot(text, await layoutEdits(parseDot(text), engine));
}

/** The edits that give each graph a layout, by `engine` or by the one that suits it. */
export async function layoutEdits(
  graphs: readonly DotGraph[],
  engine?: Engine,
): Promise<GraphEdit[]> {
  const engines = graphs.map((graph) => {
    checkLimit("edges to lay out", graph.tails.length);
    checkLimit("nodes to lay out", graph.nodeNames.length);
    return engine ?? engineFor(graph);
  });
  const run = await loadGraphviz();
  return graphs.map((graph, index) => layOut(graph, engines[index], run));
}

function engineFor(graph: DotGraph): Engine {
  const own = graph.graphAttribute("layout")?.split(":")[0].toLowerCase();
  if (ENGINES.includes(own as Engine)) return own as Engine;
  if (own && !own.startsWith("nop")) {
    throw new ClarifyError(
      `the graph's layout must be one of ${ENGINES.join(", ")}, not ${shown(own)}`,
    );
  }
  const small = graph.nodeNames.length <= SMALL.nodes && graph.tails.length <= SMALL.edges;
  return graph.directed && small ? "dot" : "sfdp";
}

function layOut(graph: DotGraph, engine: Engine, run: RunGraphviz): GraphEdit {
  const mark = (index: number): Attributes => ({ [MARK]: String(index) });
  const overlap = overlapFor(graph, engine), spread = overlap === "spread";
  const root = {
    layout: engine,
    charset: "UTF-8",
    ...overlap && { overlap: spread ? "true" : overlap },
  };
  const source = editedGraph({
    graph,
    // A pinned position is an instruction to the engine. Any other is left from an old layout.
    nodes: (node) => ({ ...mark(node), ...isLoose(graph, node) && { pos: "" } }),
    edges: (edge) => ({ ...mark(edge), ...graph.edgeAttribute(edge, "pos") && { pos: "" } }),
    subgraphs: (index) => ({ ...mark(index), ...index === 0 && root }),
  });
  let [laid] = parseDot(run(source, engine, "dot"));
  if (spread) [laid] = parseDot(run(spreadOut(laid), "nop", "dot"));

  type Read = (graph: DotGraph, item: number, name: string) => string | undefined;
  function carried(names: string[], count: number, read: Read): GraphEdit["nodes"] {
    const twins = new Map<number, number>();
    for (let item = 0; item < count; item++) twins.set(Number(read(laid, item, MARK)), item);
    return (item) => {
      const twin = twins.get(item), attributes: Attributes = {};
      for (const name of names) {
        const value = twin === undefined ? undefined : read(laid, twin, name);
        if (value || read(graph, item, name)) attributes[name] = value ?? "";
      }
      for (const name of DRAWN) if (read(graph, item, name)) attributes[name] = "";
      return Object.keys(attributes).length ? attributes : undefined;
    };
  }
  return {
    graph,
    nodes: carried(PLACES.nodes, laid.nodeNames.length, (g, i, name) => g.nodeAttribute(i, name)),
    edges: carried(PLACES.edges, laid.tails.length, (g, i, name) => g.edgeAttribute(i, name)),
    subgraphs: carried(
      PLACES.subgraphs,
      laid.subgraphs.length,
      (g, i, name) => g.graphAttribute(name, i),
    ),
  };
}

function isLoose(graph: DotGraph, node: number): boolean {
  const pos = graph.nodeAttribute(node, "pos");
  return Boolean(pos) && !isPinned(graph, node);
}

/** Whether a node's position is one that neato and fdp must keep. */
export function isPinned(graph: DotGraph, node: number): boolean {
  return /!\s*$/.test(graph.nodeAttribute(node, "pos") ?? "") ||
    /^(true|yes)$/i.test(graph.nodeAttribute(node, "pin") ?? "");
}
