import { Growable } from "./growable.ts";
import { liesAlong, roundingOf, squaredGap } from "./straightness.ts";

/** The polyline strays from its curve by at most this many points: under a third of a thin line. */
export const TOLERANCE = 0.3;

/** Joining straight runs may use up this much of it, and halving the curve has the rest. */
const JOINING = 0.1;

/** A cubic strays from its chord by at most 3/4 of what its control points do. */
const CONTROL_SLACK = (TOLERANCE - JOINING) / 0.75;

/** Nor does its direction stray by more than 2°, unless the piece is too short to see. */
const TURN = Math.tan(2 * Math.PI / 180), TOO_SHORT = 1;

/** Bounds the work on absurd coordinates: at most 2^10 segments for one cubic. */
const MOST_HALVINGS = 10;

/**
 * The halves of a cubic that are still to be drawn, last point first. Each starts where the one on
 * top of it ends, so they share that point. Numbers in here, unlike arguments, cost no memory to pass.
 */
const STACK = new Float64Array(6 * MOST_HALVINGS + 8);

/** How often each of them has been halved. */
const DEPTHS = new Uint8Array(MOST_HALVINGS + 1);

/** Room for the points of the line that is being made. */
const LINE = new Growable(Float64Array, 256);

/**
 * A chain of cubic Béziers as a polyline. Both are flat lists of x and y; the chain has 3n + 1
 * points. `before` and `after` are the tips of arrows, which the line is carried on to.
 */
export function flatten(controls: number[], before: number[] = [], after: number[] = []): number[] {
  const all = before.length || after.length ? before.concat(controls, after) : controls;
  const x0 = all[0], y0 = all[1], x1 = all[all.length - 2], y1 = all[all.length - 1];
  if (liesAlong(all, x0, y0, x1, y1, JOINING + roundingOf(all))) return [x0, y0, x1, y1];
  LINE.length = 0;
  for (let at = 0; at < before.length + 2; at++) LINE.push(all[at]);
  for (let at = 0; at + 8 <= controls.length; at += 6) addCubic(controls, at);
  for (let at = 0; at < after.length; at++) LINE.push(after[at]);
  return listOf(LINE.data, straighten(LINE.data, LINE.length));
}

/** A list that grows number by number would leave twice its size in garbage. */
function listOf(numbers: Float64Array, length: number): number[] {
  const list = new Array<number>(length);
  for (let at = 0; at < length; at++) list[at] = numbers[at];
  return list;
}

/** Adds to `LINE` the points of the cubic that starts at `controls[at]`, halving it until it is flat. */
function addCubic(controls: number[], at: number): void {
  const room = LINE.length + (2 << MOST_HALVINGS);
  if (room > LINE.data.length) LINE.reserve(2 * room);
  const line = LINE.data;
  for (let point = 0; point < 8; point += 2) {
    STACK[6 - point] = controls[at + point];
    STACK[7 - point] = controls[at + point + 1];
  }
  DEPTHS[0] = 0;
  for (let top = 0; top >= 0;) {
    if (DEPTHS[top] < MOST_HALVINGS && !isFlat(6 * top)) {
      halve(6 * top);
      halve(6 * top + 1);
      DEPTHS[top + 1] = ++DEPTHS[top];
      top++;
    } else {
      line[LINE.length++] = STACK[6 * top];
      line[LINE.length++] = STACK[6 * top + 1];
      top--;
    }
  }
}

/** De Casteljau's halving, for the x or the y of the cubic on top of the stack. */
function halve(at: number): void {
  const stack = STACK, middle = (stack[at + 2] + stack[at + 4]) / 2;
  const start = stack[at + 12] = stack[at + 6];
  const afterStart = stack[at + 10] = (start + stack[at + 4]) / 2;
  const beforeEnd = stack[at + 2] = (stack[at] + stack[at + 2]) / 2;
  const beforeCut = stack[at + 8] = (afterStart + middle) / 2;
  const afterCut = stack[at + 4] = (middle + beforeEnd) / 2;
  stack[at + 6] = (beforeCut + afterCut) / 2;
}

/** Whether the cubic at a place in the stack can pass for its chord. */
function isFlat(at: number): boolean {
  const stack = STACK, x0 = stack[at + 6], y0 = stack[at + 7];
  const x1 = stack[at + 4] - x0, y1 = stack[at + 5] - y0;
  const x2 = stack[at + 2] - x0, y2 = stack[at + 3] - y0;
  const dx = stack[at] - x0, dy = stack[at + 1] - y0;
  // All distances are squared.
  const chord = dx * dx + dy * dy;
  const byTurn = chord < TOO_SHORT * TOO_SHORT ? Infinity : TURN * TURN / 9 * chord;
  const allowed = byTurn < CONTROL_SLACK * CONTROL_SLACK ? byTurn : CONTROL_SLACK * CONTROL_SLACK;
  const aside1 = x1 * dy - y1 * dx, aside2 = x2 * dy - y2 * dx;
  if (aside1 * aside1 > allowed * chord || aside2 * aside2 > allowed * chord) return false;
  const ahead1 = x1 * dx + y1 * dy, ahead2 = x2 * dx + y2 * dy;
  const areBeside = ahead1 > 0 && ahead1 < chord && ahead2 > 0 && ahead2 < chord;
  return areBeside || Math.max(squaredGap(x1, y1, dx, dy), squaredGap(x2, y2, dx, dy)) <= allowed;
}

/**
 * Drops the points that lie on a straight run, so that a straight edge is one segment. Returns how
 * many of the `length` numbers are left.
 */
function straighten(line: Float64Array, length: number): number {
  let kept = 2; // the points that stay are moved to the front
  let spent = 0; // how far the present run has been moved by dropping points
  for (let at = 2; at + 2 < length; at += 2) {
    const ax = line[at] - line[kept - 2], ay = line[at + 1] - line[kept - 1];
    const bx = line[at + 2] - line[at], by = line[at + 3] - line[at + 1];
    const area = Math.abs(ax * by - ay * bx), ahead = ax * bx + ay * by;
    const goesOn = ahead >= 0 && area <= TURN / 2 * ahead;
    if (goesOn && area > 0) spent += area / Math.sqrt((ax + bx) ** 2 + (ay + by) ** 2);
    if (goesOn && spent <= JOINING) continue;
    line[kept++] = line[at];
    line[kept++] = line[at + 1];
    spent = 0;
  }
  line[kept++] = line[length - 2];
  line[kept++] = line[length - 1];
  return kept;
}
