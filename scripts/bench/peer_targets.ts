// What Clarify sets out to do beside edgepaint, judged on the rows of `peer`.
import type { Row } from "../../lib/plots/bench_marks.ts";
import { verdict } from "./experiment.ts";
import { fixed } from "./table.ts";

interface Target {
  text: string;
  program: "clarify" | "paper";
  /** Default: every layout. */
  layouts?: string[];
  /** The figure that is judged, and whether it will do. */
  judge(ours: Record<string, number>, theirs: Record<string, number>): [number | null, boolean];
}

function faster(program: Target["program"], times: number, layouts?: string[]): Target {
  const who = program === "paper" ? "the paper's method is" : "Clarify is";
  return {
    text: `${who} ${times} times faster on ${layouts?.join(", ") ?? "every layout"}`,
    program,
    layouts,
    judge: ({ speedup }) => [speedup, speedup >= times],
  };
}

const TARGETS: Target[] = [
  faster("clarify", 5),
  faster("clarify", 6, ["Erdos971"]),
  faster("clarify", 20, ["Harvard500"]),
  faster("clarify", 80, ["hydr1"]),
  faster("paper", 2, ["Erdos971", "Harvard500", "hydr1"]),
  {
    text: "less peak memory than edgepaint on hydr1",
    program: "clarify",
    layouts: ["hydr1"],
    judge: (ours, theirs) => [ours.megabytes, ours.megabytes < theirs.megabytes],
  },
  {
    text: "cdiff is 99% of the best known",
    program: "clarify",
    judge: ({ cdiff, bestKnown }) => [cdiff, cdiff >= 0.99 * bestKnown],
  },
  {
    text: "meanCdiff is no lower than edgepaint's",
    program: "clarify",
    judge: (ours, theirs) => [ours.meanCdiff, ours.meanCdiff >= theirs.meanCdiff],
  },
];

/** A note for each target that the rows can test. */
export function peerVerdicts(rows: readonly Row[]): string[] {
  return TARGETS.flatMap(({ text, program, layouts, judge }) => {
    const cases = rows
      .filter((row) => row.program === program && (layouts?.includes(String(row.layout)) ?? true))
      .flatMap((ours) => {
        const theirs = rows.find((row) =>
          row.layout === ours.layout && row.program === "edgepaint"
        );
        const [figure, met] = judge(
          ours as Record<string, number>,
          theirs as Record<string, number>,
        );
        return figure === null ? [] : [{ met, name: `${ours.layout} (${fixed(figure, 1)})` }];
      });
    if (cases.length < (layouts?.length ?? 1)) return [];
    return verdict(text, cases.filter(({ met }) => !met).map(({ name }) => name));
  });
}
