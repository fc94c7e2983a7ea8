// The figures of Hu and Shi, arXiv:1409.0436. The authors' machine was a 2.3 GHz Core i7 laptop.

/** Table 1. CPU times are in seconds, and the whole includes the collision graph's. */
export const TABLE_1: Record<string, Record<string, number>> = Object.fromEntries(([
  ["ngk_4", 50, 100, 54, 0.6, 0, 122.69],
  ["NotreDame_yeast", 1458, 1948, 1685, 1.3, 0.2, 67.9],
  ["GD00_c", 638, 1020, 1847, 1.7, 0.1, 64.32],
  ["Erdos971", 429, 1312, 4427, 2.1, 0.1, 59.3],
  ["Harvard500", 500, 2043, 11972, 2.3, 0.3, 35],
  ["extr1", 5670, 11405, 34696, 14.5, 7.9, 47.1],
] as const).map(([graph, nodes, edges, collisions, seconds, collisionSeconds, cdiff]) => [graph, {
  publishedNodes: nodes,
  publishedEdges: edges,
  publishedCollisions: collisions,
  publishedSeconds: seconds,
  publishedCollisionSeconds: collisionSeconds,
  publishedCdiff: cdiff,
}]));

/** Section 4.1: the points of Lab, at unit steps, that RGB can show. */
export const GAMUT_POINTS = 826_816;

/** The table of ε, which is in a comment of the paper's LaTeX source. */
export const EPSILON_TABLE = [
  { epsilon: 1e-1, publishedCdiff: 0.866, publishedSeconds: 0.02 },
  { epsilon: 1e-2, publishedCdiff: 0.974, publishedSeconds: 0.05 },
  { epsilon: 1e-3, publishedCdiff: 0.988, publishedSeconds: 0.09 },
  { epsilon: 1e-4, publishedCdiff: 0.99, publishedSeconds: 0.23 },
  { epsilon: 1e-5, publishedCdiff: 0.99, publishedSeconds: 0.43 },
];

/** Seconds for Jianu et al.'s own code and for CLARIFY, from another comment of the source. */
export const JRFL_TIMES: Record<string, readonly [number, number]> = {
  ngk_4: [1.8, 0.6],
  NotreDame_yeast: [25, 1.1],
  GD00_c: [11, 1],
  Erdos971: [15, 1.4],
  Harvard500: [30, 4],
};
