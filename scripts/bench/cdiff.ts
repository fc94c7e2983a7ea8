// How near the paper's method, and the clique method, come to the best known colouring.
import { cdiffPlot } from "../../lib/plots/bench.ts";
import type { Row } from "../../lib/plots/bench_marks.ts";
import { type Bench, type Outcome, percents, ratiosOf, span } from "./experiment.ts";
import { type Claim, numberColumn, patternColumn, wordColumn } from "./table.ts";
import { papersGraphs, tableOne } from "./table_one.ts";

export async function cdiff(bench: Bench): Promise<Outcome> {
  const { rows, seeds } = await tableOne(bench);
  return {
    title: "Both methods beside the best known cdiff",
    intro: [
      "ω is the size of the largest set of edges that we found to collide all with each other. " +
      "Those edges need ω different colours, so no colouring can beat the ω colours that lie " +
      'farthest apart. "Best known" is the cdiff of the best such colours that Clarify has ' +
      "found; it is not proven to be the best possible. The drawings and the starts are those of " +
      "Table 1, and the clique method's figures are medians.",
    ],
    columns: [
      wordColumn("Graph", "graph"),
      numberColumn("ω", "clique"),
      numberColumn("Starts", "seeds"),
      patternColumn("Paper's method, worst to best", "{paperLeast} to {paperMost}", 1),
      numberColumn("Clique method, cdiff", "cliqueCdiff", 1),
      numberColumn("Clique method, CPU s", "cliqueSeconds", 3),
      numberColumn("Best known", "bestKnown", 1),
    ],
    rows,
    notes: [
      `The clique method reaches ${percents(ratiosOf(rows, "cliqueCdiff", "bestKnown"), 1)} of ` +
      `the best known cdiff. That is ${span(ratiosOf(rows, "cliqueCdiff", "paperCdiff"), 2)} ` +
      "times the median of the paper's method on the same drawing. A small part of the gain " +
      "comes from the colours on offer: it chooses among all 8-bit colours, where the paper's " +
      "method has only those with whole values of L, a and b.",
    ],
    claims: claims(papersGraphs(rows)),
    seeds,
    plot: cdiffPlot(rows),
  };
}

function claims(rows: readonly Row[]): Claim[] {
  if (!rows.length) return [];
  return [{
    section: "7",
    claim: "The colouring is near optimal, as the abstract says",
    verdict: "inconclusive",
    evidence: "On the paper's graphs, the median start of its method reaches " +
      `${percents(ratiosOf(rows, "paperCdiff", "bestKnown"))} of the best known cdiff, and the ` +
      `best start ${percents(ratiosOf(rows, "paperMost", "bestKnown"))}. The paper does not say ` +
      'how near "near" is, so a yes or a no would rest on a threshold of ours.',
  }];
}
