import type { Row } from "../../lib/plots/bench_marks.ts";
import type { Bench } from "./experiment.ts";
import type { Usage } from "./processes.ts";
import { median } from "./statistics.ts";

/** A contender runs again until it has run this often or for this long. */
const FULL = { runs: 15, seconds: 12 }, QUICK = { runs: 2, seconds: 1 };

/**
 * Runs contenders in turn, so that a change in the machine's load falls on all of them, and gives
 * each one's `runs`, median `seconds` and median `megabytes`.
 */
export async function alternate(
  contenders: readonly (() => Promise<Usage>)[],
  { quick, repeats }: Pick<Bench, "quick" | "repeats">,
): Promise<Row[]> {
  const budget = repeats ? { runs: repeats, seconds: Infinity } : quick ? QUICK : FULL;
  const usages = contenders.map((): Usage[] => []);
  for (let round = 0; round < budget.runs; round++) {
    for (const [at, run] of contenders.entries()) {
      const spent = usages[at].reduce((sum, { seconds }) => sum + seconds, 0);
      if (spent < budget.seconds) usages[at].push(await run());
    }
  }
  return usages.map((runs) => ({
    runs: runs.length,
    seconds: median(runs.map(({ seconds }) => seconds)),
    megabytes: runs[0].megabytes && median(runs.map(({ megabytes }) => megabytes!)),
  }));
}
