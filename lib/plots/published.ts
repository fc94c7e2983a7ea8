/** Two more of the paper's columns, each beside ours. Both take the `rows` of a recorded result. */
import type { Row } from "./bench.ts";
import { dotPlot } from "./bench_marks.ts";
import type { Plot } from "./render.ts";

function beside(rows: readonly Row[], published: string, ours: string): Row[] {
  return rows.flatMap((row) => [
    { at: row.graph, series: "published", value: row[published] },
    { at: row.graph, series: "ours", value: row[ours] },
  ]);
}

/** The number of collisions in each graph's drawing. */
export function collisionsPlot(rows: readonly Row[]): Plot {
  return dotPlot(beside(rows, "publishedCollisions", "collisions"), {
    title: "Collisions",
    subtitle: "The same graphs, in different layouts",
    value: "pairs of edges that collide",
    log: true,
  });
}

/** How many times faster the paper's method is than that of Jianu et al. */
export function speedupPlot(rows: readonly Row[]): Plot {
  return dotPlot(beside(rows, "publishedSpeedup", "speedup"), {
    title: "The paper's method against JRFL",
    subtitle: "Published: against the original code. Ours: against a reconstruction",
    value: "times faster",
  });
}
