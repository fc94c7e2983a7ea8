import { Growable } from "../model/growable.ts";
import type { Pins } from "../model/components.ts";
import { type ConflictGraph, forEachPair, graphFromPairs } from "../model/conflict_graph.ts";
import type { Point } from "../model/space.ts";

/** What ties the colours of a graph's nodes, beyond its pairs. */
export interface Ties {
  /** Nodes with the same number here share a colour. */
  groups?: Int32Array;
  /** The nodes that keep their own colours, one or several each. */
  own?: ReadonlyMap<number, readonly string[]>;
}

/**
 * The graph to search when there are ties: one node for each group, and one pinned node for each
 * colour that is kept. `nodeOf` gives each free node's place in it, and −1 for the others.
 */
export function mergeTies(
  graph: ConflictGraph,
  { groups, own }: Ties,
  locate: (color: string) => Point,
): { graph: ConflictGraph; nodeOf?: Int32Array; pins?: Pins } {
  if (!groups && !own?.size) return { graph };
  const pins: (Point | undefined)[] = [], ofGroup = new Map<number, number>();
  const located = new Map<string, Point>();
  const standIns = Array.from({ length: graph.size }, (_, node): number[] => {
    const kept = own?.get(node), group = groups?.[node] ?? node;
    if (!kept) {
      return [ofGroup.get(group) ?? ofGroup.set(group, pins.push(undefined) - 1).get(group)!];
    }
    return kept.map((color) =>
      pins.push(located.get(color) ?? located.set(color, locate(color)).get(color)) - 1
    );
  });
  const pairs = new Growable(Int32Array), seen = new Set<number>();
  forEachPair(graph, (a, b) => {
    for (const u of standIns[a]) {
      for (const v of standIns[b]) {
        const key = Math.min(u, v) * pins.length + Math.max(u, v);
        if (u === v || seen.has(key)) continue;
        if (groups) seen.add(key);
        pairs.push(u);
        pairs.push(v);
      }
    }
  });
  return {
    graph: graphFromPairs(pins.length, pairs.view()),
    nodeOf: Int32Array.from(standIns, (nodes, node) => own?.has(node) ? -1 : nodes[0]),
    pins: own?.size ? pins : undefined,
  };
}
