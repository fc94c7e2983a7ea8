import { timingPlot } from "../../lib/plots/bench.ts";
import type { Row } from "../../lib/plots/bench_marks.ts";
import { type Bench, numbersOf, type Outcome, ratiosOf, span } from "./experiment.ts";
import { median } from "./statistics.ts";
import { type Claim, fixed, numberColumn, patternColumn } from "./table.ts";
import { GRAPH_COLUMNS, sizesNote, tableOne } from "./table_one.ts";

export async function timing(bench: Bench): Promise<Outcome> {
  const { rows, seeds } = await tableOne(bench);
  const notes = [
    sizesNote(rows),
    "Times are median CPU seconds of all threads, with the collision graph's part in brackets. " +
    "Layout, reading and writing are left out. Our layouts and machine are not the authors', so " +
    "|E_c| and the times differ from theirs, and a difference is no win.",
    "Wide C4 counts close edges as parallel below 15 degrees, as edgepaint does; the paper says 1.",
  ];
  return {
    title: "CPU time on the paper's graphs",
    columns: [
      ...GRAPH_COLUMNS,
      numberColumn("|E_c|, wide C4", "wideCollisions"),
      patternColumn("CPU s, published", "{publishedSeconds} ({publishedCollisionSeconds})", 1),
      patternColumn("CPU s, paper's method", "{paperSeconds} ({collisionSeconds})", 3),
      numberColumn("CPU s, clique method", "cliqueSeconds", 3),
    ],
    rows,
    notes,
    claims: claims(rows),
    seeds,
    plot: timingPlot(rows),
  };
}

function claims(rows: readonly Row[]): Claim[] {
  const small = rows.filter(({ edges }) => edges && Number(edges) < 5000);
  if (!small.length) return [];
  const [longest, published] = ["paperSeconds", "publishedSeconds"]
    .map((key) => Math.max(...numbersOf(small, key)));
  const shares = ratiosOf(rows, "collisionSeconds", "paperSeconds").map((share) => 100 * share);
  const overRgb = ratiosOf(rows, "paperSeconds", "rgbSeconds");
  return [{
    claim: "It is quick on graphs of a few thousand edges",
    reproduced: longest < 2 * published,
    evidence: `The paper's method took at most ${fixed(longest, 2)} s on them; the test is twice ` +
      "the longest published time.",
  }, {
    claim: "Colouring takes most of the time",
    reproduced: Math.max(...shares) < 50,
    evidence: `The collision graph took ${span(shares)}% of it, with a spatial index where the ` +
      "authors tested all pairs.",
  }, {
    claim: "Sampled Lab and RGB take about the same time",
    reproduced: Math.abs(Math.log2(median(overRgb))) <= 1,
    evidence: `Lab took ${span(overRgb, 2)} times as long as RGB; the test is a median within a ` +
      "factor of two, either way.",
  }];
}
