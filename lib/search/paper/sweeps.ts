/** Algorithm 1 of the paper, CLARIFY, from line 4: move each node in turn, until that stops helping. */
import type { ColorSpace, Point } from "../../model/space.ts";
import { type ConflictGraph, isBetter, type Score, score } from "../../model/conflict_graph.ts";

/** Chooses a node's next point, given everyone's present ones: line 9. */
export type Embed = (node: number, points: readonly Point[]) => Point;

/** Sees the colouring after each sweep; sweep 0 is the start. */
export type AfterSweep = (sweep: number, points: readonly Point[], score: Score) => void;

/**
 * Improves a colouring sweep by sweep. Unlike the printed algorithm, it measures a colouring when
 * its sweep is over, and returns the best one and not the last.
 */
export function sweepUntilStuck(
  graph: ConflictGraph,
  space: ColorSpace,
  start: readonly Point[],
  embed: Embed,
  afterSweep?: AfterSweep,
): Point[] {
  const { size, offsets, neighbors } = graph;
  // A node whose neighbours have not moved would only be put back where it is.
  const stale = new Uint8Array(size).fill(1);
  let best = [...start], bestScore = score(graph, space, best);
  afterSweep?.(0, best, bestScore);

  for (let sweep = 1;; sweep++) {
    const points = [...best];
    for (let node = 0; node < size; node++) {
      if (!stale[node]) continue;
      stale[node] = 0;
      const point = embed(node, points);
      if (point === points[node]) continue;
      points[node] = point;
      for (let at = offsets[node]; at < offsets[node + 1]; at++) stale[neighbors[at]] = 1;
    }
    const reached = score(graph, space, points);
    afterSweep?.(sweep, points, reached);
    if (!isBetter(reached, bestScore)) return best;
    [best, bestScore] = [points, reached];
  }
}
