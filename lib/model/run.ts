import type { ClarifyOptions } from "./options/all.ts";
import { checkOptions } from "./options/check.ts";
import { Stopwatch } from "./stopwatch.ts";

/** What the stages of one run share. */
export interface Run {
  options: ClarifyOptions;
  stopwatch: Stopwatch;
}

/** Checks the options, and starts the clock. */
export function startRun(options: ClarifyOptions): Run {
  checkOptions(options);
  return { options, stopwatch: new Stopwatch() };
}
