/** The report in words. */
import { counted } from "../../lib/model/counted.ts";
import type { Report } from "../../lib/model/report.ts";
import type { Job } from "./job.ts";

function figure(value: number | null | undefined): string {
  return value?.toFixed(2) ?? "none";
}

export function reportLines({ report, thing }: Pick<Job, "report" | "thing">): string[] {
  const { edges, collisions, components, cdiff, meanCdiff, clique, bestKnown, seconds } = report;
  const { total, ...stages } = seconds;
  const pairs = counted(collisions, thing === "edge" ? "collision" : "pair");
  const times = Object.entries(stages).map(([stage, time]) => `${stage} ${time.toFixed(2)}`);
  const visions = Object.entries(report.visions ?? {}).map(([by, is]) => `${by} ${figure(is)}`);
  return [
    `${counted(edges, thing)}, ${pairs} in ${counted(components, "component")}`,
    `${
      counted(report.colors, lookOf(report))
    } from ${report.space}, by the ${report.method} method`,
    cdiff !== null &&
    `cdiff ${figure(cdiff)} (the least difference), meanCdiff ${figure(meanCdiff)}`,
    bestKnown !== null &&
    `largest clique found ${clique}, for which the best known cdiff is ${figure(bestKnown)}`,
    visions.length > 0 && `cdiff by vision: ${visions.join(", ")}`,
    report.style &&
    `${counted(report.style.styles, "line style")}, with a cdiff of ${figure(report.style.cdiff)}`,
    `${total.toFixed(2)} s: ${times.join(", ")}`,
  ].filter((line) => typeof line === "string");
}

/** What a user must hear even without -v. */
export function shortfall({ report, thing }: Pick<Job, "report" | "thing">): string | undefined {
  if (!report.alike) return undefined;
  const pairs = thing === "edge" ? "colliding pair" : "region pair";
  const why = report.kept ? "" : `: ${counted(report.colors, lookOf(report))} did not separate all`;
  return `${counted(report.alike, pairs)} of ` +
    `${report.collisions.toLocaleString("en-US")} left alike${why}`;
}

function lookOf({ space }: Report): string {
  return space.startsWith("line styles") ? "style" : "colour";
}
