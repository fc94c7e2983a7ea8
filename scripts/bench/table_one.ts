// Measures the paper's Table 1 again. `timing` and `cdiff` each show a part of these rows.
import { findCollisions } from "../../lib/collisions/find.ts";
import { ClarifyError } from "../../lib/model/errors.ts";
import type { ColorOptions } from "../../lib/model/options/all.ts";
import { paint } from "../../lib/paint/paint.ts";
import type { Row } from "../../lib/plots/bench_marks.ts";
import { type Bench, orMissing } from "./experiment.ts";
import { layoutOf } from "./layouts.ts";
import { TABLE_1 } from "./published.ts";
import { cpuTimed, median, seedsUpTo } from "./statistics.ts";
import { type Column, numberColumn, wordColumn } from "./table.ts";

/** A graph with more edges than this gets fewer seeds. */
const LARGE = 5000;

export const GRAPH_COLUMNS: Column[] = [
  wordColumn("Graph", "graph"),
  numberColumn("|V|", "nodes"),
  numberColumn("|E|", "edges"),
  numberColumn("|E_c|, published", "publishedCollisions"),
  numberColumn("|E_c|, ours", "collisions"),
];

const measured = new WeakMap<Bench, { rows: Row[]; failures: string[] }>();

/** The rows of the paper's six graphs and, in a full run, of hydr1. They are measured once a run. */
export async function tableOne(bench: Bench): Promise<{ rows: Row[]; seeds: number[] }> {
  const seeds = seedsUpTo(bench.quick ? 2 : 10);
  if (!measured.has(bench)) {
    const rows: Row[] = [], failures: string[] = [];
    const noting = { ...bench, fail: (message: string) => failures.push(message) };
    for (const graph of [...Object.keys(TABLE_1), ...bench.quick ? [] : ["hydr1"]]) {
      const ours = await orMissing(noting, () => measureGraph(graph, seeds, bench));
      rows.push({ graph, ...TABLE_1[graph], ...ours });
    }
    measured.set(bench, { rows, failures });
  }
  const { rows, failures } = measured.get(bench)!;
  for (const message of failures) bench.fail(message);
  return { rows, seeds };
}

async function measureGraph(name: string, allSeeds: number[], bench: Bench): Promise<Row> {
  const { graph } = await layoutOf(name, bench);
  const [nodes, edges] = [graph.names.length, graph.tails.length], published = TABLE_1[name];
  if (published && (nodes !== published.publishedNodes || edges !== published.publishedEdges)) {
    throw new ClarifyError(`${name} has ${nodes} nodes and ${edges} edges, unlike the paper's`);
  }
  const seeds = edges > LARGE ? allSeeds.slice(0, Math.ceil(allSeeds.length / 4)) : allSeeds;
  const runs = (seeds: number[], options: ColorOptions) =>
    seeds.map((seed) => {
      bench.show(`${name}, ${options.method} method, seed ${seed} of ${seeds.length}`);
      const found = cpuTimed(() => findCollisions(graph));
      const { result, seconds } = cpuTimed(() => paint(found.result, { ...options, seed }));
      return { ...result.report, finding: found.seconds, whole: found.seconds + seconds };
    });
  const paper = runs(seeds, { method: "paper" });
  const clique = runs(seeds.slice(0, 3), { method: "clique" });
  const rgb = runs(seeds.slice(0, edges > LARGE ? 1 : 3), { method: "paper", colorScheme: "rgb" });
  const cdiffs = paper.map(({ cdiff }) => cdiff!);
  return {
    nodes,
    edges,
    collisions: clique[0].collisions,
    wideCollisions: findCollisions(graph, { parallelAngle: 15 }).neighbors.length / 2,
    seeds: seeds.length,
    collisionSeconds: median([...paper, ...clique].map(({ finding }) => finding)),
    paperSeconds: median(paper.map(({ whole }) => whole)),
    rgbSeconds: median(rgb.map(({ whole }) => whole)),
    cliqueSeconds: median(clique.map(({ whole }) => whole)),
    paperCdiff: median(cdiffs),
    paperLeast: Math.min(...cdiffs),
    paperMost: Math.max(...cdiffs),
    cliqueCdiff: median(clique.map(({ cdiff }) => cdiff!)),
    clique: clique[0].clique,
    bestKnown: clique[0].bestKnown,
  };
}

/** Says that the sizes agree. A graph whose sizes do not has no measurements. */
export function sizesNote(rows: readonly Row[]): string {
  const checked = rows.filter((row) => row.publishedNodes && !row.missing).length;
  return `|V| and |E| were checked, and equal the paper's, on ${checked} of its six graphs.`;
}
