/** Algorithm 1 of the paper, CLARIFY, from line 4: move each node in turn, until that stops helping. */
import type { ColorSpace, Point } from "../../model/space.ts";
import {
  type ConflictGraph,
  isBetter,
  nearest,
  type Score,
  scoreOfGaps,
} from "../../model/conflict_graph.ts";

/** Chooses a node's next point: line 9. `gap` is how far it now is from its nearest neighbour. */
export type Embed = (node: number, points: readonly Point[], gap: number) => Point;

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
  const sweeper = new Sweeper(graph, space, start);
  let best = [...start], bestScore = sweeper.score();
  afterSweep?.(0, best, bestScore);

  for (let sweep = 1;; sweep++) {
    const hasMoved = sweeper.sweep(embed);
    const points = hasMoved ? [...sweeper.points] : best;
    const reached = hasMoved ? sweeper.score() : bestScore;
    afterSweep?.(sweep, points, reached);
    if (!isBetter(reached, bestScore)) return best;
    best = points;
    bestScore = reached;
  }
}

/** A colouring that changes. Only the nodes round a change are looked at again. */
class Sweeper {
  readonly points: Point[];
  /** 0 for a node whose neighbours have not moved, which would only be put back where it is. */
  private readonly stale: Uint8Array;
  /** Each node's distance to its nearest neighbour, or −1 where that must be measured again. */
  private readonly gaps: Float64Array;

  constructor(
    private readonly graph: ConflictGraph,
    private readonly space: ColorSpace,
    start: readonly Point[],
  ) {
    this.points = [...start];
    this.stale = new Uint8Array(graph.size).fill(1);
    this.gaps = new Float64Array(graph.size).fill(-1);
  }

  /** Offers each node a move, and returns whether any took it. */
  sweep(embed: Embed): boolean {
    const { points, stale, gaps } = this, { size, offsets, neighbors } = this.graph;
    let hasMoved = false;
    for (let node = 0; node < size; node++) {
      if (!stale[node]) continue;
      stale[node] = 0;
      const point = embed(node, points, this.gapOf(node));
      if (point === points[node]) continue;
      points[node] = point;
      hasMoved = true;
      gaps[node] = -1;
      for (let at = offsets[node]; at < offsets[node + 1]; at++) {
        stale[neighbors[at]] = 1;
        gaps[neighbors[at]] = -1;
      }
    }
    return hasMoved;
  }

  score(): Score {
    return scoreOfGaps(this.graph, (node) => this.gapOf(node));
  }

  private gapOf(node: number): number {
    if (this.gaps[node] < 0) this.gaps[node] = nearest(this.graph, this.space, this.points, node);
    return this.gaps[node];
  }
}
