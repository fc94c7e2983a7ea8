/** Records the real search through its observer, so that it can be replayed in either direction. */
import FlatQueue from "flatqueue";
import { embedOneNode, type EmbedOptions, type Neighbor } from "../search/paper/embed_one_node.ts";
import type { CellEvent } from "../model/observer.ts";
import type { ColorSpace, Point } from "../model/space.ts";
import type { Found } from "./local_maxima.ts";

/** The life of one cell. */
export interface TracedCell extends Pick<CellEvent, "cell" | "value" | "bound" | "priority"> {
  /** 1 for the first cell measured, 2 for the next, and so on. */
  number: number;
  /** The step at which it was measured. */
  measured: number;
  /** The step at which it met its fate. Until then it waited in the queue. */
  settled: number;
  fate: "split" | "prune" | "leaf";
}

/** One decision about one cell, and where the search stands after it. */
export interface Step {
  action: "queue" | TracedCell["fate"];
  subject: TracedCell;
  /** How many cells have been measured. */
  count: number;
  /** The cell whose centre is the best point so far. Its value is the lower bound. */
  best: TracedCell;
  /** The highest bound of any part of the space not yet ruled out. */
  upper: number;
}

export interface Trace extends Found {
  space: ColorSpace;
  neighbors: readonly Neighbor[];
  cells: TracedCell[];
  steps: Step[];
}

/**
 * Runs `embedOneNode`, and returns its answer together with all that it did.
 * @example
 * ```ts
 * import { ok } from "node:assert";
 * import { neighborsAt, SIX_POINTS, SQUARE } from "./example.ts";
 * const { steps, value } = traceSearch(SQUARE, neighborsAt(SIX_POINTS));
 * ok(steps.every(({ best, upper }) => best.value <= value && value <= upper));
 * ```
 */
export function traceSearch(
  space: ColorSpace,
  neighbors: readonly Neighbor[],
  options: Omit<EmbedOptions, "observer"> = {},
): Trace {
  const cells = new Map<CellEvent["cell"], TracedCell>(), steps: Step[] = [];
  const byCenter = new Map<Point, TracedCell>();

  function observer({ type, cell, value, bound, priority, best }: CellEvent): void {
    if (type === "visit") {
      const life = { number: cells.size + 1, measured: steps.length, settled: Infinity };
      cells.set(cell, { cell, value, bound, priority, ...life, fate: "leaf" });
      if (!byCenter.has(cell.center)) byCenter.set(cell.center, cells.get(cell)!);
    }
    const subject = cells.get(cell)!, last = steps.at(-1);
    // Measuring a cell and pruning it at once is one step.
    if (type === "prune" && last?.subject === subject) steps.pop();
    if (type !== "visit") Object.assign(subject, { settled: steps.length, fate: type });
    const action = type === "visit" ? "queue" : type;
    steps.push({ action, subject, count: cells.size, best: byCenter.get(best)!, upper: Infinity });
  }

  const found = embedOneNode(space, neighbors, { ...options, observer });
  fillUpperBounds(steps);
  return { ...found, space, neighbors, cells: [...cells.values()], steps };
}

function fillUpperBounds(steps: Step[]): void {
  const open = new FlatQueue<TracedCell>();
  let parent: TracedCell | undefined;
  steps.forEach((step, now) => {
    const { action, subject } = step;
    if (subject.measured === now) open.push(subject, -subject.bound);
    // A cell that was split answers for its children until the last of them is measured.
    if (action === "split") parent = subject;
    else if (steps[now + 1]?.subject.measured !== now + 1) parent = undefined;
    const gone = (cell?: TracedCell): boolean =>
      cell !== undefined && cell.settled <= now && cell.fate !== "leaf";
    while (gone(open.peek())) open.pop();
    step.upper = Math.max(step.best.value, open.peek()?.bound ?? 0, parent?.bound ?? 0);
  });
}

/** The cells that are waiting after a step, the next to leave first. */
export function queueAt({ cells }: Trace, step: number): TracedCell[] {
  return cells
    .filter(({ measured, settled }) => measured <= step && step < settled)
    .sort((a, b) => a.priority - b.priority || a.settled - b.settled);
}

/** The cells that have met one fate by a step. */
export function settledAt({ cells }: Trace, step: number, fate: TracedCell["fate"]): TracedCell[] {
  return cells.filter((cell) => cell.fate === fate && cell.settled <= step);
}

/** The step at which the last cell of each depth is measured: level 0, level 1, and so on. */
export function levelEnds({ cells }: Trace): number[] {
  const ends: number[] = [];
  for (const { cell, measured } of cells) ends[cell.depth] = measured;
  return ends;
}
