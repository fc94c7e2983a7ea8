import { hexToLab } from "../color/convert.ts";
import type { Report } from "../report.ts";
import { type ConflictGraph, forEachPair } from "../search/graph.ts";
import { distance, type Point } from "../spaces/space.ts";

export type Figures = Pick<Report, "cdiff" | "meanCdiff" | "alike">;

/**
 * Scores colours as they are written: by CIE76, unless `locate` gives other coordinates. A node may
 * have a list of colours, and is then as near to another as its nearest is.
 */
export function measure(
  graph: ConflictGraph,
  colors: readonly (string | readonly string[])[],
  locate: (color: string) => Point = hexToLab,
  dimensions = 3,
): Figures {
  const located = new Map<string | readonly string[], Point[]>();
  const points = colors.map((color) =>
    located.get(color) ?? located.set(color, [color].flat().map((one) => locate(one))).get(color)!
  );
  const nearest = new Float64Array(graph.size).fill(Infinity);
  let alike = 0;
  forEachPair(graph, (a, b, weight) => {
    let apart = Infinity;
    for (const p of points[a]) {
      for (const q of points[b]) apart = Math.min(apart, weight * distance(p, q, dimensions));
    }
    if (apart === 0) alike++;
    nearest[a] = Math.min(nearest[a], apart);
    nearest[b] = Math.min(nearest[b], apart);
  });
  const values = nearest.filter((apart) => apart < Infinity);
  if (!values.length) return { cdiff: null, meanCdiff: null, alike };
  return {
    cdiff: values.reduce((a, b) => Math.min(a, b)),
    meanCdiff: values.reduce((a, b) => a + b) / values.length,
    alike,
  };
}
