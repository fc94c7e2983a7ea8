import type { Cell, Point } from "./space.ts";

/** One step of Algorithm 2. */
export interface CellEvent {
  /**
   * - `visit`: the cell was measured. It joins the queue, unless `prune` follows at once.
   * - `prune`: its bound is below the best value, so nothing in it can win.
   * - `split`: it left the queue, and its children are visited next.
   * - `leaf`: it left the queue, too small to split.
   */
  type: "visit" | "prune" | "split" | "leaf";
  cell: Cell;
  /** The weighted distance from the cell's centre to the nearest neighbour. */
  value: number;
  /** No point of the cell has a higher value. */
  bound: number;
  /** The cell's turn in the queue: the lowest leaves first. */
  priority: number;
  /** The best point so far. */
  best: Point;
  /** The value of `best`. */
  bestValue: number;
}

/** The state of one connected component after a sweep. Sweep 0 is the start. */
export interface SweepEvent {
  type: "sweep";
  sweep: number;
  /** The component's nodes, numbered as in the whole graph. */
  nodes: number[];
  /** The position of each of `nodes`. */
  points: Point[];
  /** The least weighted distance between two neighbours: the paper's mindist. */
  least: number;
  /** The sum of each node's weighted distance to its nearest neighbour: the paper's sumdist. */
  sum: number;
}

/** Something that the search did. */
export type SearchEvent = CellEvent | SweepEvent;

/** Watches a search without changing its result. */
export type Observer = (event: SearchEvent) => void;
