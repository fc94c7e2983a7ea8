/** What the functions that colour a map have in common. */
import type { RegionOptions } from "../model/options/all.ts";
import { checkSuits } from "../model/options/check.ts";
import type { Report } from "../model/report.ts";
import { type Run, startRun } from "../model/run.ts";

/** The colours of a map. */
export interface RegionColors {
  regions: { name: string; color: string }[];
  /** The pairs that share a border, as places in `regions`. */
  neighbors: [number, number][];
  report: Report;
  /** A picture of the coloured map. */
  svg(): string;
}

/** Starts a run that refuses the options for edges. `title` names the kind of map. */
export function startMapRun(options: RegionOptions, title: string): Run {
  const run = startRun(options);
  checkSuits(options, title, (trait) => trait !== "edges");
  return run;
}
