import type { Observer, SweepEvent } from "../model/observer.ts";

/** Where one component stands after a sweep. Sweep 0 is the start. */
export interface Sweep {
  sweep: number;
  /** The least difference between two neighbours. */
  cdiff: number;
  /** The mean, over the nodes, of the difference to the nearest neighbour. */
  mean: number;
}

/** Lends an observer to a run, and returns the sweeps of the largest component that it saw. */
export function traceSweeps(run: (observer: Observer) => unknown): Sweep[] {
  let largest: SweepEvent[] = [];
  run((event) => {
    if (event.type !== "sweep") return;
    if (event.nodes.length > (largest[0]?.nodes.length ?? 0)) largest = [event];
    else if (event.nodes[0] === largest[0].nodes[0]) largest.push(event);
  });
  return largest.map(({ least, sum, nodes }, sweep) => {
    return { sweep, cdiff: least, mean: sum / nodes.length };
  });
}
