/** Reads the log of a search that a student wrote, so that it can be drawn like the library's. */
import { ClarifyError, shown } from "../model/errors.ts";
import type { Cell } from "../model/space.ts";
import { counted } from "../model/words.ts";
import type { Neighbor } from "../search/paper/embed_one_node.ts";
import { boxSpace } from "../spaces/box.ts";
import { type RecordedEvent, recordOf, type SearchRecord, type Step } from "./record.ts";
import { type Said, say } from "./say.ts";
import type { Trace } from "./trace.ts";

/** What a search did to a cell, and which cell was then the best. */
export interface LogEntry<C> {
  action: "measure" | "prune" | "split" | "leaf";
  cell: C;
  best: C;
}

/** The parts of a problem that give a cell its figures. */
export interface Problem<C> {
  score(cell: C): number;
  bound(cell: C): number;
}

const TYPES = { measure: "visit", prune: "prune", split: "split", leaf: "leaf" } as const;

/** The record of a search of any problem, which `treePlot` and `gapPlot` can draw. */
export function recordOfLog<C>(problem: Problem<C>, log: readonly LogEntry<C>[]): SearchRecord<C> {
  if (!log.length) throw new ClarifyError("the log is empty: it should start with the first cell");
  const measured = new Set<C>();
  return recordOf(log.map(({ action, cell, best }, at): RecordedEvent<C> => {
    if (!Object.hasOwn(TYPES, action)) {
      const actions = Object.keys(TYPES).join(", ");
      throw new ClarifyError(`entry ${at} of the log is ${shown(action)}: use one of ${actions}`);
    }
    if (action === "measure") measured.add(cell);
    if (!measured.has(cell) || !measured.has(best)) {
      throw new ClarifyError(`entry ${at} of the log names a cell before its "measure" entry`);
    }
    const figures = { value: problem.score(cell), bound: problem.bound(cell), priority: 0 };
    return { type: TYPES[action], cell, best, ...figures };
  }));
}

/** The record of a search of a rectangle, which `quadtreePlot` and `sliderPlot` can draw too. */
export function traceOfLog(
  problem: Problem<Cell> & { neighbors: readonly Neighbor[] },
  log: readonly LogEntry<Cell>[],
): Trace {
  const record = recordOfLog(problem, log);
  const { low, high } = record.cells[0].cell;
  const { cell, value } = record.steps.at(-1)!.best;
  const space = boxSpace(low, high);
  return { ...record, space, neighbors: problem.neighbors, point: cell.center, value };
}

/** Says whether two searches did the same, and if not, where they first differ. */
export function compareSearches(own: Trace, library: Trace): Said {
  const length = Math.max(own.steps.length, library.steps.length);
  const steps = Array.from({ length }, (_, step) => step);
  const first = steps.find((step) => deed(own.steps[step]) !== deed(library.steps[step]));
  const sameAnswer = Math.abs(own.value - library.value) < 1e-9;
  if (first === undefined && sameAnswer) {
    return say(
      `**The two agree** in every one of ${counted(length, "step")}: the same cells, in the same ` +
        "order, meet the same fates.",
    );
  }
  const answers = sameAnswer
    ? "**The answers agree.**"
    : `**The answers differ:** ${own.value.toFixed(4)} here, and ${library.value.toFixed(4)} ` +
      "in the library.";
  if (first === undefined) return say(`${answers} The steps are the same.`);
  return say(
    `${answers} The searches part at step ${first}, where this one ${deed(own.steps[first])} ` +
      `and the library's ${deed(library.steps[first])}.`,
  );
}

const VERBS = { queue: "queues", prune: "prunes", split: "splits", leaf: "leaves whole" };

function deed(step: Step | undefined): string {
  if (!step) return "has ended";
  const place = step.subject.cell.center.map((at) => +at.toPrecision(9)).join(", ");
  return `${VERBS[step.action]} the cell round (${place})`;
}
