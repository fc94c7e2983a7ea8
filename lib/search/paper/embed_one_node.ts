/** Algorithm 2 of the paper, EmbedOneNode: branch-and-bound over the cells of a space. */
import FlatQueue from "flatqueue";
import { type Cell, type ColorSpace, distance, type Point, resolution } from "../../model/space.ts";
import type { CellEvent } from "../../model/observer.ts";

/** A point to keep away from. A lower weight makes it count as nearer. */
export interface Neighbor {
  point: Point;
  weight: number;
}

/** An upper limit on the value of every point in a cell. */
export type Bound = (cell: Cell, neighbors: readonly Neighbor[], dimensions: number) => number;

export interface EmbedOptions {
  /** The paper's ε, relative to the side of the space. Default 0.01. */
  accuracy?: number;
  /** Which waiting cell is split next. Default `fifo`, the paper's. */
  order?: "fifo" | "best" | "depth";
  /** Default {@link weightedBound}. */
  bound?: Bound;
  observer?: (event: CellEvent) => void;
}

/** The weighted distance from a point to its nearest neighbour: what the search maximises. */
export function valueAt(point: Point, neighbors: readonly Neighbor[], dimensions: number): number {
  let least = Infinity;
  for (const { point: other, weight } of neighbors) {
    least = Math.min(least, weight * distance(point, other, dimensions));
  }
  return least;
}

/**
 * Every point of the cell is within `radius` of its centre, so by the triangle inequality it is at
 * most `radius` farther from each neighbour than the centre is.
 */
export const weightedBound: Bound = ({ center, radius }, neighbors, dimensions) => {
  let least = Infinity;
  for (const { point, weight } of neighbors) {
    least = Math.min(least, weight * (distance(center, point, dimensions) + radius));
  }
  return least;
};

/**
 * Line 10 as printed. It holds for weights of at most 1, which is all that the paper's experiments
 * use. It leaves the radius unweighted, so a larger weight can prune the optimum.
 */
export const publishedBound: Bound = ({ center, radius }, neighbors, dimensions) =>
  valueAt(center, neighbors, dimensions) + radius;

/**
 * Finds the member of a space that is farthest from its nearest neighbour, to within δ = √d·ε times
 * the side of the space and the largest weight.
 * @example
 * ```ts
 * import { ok } from "node:assert";
 * import { boxSpace } from "../../spaces/box.ts";
 * const { point } = embedOneNode(boxSpace([0], [1]), [{ point: [0.2], weight: 1 }]);
 * ok(point[0] > 0.99);
 * ```
 */
export function embedOneNode(
  space: ColorSpace,
  neighbors: readonly Neighbor[],
  { accuracy = 0.01, order = "fifo", bound: boundOf = weightedBound, observer }: EmbedOptions = {},
): { point: Point; value: number } {
  type Entry = Pick<CellEvent, "cell" | "value" | "bound" | "priority">;
  const queue = new FlatQueue<Entry>();
  const delta = resolution(space, accuracy);
  let best = space.root.center, bestValue = -Infinity, visited = 0;

  const tell = (type: CellEvent["type"], entry: Entry): void =>
    observer?.({ type, ...entry, best, bestValue });
  // The margin keeps a rounding error from pruning a cell that ties with the best.
  const hopeless = ({ bound }: Entry): boolean => bound < bestValue * (1 - 1e-12);

  function visit(cell: Cell): void {
    const value = valueAt(cell.center, neighbors, space.dimensions);
    const bound = boundOf(cell, neighbors, space.dimensions);
    const priority = { fifo: ++visited, depth: -visited, best: -bound }[order];
    const entry = { cell, value, bound, priority };
    if (value > bestValue) [best, bestValue] = [cell.center, value];
    tell("visit", entry);
    if (hopeless(entry)) tell("prune", entry);
    else queue.push(entry, priority);
  }

  visit(space.root);
  for (let entry = queue.pop(); entry; entry = queue.pop()) {
    if (hopeless(entry)) tell("prune", entry); // the best has risen since the cell was queued
    else if (entry.cell.radius < delta || !neighbors.length) tell("leaf", entry);
    else {
      tell("split", entry);
      space.split(entry.cell).forEach(visit);
    }
  }
  return { point: best, value: bestValue };
}
