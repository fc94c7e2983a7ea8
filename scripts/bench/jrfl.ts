import { findCollisions } from "../../lib/collisions/find.ts";
import { measure } from "../../lib/paint/measure.ts";
import { paint } from "../../lib/paint/paint.ts";
import { jrflPlot } from "../../lib/plots/bench.ts";
import type { Row } from "../../lib/plots/bench_marks.ts";
import { type Bench, numbersOf, orMissing, type Outcome, span } from "./experiment.ts";
import { jrflColors, LIGHTNESS } from "./jrfl_method.ts";
import { layoutOf } from "./layouts.ts";
import { JRFL_TIMES } from "./published.ts";
import { cpuTimed, median, seedsUpTo } from "./statistics.ts";
import { type Claim, fixed, numberColumn, patternColumn, wordColumn } from "./table.ts";

export async function jrfl(bench: Bench): Promise<Outcome> {
  const seeds = seedsUpTo(bench.quick ? 1 : 3), rows: Row[] = [];
  const graphs = bench.quick ? ["ngk_4", "GD00_c"] : Object.keys(JRFL_TIMES);
  for (const graph of ["karate", ...graphs]) {
    const times = JRFL_TIMES[graph], publishedSpeedup = times ? times[0] / times[1] : null;
    const ours = await orMissing(bench, () => compare(graph, seeds, bench));
    rows.push({ graph, publishedSpeedup, ...ours });
  }
  const pair = (heading: string, key: string) =>
    patternColumn(`${heading}, cdiff (mean)`, `{${key}Cdiff} ({${key}MeanCdiff})`, 1);
  return {
    title: `Our reconstruction of Jianu et al. (JRFL) beside CLARIFY, all at L = ${LIGHTNESS}`,
    columns: [
      wordColumn("Graph", "graph"),
      pair("JRFL", "jrfl"),
      pair("Paper's method", "paper"),
      pair("Clique method", "clique"),
      numberColumn("CPU s, JRFL", "jrflSeconds", 3),
      numberColumn("CPU s, paper's", "paperSeconds", 3),
      numberColumn("Times faster, ours", "speedup", 1),
      numberColumn("Times faster, published", "publishedSpeedup", 1),
    ],
    rows,
    notes: [
      "JRFL here is written from the paper's description, and is not Jianu et al.'s code. Times " +
      "include the dual graph, and the mean is meanCdiff. Figures are " +
      (seeds.length > 1 ? `medians over ${seeds.length} seeds.` : "from one seed."),
    ],
    claims: claims(rows.filter((row) => !row.missing)),
    seeds,
    plot: jrflPlot(rows),
  };
}

async function compare(name: string, seeds: number[], bench: Bench): Promise<Row> {
  const { graph } = await layoutOf(name, bench), conflicts = findCollisions(graph);
  const clarify = (method: "paper" | "clique") => (seed: number): string[] =>
    paint(findCollisions(graph), { method, seed, lightness: LIGHTNESS }).colors;
  const methods = {
    jrfl: (seed: number) => jrflColors(graph, seed),
    paper: clarify("paper"),
    clique: clarify("clique"),
  };
  const row: Record<string, number> = { edges: graph.tails.length };
  for (const [key, color] of Object.entries(methods)) {
    const runs = seeds.map((seed) => {
      bench.show(`${name}, ${key}, seed ${seed} of ${seeds.length}`);
      const { result, seconds } = cpuTimed(() => color(seed));
      return { ...measure(conflicts, result), seconds };
    });
    row[`${key}Cdiff`] = median(runs.map(({ cdiff }) => cdiff!));
    row[`${key}MeanCdiff`] = median(runs.map(({ meanCdiff }) => meanCdiff!));
    row[`${key}Seconds`] = median(runs.map(({ seconds }) => seconds));
  }
  return { ...row, speedup: row.jrflSeconds / row.paperSeconds };
}

function claims(rows: Row[]): Claim[] {
  const speedups = numbersOf(rows.filter((row) => row.publishedSpeedup), "speedup");
  if (!speedups.length) return [];
  const [least, mean] = ["Cdiff", "MeanCdiff"]
    .map((key) => rows.filter((row) => row[`paper${key}`]! > row[`jrfl${key}`]!).length);
  const typical = median(speedups);
  return [{
    claim: "It is better than JRFL, as we reconstruct it",
    reproduced: least === rows.length,
    evidence: `The paper's method has the larger cdiff on ${least} of ${rows.length} graphs, and ` +
      `the larger meanCdiff on ${mean}.`,
  }, {
    claim: "It is about ten times faster than that on most graphs",
    reproduced: typical >= 7.5,
    evidence:
      "The test is a median nearer to ten than to five, on the graphs that the authors timed; it is " +
      `${fixed(typical, 1)}, and the range ${span(speedups, 1)}. This depends on how many rounds ` +
      "the reconstruction runs, so it says little about the original code.",
  }];
}
