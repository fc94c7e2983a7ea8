import { join } from "node:path";
import { findCollisions } from "../../lib/collisions/find.ts";
import type { SearchOptions } from "../../lib/model/options/all.ts";
import { epsilonPlot } from "../../lib/plots/bench.ts";
import type { Row } from "../../lib/plots/bench_marks.ts";
import { randomIndex, seededRandom } from "../../lib/model/random.ts";
import { type ConflictGraph, score } from "../../lib/model/conflict_graph.ts";
import type { Observer } from "../../lib/model/observer.ts";
import { search } from "../../lib/search/search.ts";
import { boxSpace } from "../../lib/spaces/box.ts";
import type { Point } from "../../lib/model/space.ts";
import { ClarifyError } from "../../lib/model/errors.ts";
import { ROOT } from "../system/project.ts";
import { type Bench, numbersOf, type Outcome } from "./experiment.ts";
import { positioned, readDrawing } from "./layouts.ts";
import { EPSILON_TABLE } from "./published.ts";
import { cpuTimed, linearity, median, seedsUpTo } from "./statistics.ts";
import { type Claim, type Column, fixed, numberColumn, wordColumn } from "./table.ts";

const SIDE = 0.7, CUBE = boxSpace([0, 0, 0], [SIDE, SIDE, SIDE]);
const NODES = 20, EDGES = 100, STARTS = 10, CANDIDATES = 10;
/** Counting stops here: where colours creep for hundreds of sweeps, it would take minutes. */
const MOST_CELLS = 1e7;
/** Four colours fit on alternate corners of the cube, this far apart or more. Five do not. */
const FOUR_COLORS = 1.3 * SIDE;

export async function epsilon(bench: Bench): Promise<Outcome> {
  const { graph, seed, fit, reach } = await secondDrawing(bench);
  const drawings = {
    random20: findCollisions(readDrawing(join(ROOT, "data", "random20.gv"))),
    [`seed ${seed}`]: graph,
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
      `Both drawings are random graphs of ${NODES} nodes and ${EDGES} edges, laid out by sfdp; the ` +
      "authors' is not published. random20 is data/random20.gv under C1 to C4.",
      `The second is chosen to show the published values. Of ${CANDIDATES} seeded drawings with C3 ` +
      `off, ${fit} need at most four colours. On ${reach} of those, ten starts reach the published ` +
      "cdiff at ε = 0.01, and this is the first; on the rest they stop at a local optimum.",
      "Times are for the ten starts, without the collision graph. Sweeps and cells visited are " +
      "counted in a separate run of the first start, by Algorithm 2 as published; a search is one " +
      "call of it.",
    ],
    // Three values of ε are too few to tell a line from a curve.
    claims: bench.quick ? [] : claims(tables),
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

/** A random graph, as sfdp draws it, with C3 off. */
async function seededDrawing(seed: number): Promise<ConflictGraph> {
  const random = seededRandom(seed), pairs = new Set<number>();
  while (pairs.size < EDGES) {
    const [a, b] = [randomIndex(random, NODES), randomIndex(random, NODES)];
    if (a < b) pairs.add(a * NODES + b);
  }
  const drawing = await positioned({
    names: seedsUpTo(NODES).map(String),
    tails: Int32Array.from(pairs, (pair) => Math.floor(pair / NODES)),
    heads: Int32Array.from(pairs, (pair) => pair % NODES),
  });
  return findCollisions(drawing, { shareEndpoint: true });
}

/**
 * The first candidate that shows the published cdiff at the default ε, or failing that the first
 * that needs at most four colours. `fit` counts the latter kind, and `reach` the former.
 */
async function secondDrawing(
  bench: Bench,
): Promise<{ graph: ConflictGraph; seed: number; fit: number; reach: number }> {
  const { epsilon: accuracy, publishedCdiff } = EPSILON_TABLE[1], fitting = [];
  for (const seed of seedsUpTo(CANDIDATES)) {
    bench.show(`drawing ${seed} of ${CANDIDATES}`);
    const graph = await seededDrawing(seed);
    const cdiff = (options: SearchOptions): number =>
      score(graph, CUBE, search(graph, CUBE, options).points as Point[]).least;
    if (cdiff({}) < FOUR_COLORS) continue;
    const reached = cdiff({ method: "paper", accuracy, starts: STARTS });
    fitting.push({ graph, seed, reaches: asPublished({ cdiff: reached, publishedCdiff }) });
  }
  if (!fitting.length) throw new ClarifyError("every random drawing needs five colours or more");
  const reaching = fitting.filter(({ reaches }) => reaches);
  return { ...reaching[0] ?? fitting[0], fit: fitting.length, reach: reaching.length };
}

function asPublished({ cdiff, publishedCdiff }: Row): boolean {
  return fixed(Number(cdiff), 3) === fixed(Number(publishedCdiff), 3);
}

/** `tables` holds the rows of each drawing. The chosen one is the last. */
function claims(tables: Row[][]): Claim[] {
  const chosen = tables.at(-1)!;
  const each = (text: (rows: Row[]) => string): string =>
    tables.map((rows) => `${text(rows)} on ${rows[0].drawing}`).join(" and ");
  const smallSteps = (rows: Row[]): number =>
    rows.slice(1).filter(({ cdiff }, at) =>
      Math.abs(Number(cdiff) - Number(rows[at].cdiff)) <=
        2 * Math.sqrt(3) * Number(rows[at].epsilon)
    ).length;
  const fit = (rows: Row[], key: string): number =>
    linearity(numbersOf(rows, "epsilon").map(Math.log10), numbersOf(rows, key));
  const growth = (key: string) => (rows: Row[]): string =>
    `${fixed(Number(rows.at(-1)![key]) / Number(rows[0][key]))} times ` +
    `(R² = ${fixed(fit(rows, key), 2)})`;
  const linear = (key: string): boolean =>
    tables.every((rows) => fit(rows, key) >= fit(rows, "publishedSeconds"));
  return [{
    claim: "The table's values of cdiff, on a drawing chosen for them",
    reproduced: chosen.every(asPublished),
    evidence: `Of ${chosen.length} values, ours equal ` +
      `${each((rows) => `${rows.filter(asPublished).length}`)}.`,
  }, {
    claim: "From ε to ε/10, cdiff changes by roughly √3·ε or less",
    reproduced: tables.every((rows) => smallSteps(rows) === rows.length - 1),
    evidence: `Of ${chosen.length - 1} steps, it is within twice that in ` +
      `${each((rows) => `${smallSteps(rows)}`)}. Another ε can lead to another local optimum.`,
  }, {
    claim: "Time is almost linear in log(1/ε)",
    reproduced: linear("seconds"),
    evidence:
      `From the first ε to the last it grows ${each(growth("seconds"))}. The test is that ` +
      "a straight line fits as well as it fits the published times, which grow " +
      `${growth("publishedSeconds")(chosen)}.`,
  }, {
    claim: "The cost of one search is almost linear in log(1/ε)",
    reproduced: linear("cellsPerSearch"),
    evidence: `Its cells grow ${each(growth("cellsPerSearch"))}; the test is the same.`,
  }];
}
