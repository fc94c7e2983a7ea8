/** The report in words. */
import type { Report } from "../../lib/report.ts";
import type { Job } from "./job.ts";

function counted(count: number, plural: string): string {
  return `${count.toLocaleString("en-US")} ${count === 1 ? plural.slice(0, -1) : plural}`;
}

function figure(value: number | null | undefined): string {
  return value?.toFixed(2) ?? "none";
}

export function reportLines({ report, things }: Pick<Job, "report" | "things">): string[] {
  const { edges, collisions, components, cdiff, meanCdiff, clique, bestKnown, seconds } = report;
  const { total, ...stages } = seconds;
  const pairs = counted(collisions, things === "edges" ? "collisions" : "pairs");
  const times = Object.entries(stages).map(([stage, time]) => `${stage} ${time.toFixed(2)}`);
  const visions = Object.entries(report.visions ?? {}).map(([by, is]) => `${by} ${figure(is)}`);
  return [
    `${counted(edges, things)}, ${pairs} in ${counted(components, "components")}`,
    `${
      counted(report.colors, looksOf(report))
    } from ${report.space}, by the ${report.method} method`,
    cdiff !== null &&
    `cdiff ${figure(cdiff)} (the least difference), meanCdiff ${figure(meanCdiff)}`,
    bestKnown !== null &&
    `largest clique found ${clique}, for which the best known cdiff is ${figure(bestKnown)}`,
    visions.length > 0 && `cdiff by vision: ${visions.join(", ")}`,
    report.style &&
    `${counted(report.style.styles, "line styles")}, with a cdiff of ${figure(report.style.cdiff)}`,
    `${total.toFixed(2)} s: ${times.join(", ")}`,
  ].filter((line) => typeof line === "string");
}

/** What a user must hear even without -v. */
export function shortfall({ report, things }: Pick<Job, "report" | "things">): string | undefined {
  if (!report.alike) return undefined;
  const pairs = things === "edges" ? "colliding pairs" : "region pairs";
  const why = report.kept
    ? ""
    : `: ${counted(report.colors, looksOf(report))} did not separate all`;
  return `${counted(report.alike, pairs)} of ` +
    `${report.collisions.toLocaleString("en-US")} left alike${why}`;
}

function looksOf({ space }: Report): string {
  return space.startsWith("line styles") ? "styles" : "colours";
}
