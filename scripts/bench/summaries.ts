// The passages that draw on the recorded results, and are written again whenever one changes.
import type { Row } from "../../lib/plots/bench_marks.ts";
import { type Claim, fixed, numberColumn, type Table, wordColumn } from "./table.ts";
import { toMarkdown } from "./table_text.ts";

/** What the summaries need of a file in data/results. */
export interface Recorded {
  name: string;
  rows: Row[];
  claims?: Claim[];
  more?: { rows: Row[] }[];
}

/** A small, a dense and a large drawing. */
const README_LAYOUTS = ["karate", "Harvard500", "hydr1"];

const CDIFF = "The paper's measure is cdiff, the smallest colour difference between two edges " +
  "that could be confused, so more is better. Without `--readable`, Clarify aims at that. " +
  "`edgepaint` is the authors' own program.";

export function summaries(results: Record<string, Recorded>): Record<string, string> {
  return {
    claims: toMarkdown(verdicts(Object.values(results))),
    readme: toMarkdown({
      ...headline(results.peer?.rows ?? [], results.scale?.rows ?? []),
      intro: [...readerFigures(results.readable), CDIFF],
    }),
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

/** The README's sentence on how many pairs still look alike, once `readable` is recorded. */
function readerFigures(readable?: Recorded): string[] {
  const alike = (rival: string): Row[string] =>
    readable?.rows.find((row) => String(row.rival).includes(rival))?.tanglesAlike;
  const [ours, theirs] = [alike("--readable"), alike("edgepaint")];
  const kinds = readable?.more?.[0].rows;
  if (typeof ours !== "number" || typeof theirs !== "number" || !kinds) return [];
  const tangles = kinds.reduce((sum, kind) => sum + Number(kind.tangles), 0);
  return [
    `The benchmark's random diagrams have ${fixed(tangles)} pairs of edges that a reader could ` +
    `mix up. After \`--readable\`, ${ours ? fixed(ours) : "none"} of them look alike, against ` +
    `${fixed(theirs)} after \`edgepaint\`. That is judged by Clarify's own model of a reader, ` +
    "and not by people.",
  ];
}

/** The README's figures: edgepaint beside Clarify, and the largest drawing. */
function headline(peer: Row[], scale: Row[]): Table {
  const rows: Row[] = [];
  const sentences: string[] = [];
  for (const layout of README_LAYOUTS) {
    const rowOf = (program: string): Row | undefined =>
      peer.find((row) => row.layout === layout && row.program === program);
    const ours = rowOf("clarify");
    const theirs = rowOf("edgepaint");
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
