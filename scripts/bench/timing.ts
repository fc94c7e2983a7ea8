// The paper's Table 1, and what its section 4.1 says of the time in Lab and in RGB.
import { timingPlot } from "../../lib/plots/bench.ts";
import type { Row } from "../../lib/plots/bench_marks.ts";
import { listed } from "../../lib/model/words.ts";
import { type Bench, numbersOf, type Outcome, percents, ratiosOf, span } from "./experiment.ts";
import {
  type Claim,
  type Column,
  fixed,
  numberColumn,
  patternColumn,
  reproducedIf,
  type Table,
  wordColumn,
} from "./table.ts";
import { papersGraphs, tableOne } from "./table_one.ts";

export async function timing(bench: Bench): Promise<Outcome> {
  const { rows, seeds } = await tableOne(bench);
  const added = rows.filter((row) => !row.publishedEdges).map(({ graph }) => String(graph));
  const compared = papersGraphs(rows);
  return {
    title: "The paper's Table 1, published beside ours",
    intro: [
      "|V| and |E| count a graph's nodes and edges, and |E_c| counts the pairs of edges that " +
      "collide. Times are CPU seconds, without layout, reading or writing, and the part spent on " +
      "finding the collisions stands in brackets. The paper ran one random start. Our figures are " +
      `medians over ${seeds.length} starts by the paper's method, or fewer on the largest graphs. ` +
      `The last rows, ${listed(added, "and")}, are not in the paper's table.`,
    ],
    columns: [
      wordColumn("Graph", "graph"),
      sizeColumn("|V|", "nodes", "publishedNodes"),
      sizeColumn("|E|", "edges", "publishedEdges"),
      numberColumn("|E_c|, published", "publishedCollisions"),
      numberColumn("|E_c|, ours", "collisions"),
      patternColumn("CPU s, published", "{publishedSeconds} ({publishedCollisionSeconds})", 1),
      patternColumn("CPU s, ours", "{paperSeconds} ({collisionSeconds})", 3),
      { heading: "cdiff, published", text: (row) => asPrinted(row.publishedCdiff) },
      numberColumn("cdiff, ours", "paperCdiff", 1),
    ],
    rows,
    notes: compared.length ? comparison(compared) : [],
    claims: claims(compared),
    more: [labAgainstRgb(rows.filter((row) => !row.missing))],
    seeds,
    plot: timingPlot(rows),
  };
}

/** The paper prints one decimal, or two. */
function asPrinted(cdiff: Row[string]): string | undefined {
  return cdiff?.toLocaleString("en-US", { minimumFractionDigits: 1 });
}

/** The published size where there is one. A graph of another size is never measured. */
function sizeColumn(heading: string, ours: string, published: string): Column {
  const { text } = numberColumn(heading, "size");
  return { heading, text: (row) => text({ size: row[published] ?? row[ours] }) };
}

function comparison(rows: readonly Row[]): string[] {
  const inside = rows.filter(({ publishedCdiff, paperLeast, paperMost }) =>
    paperLeast! <= publishedCdiff! && publishedCdiff! <= paperMost!
  );
  const added = ratiosOf(rows, "wideCollisions", "collisions").map((ratio) => ratio - 1);
  return [
    `We measured ${rows.length} of the paper's six graphs, and each has exactly the published ` +
    "numbers of nodes and edges. The other columns cannot agree exactly, because the authors' " +
    "layouts are not published and their machine was a 2.3 GHz Core i7 laptop. A better figure " +
    "in our columns therefore does not show a better program.",
    `Our cdiff is ${percents(ratiosOf(rows, "paperCdiff", "publishedCdiff"))} of the published ` +
    `one. On ${inside.length} of the ${rows.length} graphs, the published value lies between ` +
    "those of our worst and our best start. We count close edges as parallel below 1°, as the " +
    `paper says. The 15° that edgepaint uses would add ${percents(added)} to our |E_c|.`,
  ];
}

function claims(rows: readonly Row[]): Claim[] {
  const small = rows.filter(({ edges }) => Number(edges) < 5000);
  if (!small.length) return [];
  const longest = Math.max(...numbersOf(small, "paperSeconds"));
  const published = Math.max(...numbersOf(small, "publishedSeconds"));
  const shares = ratiosOf(rows, "collisionSeconds", "paperSeconds");
  return [{
    section: "4.4",
    claim: "The method is quick on graphs of a few thousand edges",
    verdict: reproducedIf(longest < 2 * published),
    evidence: `The slowest of those graphs took ${fixed(longest, 2)} s. We would accept up to ` +
      "twice the longest time that the paper gives for them.",
  }, {
    section: "4.4",
    claim: "Choosing the colours takes most of the time",
    verdict: reproducedIf(Math.max(...shares) < 0.5),
    evidence: `Finding the collisions took ${percents(shares)} of the time on the paper's ` +
      "graphs. We test only edges that lie near each other, where the authors tested every pair.",
  }];
}

function labAgainstRgb(rows: Row[]): Table {
  const extremes = [...numbersOf(rows, "overRgbLeast"), ...numbersOf(rows, "overRgbMost")];
  return {
    title: "The time in Lab against the time in RGB",
    place: "timing rgb",
    intro: [
      "Each random start of Table 1 is made in Lab and then again in RGB. The table gives the " +
      "median time in RGB, and how many times as long the same start took in Lab.",
    ],
    columns: [
      wordColumn("Graph", "graph"),
      numberColumn("CPU s, RGB", "rgbSeconds", 3),
      numberColumn("Lab over RGB, median", "overRgb", 2),
      patternColumn("Lab over RGB, range", "{overRgbLeast} to {overRgbMost}", 2),
    ],
    rows,
    notes: [],
    claims: [{
      section: "4.1",
      claim: "Sampled Lab takes about the same time as RGB",
      verdict: "inconclusive",
      evidence: `A start in Lab took ${span(extremes, 2)} times as long as in RGB. Such short ` +
        "times are noisy, the ratio depends on how we store each space, and the paper does not " +
        'say how close "very similar" is.',
    }],
  };
}
