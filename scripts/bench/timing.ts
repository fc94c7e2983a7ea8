import { timingPlot } from "../../lib/plots/bench.ts";
import { type Bench, claim, numbersOf, type Outcome, ratiosOf, span } from "./experiment.ts";
import { median } from "./statistics.ts";
import { fixed, numberColumn, patternColumn } from "./table.ts";
import { GRAPH_COLUMNS, sizesNote, tableOne } from "./table_one.ts";

export async function timing(bench: Bench): Promise<Outcome> {
  const { rows, seeds } = await tableOne(bench);
  const notes = [
    sizesNote(rows),
    "Times are median CPU seconds of all threads, with the collision graph's part in brackets. Layout, reading " +
    "and writing are left out. Our layouts and machine are not the authors', so |E_c| and the " +
    "times differ from theirs, and a difference is no win.",
    "Wide C4 counts close edges as parallel below 15 degrees, as edgepaint does; the paper says 1.",
  ];
  const small = rows.filter(({ edges }) => edges && Number(edges) < 5000);
  if (small.length) {
    const shares = ratiosOf(rows, "collisionSeconds", "paperSeconds").map((share) => 100 * share);
    const longest = Math.max(...numbersOf(small, "paperSeconds"));
    const published = Math.max(...numbersOf(small, "publishedSeconds"));
    const overRgb = ratiosOf(rows, "paperSeconds", "rgbSeconds");
    const alike = Math.abs(Math.log2(median(overRgb))) <= 1;
    notes.push(
      `${claim("Quick on graphs of a few thousand edges", longest < 2 * published)} The paper's ` +
        `method took at most ${fixed(longest, 2)} s on them; the test is twice the longest ` +
        "published time.",
      `${
        claim("Colouring takes most of the time", Math.max(...shares) < 50)
      } The collision graph ` +
        `took ${span(shares)}% of it, with a spatial index where the authors tested all pairs.`,
      `${claim("Sampled Lab costs about as much as RGB", alike)} It took ${span(overRgb, 1)} ` +
        "times as long; the test is a median within a factor of two.",
    );
  }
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
    seeds,
    plot: timingPlot(rows),
  };
}
