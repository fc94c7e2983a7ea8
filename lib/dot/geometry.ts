/** Where a DOT graph's nodes and edges are drawn. */
import { flatten } from "../model/flatten.ts";
import type { Drawing, Route } from "../model/drawing.ts";
import { type ClarifyError, errorAt, shown } from "../model/errors.ts";
import { isCoordinate } from "../model/limits.ts";
import type { DotGraph } from "./graph.ts";
import { isInvisible } from "./looks.ts";

const NUMBER = String.raw`[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?`;
const POSITION = new RegExp(String.raw`^\s*(${NUMBER})\s*,\s*(${NUMBER})`);
const CONTROL = new RegExp(String.raw`\s*(?:([se]),\s*)?(${NUMBER}),\s*(${NUMBER})`, "y");

/** y grows upwards, and a node without a position has NaN. */
export function dotDrawing(graph: DotGraph, hidden: Uint8Array = hiddenEdges(graph)): Drawing {
  const { tails, heads } = graph, merges = isConcentrated(graph);
  const route = (edge: number): Route | undefined => {
    if (hidden[edge]) return { pieces: [] };
    const pos = graph.edgeAttribute(edge, "pos");
    if (!pos?.trim()) return undefined;
    const pieces = pos.split(";").filter((piece) => piece.trim()).map(readSpline);
    if (!pieces.every((piece) => piece !== undefined)) {
      const form = "1 + 3n points x,y, after any arrow tips s,x,y and e,x,y";
      throw badPos(graph, graph.edges.find(edge, "pos")!, `an edge's pos is ${form}`);
    }
    const atCluster = graph.edgeAttribute(edge, "lhead") || graph.edgeAttribute(edge, "ltail");
    return { pieces, cutShort: merges || Boolean(atCluster) };
  };
  return { ...nodePositions(graph), tails, heads, route };
}

export function nodePositions(graph: DotGraph): Pick<Drawing, "x" | "y"> {
  return graph.positions ??= readPositions(graph);
}

function readPositions(graph: DotGraph): Pick<Drawing, "x" | "y"> {
  const x = new Float64Array(graph.nodeNames.length).fill(NaN), y = x.slice();
  for (let node = 0; node < x.length; node++) {
    const at = graph.nodes.find(node, "pos"), pos = graph.read(at);
    if (!pos) continue;
    const match = POSITION.exec(pos);
    if (!match || !isCoordinate(x[node] = +match[1]) || !isCoordinate(y[node] = +match[2])) {
      const form = 'two numbers within ±1e12, such as "27,90.5"';
      throw badPos(graph, at!, `the pos of node ${shown(graph.nodeNames[node])} must be ${form}`);
    }
  }
  return { x, y };
}

/** 1 for each edge that cannot be seen. `concentrate` leaves those that it merges without a route. */
export function hiddenEdges(graph: DotGraph): Uint8Array {
  const hidden = new Uint8Array(graph.tails.length);
  const routed = (edge: number): boolean => Boolean(graph.edgeAttribute(edge, "pos"));
  const merged = isConcentrated(graph) && hidden.some((_, edge) => routed(edge));
  return hidden.map((_, edge) => Number(isInvisible(graph, edge) || (merged && !routed(edge))));
}

function isConcentrated(graph: DotGraph): boolean {
  return /^(true|yes|0*[1-9]\d*)$/i.test(graph.graphAttribute("concentrate") ?? "");
}

function readSpline(text: string): number[] | undefined {
  const controls: number[] = [], tips: Record<string, number[]> = {};
  let end = CONTROL.lastIndex = 0;
  for (let match; (match = CONTROL.exec(text)); end = CONTROL.lastIndex) {
    const x = +match[2], y = +match[3];
    if (!isCoordinate(x) || !isCoordinate(y)) return undefined;
    if (match[1]) tips[match[1]] = [x, y];
    else controls.push(x, y);
  }
  if (text.slice(end).trim() || controls.length % 6 !== 2) return undefined;
  return flatten(controls, tips.s, tips.e);
}

function badPos(graph: DotGraph, assignment: number, rule: string): ClarifyError {
  const place = graph.assignments.places.data[2 * assignment];
  return errorAt(graph.text, place, `${rule}, not ${shown(graph.read(assignment))}`);
}
