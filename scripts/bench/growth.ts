// How time and memory grow from one row of a table to the next.
import type { Row } from "../../lib/plots/bench_marks.ts";
import { type Column, numberColumn } from "./table.ts";

export const COST_COLUMNS: Column[] = [
  numberColumn("Runs", "runs"),
  numberColumn("Seconds", "seconds", 2),
  numberColumn("Peak MB", "megabytes"),
  numberColumn("Growth, time", "timeGrowth", 1),
  numberColumn("Growth, memory", "memoryGrowth", 1),
];

/** How many times larger a field is than in the last row; null if either lacks it. */
export function growthOf(key: string, row: Row, last?: Row): number | null {
  return last?.[key] && row[key] ? Number(row[key]) / Number(last[key]) : null;
}

export function costGrowth(row: Row, last?: Row): Row {
  return {
    timeGrowth: growthOf("seconds", row, last),
    memoryGrowth: growthOf("megabytes", row, last),
  };
}
