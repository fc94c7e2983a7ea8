/** The explorer's words and numbers at one step. */
import { queueAt, type TracedCell } from "../../lib/teaching/trace.ts";
import type { Run } from "./setup.ts";

const ROWS = 6;

/**
 * The present cell and the head of the queue. Each is a bar from its centre's value to its bound,
 * across a line at the best value: a bar that ends short of the line is doomed.
 */
export function queueHtml({ trace }: Run, step: number): string {
  const { subject, best } = trace.steps[step], queue = queueAt(trace, step);
  const shown = queue.slice(0, ROWS);
  const longest = trace.cells.reduce((most, { bound }) => Math.max(most, bound), 0);
  const share = (value: number): string => `${(100 * value / longest).toFixed(2)}%`;
  const row = ({ number, value, bound }: TracedCell, label: string): string =>
    `<tr class="${bound < best.value ? "doomed" : "hopeful"}"><th scope="row">${label}</th>` +
    `<td>${number}</td><td>${value.toFixed(3)}</td><td>${bound.toFixed(3)}</td>` +
    `<td class="gauge"><i style="left:${share(value)};width:${share(bound - value)}"></i>` +
    `<b style="left:${share(best.value)}"></b></td></tr>`;
  const rest = queue.length - shown.length;
  const note = rest ? `and ${rest} more` : queue.length ? "" : "The queue is empty.";
  // Blank rows keep the controls below from jumping as the queue grows and shrinks.
  const blanks = `<tr><td colspan="5">&nbsp;</td></tr>`.repeat(ROWS - shown.length);
  return row(subject, "Present") + shown.map((cell, at) => row(cell, at ? "" : "Queue")).join("") +
    `<tr><td colspan="5" class="note">${note}&nbsp;</td></tr>${blanks}`;
}

/** How the finished search compares with the exact answer, and with a grid. */
export function verdict({ trace, maximum }: Run): string {
  const { cells, steps, value } = trace;
  const [found, truth] = [value, maximum.value].map((number) => number.toFixed(3));
  if (steps.at(-1)!.upper < maximum.value * (1 - 1e-9)) {
    return `Missed: it found ${found}, but the maximum is ${truth}. ` +
      "A bound that was too low pruned it.";
  }
  const depth = cells.reduce((most, { cell }) => Math.max(most, cell.depth), 0);
  const [measured, grid] = [cells.length, 4 ** depth].map((count) => count.toLocaleString("en-US"));
  return `Done: it found ${found}, and the maximum is ${truth}. ` +
    `It measured ${measured} cells; a grid as fine has ${grid}.`;
}
