import { nodePositions } from "../../dot/geometry.ts";
import type { DotGraph } from "../../dot/graph.ts";

interface Spline {
  controls: number[];
  start?: number[];
  end?: number[];
}

export function splinesOf(graph: DotGraph, edge: number): Spline[] | undefined {
  const pos = graph.edgeAttribute(edge, "pos");
  if (!pos?.trim()) return undefined;
  return pos.split(";").filter((piece) => piece.trim()).map((piece) => {
    const spline: Spline = { controls: [] };
    for (const word of piece.trim().split(/\s+/)) {
      const parts = word.split(",");
      if (parts[0] === "s") spline.start = [+parts[1], +parts[2]];
      else if (parts[0] === "e") spline.end = [+parts[1], +parts[2]];
      else spline.controls.push(+parts[0], +parts[1]);
    }
    return spline;
  });
}

export function pointsPerUnit(graph: DotGraph): number {
  const routed = graph.tails.some((_, edge) => graph.edgeAttribute(edge, "pos"));
  const { x, y } = nodePositions(graph);
  const isSmall = (values: Float64Array): boolean => values.every((v) => Math.abs(v) <= 36);
  return !routed && isSmall(x) && isSmall(y) ? 72 : 1;
}
