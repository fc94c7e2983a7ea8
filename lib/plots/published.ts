/** Two more of the paper's columns, each beside ours. Both take the `rows` of a recorded result. */
import { unfold } from "./bench.ts";
import { dotPlot, type Row } from "./bench_marks.ts";
import type { Plot } from "./render.ts";

/** The number of collisions in each graph's drawing. */
export function collisionsPlot(rows: readonly Row[]): Plot {
  return dotPlot(unfold(rows, "graph", { published: "publishedCollisions", ours: "collisions" }), {
    title: "Collisions",
    subtitle: "The same graphs, in different layouts",
    value: "pairs of edges that collide",
    log: true,
  });
}

/** How many times faster the paper's method is than that of Jianu et al. */
export function speedupPlot(rows: readonly Row[]): Plot {
  return dotPlot(unfold(rows, "graph", { published: "publishedSpeedup", ours: "speedup" }), {
    title: "The paper's method against JRFL",
    subtitle: "Published: against the original code. Ours: against a reconstruction",
    value: "times faster",
  });
}
