// The passages that draw on the recorded results, and are written again whenever one changes.
import type { Row } from "../../lib/plots/bench_marks.ts";
import { type Claim, fixed, numberColumn, type Table, wordColumn } from "./table.ts";
import { toMarkdown } from "./table_text.ts";

/** What the summaries need of a file in data/results. */
export interface Recorded {
  name: string;
  rows: Row[];
  claims?: Claim[];
}

/** A small, a dense and a large drawing. */
const README_LAYOUTS = ["karate", "Harvard500", "hydr1"];

export function summaries(results: Record<string, Recorded>): Record<string, string> {
  return {
    claims: toMarkdown(verdicts(Object.values(results))),
    readme: toMarkdown(headline(results.peer?.rows ?? [], results.scale?.rows ?? [])),
  };
}

/** The verdict on each of the paper's claims, in the paper's order. */
function verdicts(results: Recorded[]): Table {
  const rows = results.flatMap(({ claims = [] }) => claims)
    .map(({ section, claim, verdict }) => ({ section, claim, verdict }))
    .sort((a, b) => parseFloat(a.section) - parseFloat(b.section));
  return {
    title: "The paper's claims",
    columns: [
      wordColumn("Section", "section"),
      wordColumn("Claim", "claim"),
      wordColumn("Verdict", "verdict"),
    ],
    rows,
    notes: [],
  };
}

/** The README's figures: edgepaint beside Clarify, and the largest drawing. */
function headline(peer: Row[], scale: Row[]): Table {
  const rows: Row[] = [];
  const sentences: string[] = [];
  for (const layout of README_LAYOUTS) {
    const rowOf = (program: string): Row | undefined =>
      peer.find((row) => row.layout === layout && row.program === program);
    const ours = rowOf("clarify"), theirs = rowOf("edgepaint");
    if (!ours || !theirs) continue;
    rows.push({ ...ours, theirCdiff: theirs.cdiff });
    if (theirs.cdiffWithoutPairs === theirs.cdiff) continue;
    sentences.push(
      `On ${layout}, \`edgepaint\` loses most on pairs of edges that collide with nothing else; ` +
        `without those pairs its cdiff is ${fixed(Number(theirs.cdiffWithoutPairs), 1)}.`,
    );
  }
  const million = scale.find((row) => row.shape === "steady" && row.edges === 1e6 && row.seconds);
  if (million) {
    const memory = million.megabytes ? ` and ${fixed(Number(million.megabytes))} MB of memory` : "";
    sentences.push(
      `Clarify colours a million straight edges in ${fixed(Number(million.seconds))} s${memory}.`,
    );
  }
  return {
    title: "Clarify beside edgepaint",
    columns: [
      wordColumn("Drawing", "layout"),
      numberColumn("Edges", "edges"),
      numberColumn("cdiff, `edgepaint`", "theirCdiff", 1),
      numberColumn("cdiff, Clarify", "cdiff", 1),
      numberColumn("Times faster", "speedup", 1),
    ],
    rows,
    notes: sentences.length ? [sentences.join(" ")] : [],
  };
}
