/** The report in words. */
import type { Report } from "../model/report.ts";
import { counted } from "../model/words.ts";
import type { Colored } from "./stages.ts";

type Outcome = Pick<Colored, "kind" | "report">;

/** What `-v` prints, one fact a line. */
export function summaryOf({ kind, report }: Outcome): string {
  const { edges, collisions, components, cdiff, meanCdiff, clique, bestKnown, style } = report;
  const pairs = counted(collisions, kind === "edge" ? "collision" : "pair");
  const looks = counted(report.colors, lookOf(report));
  const lines = [
    `${counted(edges, kind)}, ${pairs} in ${counted(components, "component")}`,
    `${looks} from ${report.space}, by the ${report.method} method`,
  ];
  if (cdiff !== null) {
    lines.push(`cdiff ${figure(cdiff)} (the least difference), meanCdiff ${figure(meanCdiff)}`);
  }
  if (bestKnown !== null) {
    const best = figure(bestKnown);
    lines.push(`largest clique found ${clique}, for which the best known cdiff is ${best}`);
  }
  if (report.visions) {
    const visions = Object.entries(report.visions).map(([by, is]) => `${by} ${figure(is)}`);
    lines.push(`cdiff by vision: ${visions.join(", ")}`);
  }
  if (style) {
    lines.push(`${counted(style.styles, "line style")}, with a cdiff of ${figure(style.cdiff)}`);
  }
  lines.push(timesOf(report));
  return lines.join("\n");
}

/** What a user must hear even without -v. */
export function shortfall({ kind, report }: Outcome): string | undefined {
  if (!report.alike) return undefined;
  const pairs = counted(report.alike, kind === "edge" ? "colliding pair" : "region pair");
  const why = report.kept ? "" : `: ${counted(report.colors, lookOf(report))} did not separate all`;
  return `${pairs} of ${report.collisions.toLocaleString("en-US")} left alike${why}`;
}

function timesOf({ seconds: { total, ...stages } }: Report): string {
  const times = Object.entries(stages).map(([stage, time]) => `${stage} ${time.toFixed(2)}`);
  return `${total.toFixed(2)} s: ${times.join(", ")}`;
}

function figure(value: number | null | undefined): string {
  return value?.toFixed(2) ?? "none";
}

function lookOf({ space }: Report): string {
  return space.startsWith("line styles") ? "style" : "colour";
}
