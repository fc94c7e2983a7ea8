import { join } from "node:path";
import { findCollisions } from "../../lib/collisions/find.ts";
import { epsilonPlot, type Row } from "../../lib/plots/bench.ts";
import { randomIndex, seededRandom } from "../../lib/random.ts";
import { type ConflictGraph, score } from "../../lib/search/graph.ts";
import type { Observer } from "../../lib/search/observer.ts";
import { search } from "../../lib/search/search.ts";
import { boxSpace } from "../../lib/spaces/box.ts";
import type { Point } from "../../lib/spaces/space.ts";
import { ClarifyError } from "../../lib/errors.ts";
import { ROOT } from "../data/store.ts";
import { type Bench, claim, numbersOf, type Outcome } from "./experiment.ts";
import { positioned, readDrawing } from "./layouts.ts";
import { EPSILON_TABLE } from "./published.ts";
import { cpuTimed, linearity, median, seedsUpTo } from "./statistics.ts";
import { type Column, fixed, numberColumn, wordColumn } from "./table.ts";

const SIDE = 0.7, CUBE = boxSpace([0, 0, 0], [SIDE, SIDE, SIDE]);
const NODES = 20, EDGES = 100, STARTS = 10;
/** Counting stops here: where colours creep for hundreds of sweeps, it would take minutes. */
const MOST_CELLS = 1e7;
const LINEAR = 0.9;

export async function epsilon(bench: Bench): Promise<Outcome> {
  const second = await fourColorDrawing();
  const drawings = {
    random20: findCollisions(readDrawing(join(ROOT, "data", "random20.gv"))),
    second: second.graph,
  };
  const tables = Object.entries(drawings).map(([drawing, graph]) =>
    EPSILON_TABLE.slice(0, bench.quick ? 3 : undefined).map((published): Row => {
      bench.show(`${drawing}, ε = ${published.epsilon}`);
      return { drawing, ...published, ...measure(graph, published.epsilon, bench) };
    })
  );
  const rows = tables.flat();
  return {
    title: "The effect of ε in the RGB cube, best of ten starts",
    columns: [
      wordColumn("Drawing", "drawing"),
      numberColumn("ω", "clique"),
      { heading: "ε", text: (row) => Number(row.epsilon).toExponential() },
      numberColumn("cdiff, published", "publishedCdiff", 3),
      numberColumn("cdiff, ours", "cdiff", 3),
      numberColumn("CPU s, published", "publishedSeconds", 2),
      numberColumn("CPU s, ours", "seconds", 3),
      countColumn("First start, sweeps", "sweeps"),
      countColumn("First start, cells", "cells"),
      numberColumn("Cells, per search", "cellsPerSearch"),
    ],
    rows,
    notes: [
      `Both drawings are random graphs of ${NODES} nodes and ${EDGES} edges. random20 is ` +
      "data/random20.gv under C1 to C4. The second, with C3 off, is the first seeded graph whose " +
      `sfdp layout needs at most four colours (seed ${second.seed}). The authors' is not published.`,
      "Times are for the ten starts, without the collision graph. Sweeps and cells visited are " +
      "counted in a separate run of the first start, by Algorithm 2 as published; a search is one " +
      "call of it.",
      `Almost linear means that a straight line in log(1/ε) fits with an R² of ${LINEAR} or more.`,
      ...tables.map(verdicts),
    ],
    seeds: seedsUpTo(STARTS),
    plot: epsilonPlot(rows),
  };
}

function measure(graph: ConflictGraph, accuracy: number, bench: Bench): Row {
  const run = () =>
    cpuTimed(() => search(graph, CUBE, { method: "paper", accuracy, starts: STARTS }));
  const runs = [run()];
  while (runs.length < (bench.quick ? 1 : 5) && runs.length * runs[0].seconds < 2) runs.push(run());
  const { points, clique } = runs[0].result;
  return {
    clique,
    cdiff: score(graph, CUBE, points as Point[]).least,
    seconds: median(runs.map(({ seconds }) => seconds)),
    ...countCells(graph, accuracy),
  };
}

/** What Algorithm 2, as published, does in the first start. */
function countCells(graph: ConflictGraph, accuracy: number): Row {
  const enough = new Error();
  let cells = 0, searches = 0, sweeps = 0;
  const observer: Observer = (event) => {
    if (event.type === "sweep") sweeps = Math.max(sweeps, event.sweep);
    if (event.type !== "visit") return;
    if (event.cell.depth === 0) searches++;
    if (++cells === MOST_CELLS) throw enough;
  };
  try {
    search(graph, CUBE, { method: "paper", accuracy, observer });
  } catch (error) {
    if (error !== enough) throw error;
  }
  return { sweeps, cells, cellsPerSearch: cells / searches };
}

/** A count that may have been cut short. */
function countColumn(heading: string, key: string): Column {
  const text = (row: Row): string =>
    `${row.cells === MOST_CELLS ? "≥" : ""}${fixed(Number(row[key]))}`;
  return { heading, text };
}

/** Four colours fit on alternate corners of the cube, further apart than its side. Five do not. */
async function fourColorDrawing(): Promise<{ graph: ConflictGraph; seed: number }> {
  for (const seed of seedsUpTo(100)) {
    const random = seededRandom(seed), pairs = new Set<number>();
    while (pairs.size < EDGES) {
      const [a, b] = [randomIndex(random, NODES), randomIndex(random, NODES)];
      if (a < b) pairs.add(a * NODES + b);
    }
    const drawing = await positioned({
      names: seedsUpTo(NODES).map(String),
      tails: Int32Array.from(pairs, (pair) => Math.floor(pair / NODES)),
      heads: Int32Array.from(pairs, (pair) => pair % NODES),
    }, "sfdp");
    const graph = findCollisions(drawing, { shareEndpoint: true });
    const { least } = score(graph, CUBE, search(graph, CUBE, {}).points as Point[]);
    if (least > 1.3 * SIDE) return { graph, seed };
  }
  throw new ClarifyError("none of 100 random drawings could be coloured with four colours");
}

function verdicts(rows: Row[]): string {
  const { drawing, clique } = rows[0];
  const [epsilons, cdiffs] = [numbersOf(rows, "epsilon"), numbersOf(rows, "cdiff")];
  const equal = rows.filter((row, at) =>
    fixed(cdiffs[at], 3) === fixed(Number(row.publishedCdiff), 3)
  );
  const small = cdiffs.slice(1)
    .filter((cdiff, at) => Math.abs(cdiff - cdiffs[at]) <= Math.sqrt(3) * epsilons[at]);
  const logs = epsilons.map((epsilon) => -Math.log10(epsilon));
  const [time, cells] = ["seconds", "cellsPerSearch"].map((key) => {
    const values = numbersOf(rows, key), fit = linearity(logs, values);
    return { fit, text: `${fixed(values.at(-1)! / values[0], 1)} times (R² = ${fixed(fit, 2)})` };
  });
  return [
    `${drawing}: cdiff equals the published value at ${equal.length} of ${rows.length} values of ε` +
    (Number(clique) > 4 ? `, as the drawing needs ${clique} colours or more.` : "."),
    `From ε to ε/10 it changes by at most √3·ε in ${small.length} of ${rows.length - 1} steps.`,
    claim("Time is almost linear in log(1/ε)", time.fit >= LINEAR),
    `From the first ε to the last, time grows ${time.text} and cells per search ${cells.text}.`,
  ].join(" ");
}
