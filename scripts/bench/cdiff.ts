import { cdiffPlot } from "../../lib/plots/bench.ts";
import { type Bench, type Outcome, ratiosOf, span } from "./experiment.ts";
import { median } from "./statistics.ts";
import { type Claim, numberColumn, patternColumn } from "./table.ts";
import { GRAPH_COLUMNS, sizesNote, tableOne } from "./table_one.ts";

export async function cdiff(bench: Bench): Promise<Outcome> {
  const { rows, seeds } = await tableOne(bench);
  const percent = (over: string, under: string, digits = 0): string =>
    `${span(ratiosOf(rows, over, under).map((ratio) => 100 * ratio), digits)}%`;
  const notes = [
    sizesNote(rows),
    "cdiff is the least CIE76 difference between colliding edges, with L from 0 to 70. The best " +
    "known value is that of the best-spread ω colours that Clarify has found, where ω edges all " +
    "collide with each other: a ceiling, but not a proven one. The clique method's is the median " +
    "over up to three seeds. It chooses among 8-bit colours and not the paper's unit-step gamut, " +
    "which accounts for about 1%.",
  ];
  const claims: Claim[] = [];
  const compared = rows.filter((row) => row.publishedCdiff && !row.missing);
  if (compared.length) {
    const inside = compared.filter(({ publishedCdiff, paperLeast, paperMost }) =>
      paperLeast! <= publishedCdiff! && publishedCdiff! <= paperMost!
    );
    notes.push(
      `Our median by the paper's method is ${percent("paperCdiff", "publishedCdiff")} of the ` +
        `published value, which lies within our range on ${inside.length} of ${compared.length} ` +
        "graphs. The layouts differ, and with them |E_c|, ω and cdiff, so a difference is no win.",
      "The two methods ran on the same layouts, and can be compared: the clique method reaches " +
        `${percent("cliqueCdiff", "paperCdiff")} of the paper's method's median, and ` +
        `${percent("cliqueCdiff", "bestKnown", 1)} of the best known.`,
    );
    claims.push({
      claim: "The colouring is near optimal",
      reproduced: median(ratiosOf(rows, "paperCdiff", "bestKnown")) >= 0.95,
      evidence:
        `The paper's method's median is ${percent("paperCdiff", "bestKnown")} of the best ` +
        "known; the test is 95% on the median graph.",
    });
  }
  return {
    title: "Least colour difference (cdiff) on the paper's graphs",
    columns: [
      ...GRAPH_COLUMNS,
      numberColumn("cdiff, published", "publishedCdiff", 1),
      patternColumn("Paper's method, median (range)", "{paperCdiff} ({paperLeast}–{paperMost})", 1),
      numberColumn("Seeds", "seeds"),
      numberColumn("Clique method", "cliqueCdiff", 1),
      numberColumn("Best known", "bestKnown", 1),
      numberColumn("ω", "clique"),
    ],
    rows,
    notes,
    claims,
    seeds,
    plot: cdiffPlot(rows),
  };
}
