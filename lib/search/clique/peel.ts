import { type ConflictGraph, degree } from "../../model/conflict_graph.ts";

/** What removing a node of least degree, again and again, tells of a graph. */
export interface Peeling {
  /** The nodes in order of removal. */
  order: Int32Array;
  /** Each node's place in `order`. */
  rank: Int32Array;
  /** The largest k for which a node survives when all nodes of degree below k are peeled off. */
  core: Int32Array;
}

/** Peels a graph in time linear in its size, with the nodes kept sorted by remaining degree. */
export function peel(graph: ConflictGraph): Peeling {
  const { size, offsets, neighbors } = graph;
  const core = new Int32Array(size), order = new Int32Array(size), rank = new Int32Array(size);
  const ends = new Int32Array(size + 1); // where the nodes of each degree end in `order`
  for (let node = 0; node < size; node++) ends[(core[node] = degree(graph, node)) + 1]++;
  for (let d = 0; d < size; d++) ends[d + 1] += ends[d];
  for (let node = 0; node < size; node++) order[rank[node] = ends[core[node]]++] = node;

  let level = 0;
  for (let index = 0; index < size; index++) {
    const node = order[index];
    for (let at = offsets[node]; at < offsets[node + 1]; at++) {
      const neighbor = neighbors[at];
      if (rank[neighbor] < index) continue;
      // Swap it to the front of its group, which then becomes the end of the group below.
      const lower = --core[neighbor], front = Math.max(ends[lower], index + 1);
      order[rank[order[front]] = rank[neighbor]] = order[front];
      order[rank[neighbor] = front] = neighbor;
      ends[lower] = front + 1;
    }
    core[node] = level = Math.max(level, core[node]);
  }
  return { order, rank, core };
}
