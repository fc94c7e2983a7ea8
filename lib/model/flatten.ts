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

/** Room for the second halves that wait their turn: three points and a depth for each. */
const WAITING = new Float64Array(7 * MOST_HALVINGS);

/**
 * A chain of cubic Béziers as a polyline. Both are flat lists of x and y; the chain has 3n + 1
 * points. `before` and `after` are the tips of arrows, which the line is carried on to.
 */
export function flatten(controls: number[], before: number[] = [], after: number[] = []): number[] {
  const all = before.concat(controls, after), x0 = all[0], y0 = all[1];
  const x1 = all[all.length - 2], y1 = all[all.length - 1];
  if (liesAlong(all, x0, y0, x1, y1, JOINING + roundingOf(all))) return [x0, y0, x1, y1];
  const line = all.slice(0, before.length + 2);
  for (let at = 0; at + 8 <= controls.length; at += 6) addCubic(line, controls, at);
  line.push(...after);
  return straightened(line);
}

/** Adds the points of the cubic that starts at `controls[at]`, halving it until it is flat. */
function addCubic(line: number[], controls: number[], at: number): void {
  let x0 = controls[at], y0 = controls[at + 1], x1 = controls[at + 2], y1 = controls[at + 3];
  let x2 = controls[at + 4], y2 = controls[at + 5], x3 = controls[at + 6], y3 = controls[at + 7];
  let depth = 0, top = 0;
  for (;;) {
    if (depth < MOST_HALVINGS && !isFlat(x1 - x0, y1 - y0, x2 - x0, y2 - y0, x3 - x0, y3 - y0)) {
      // De Casteljau's halving. The first half is next, and the second waits.
      const bx = (x1 + x2) / 2, by = (y1 + y2) / 2;
      const cx = (x2 + x3) / 2, cy = (y2 + y3) / 2;
      const qx = (bx + cx) / 2, qy = (by + cy) / 2;
      WAITING[top++] = qx;
      WAITING[top++] = qy;
      WAITING[top++] = cx;
      WAITING[top++] = cy;
      WAITING[top++] = x3;
      WAITING[top++] = y3;
      WAITING[top++] = ++depth;
      x1 = (x0 + x1) / 2;
      y1 = (y0 + y1) / 2;
      x2 = (x1 + bx) / 2;
      y2 = (y1 + by) / 2;
      x3 = (x2 + qx) / 2;
      y3 = (y2 + qy) / 2;
      continue;
    }
    line.push(x3, y3);
    if (top === 0) return;
    x0 = x3;
    y0 = y3;
    depth = WAITING[--top] | 0;
    y3 = WAITING[--top];
    x3 = WAITING[--top];
    y2 = WAITING[--top];
    x2 = WAITING[--top];
    y1 = WAITING[--top];
    x1 = WAITING[--top];
  }
}

/** Whether a cubic from the origin, with these two controls and this end, can pass for its chord. */
function isFlat(x1: number, y1: number, x2: number, y2: number, dx: number, dy: number): boolean {
  const length = Math.sqrt(dx * dx + dy * dy);
  const allowed = length < TOO_SHORT ? CONTROL_SLACK : Math.min(CONTROL_SLACK, TURN * length / 3);
  return squaredGap(x1, y1, dx, dy) <= allowed * allowed &&
    squaredGap(x2, y2, dx, dy) <= allowed * allowed;
}

/** Drops the points that lie on a straight run, so that a straight edge is one segment. */
function straightened(line: number[]): number[] {
  let kept = 2; // the points that stay are moved to the front
  let spent = 0; // how far the present run has been moved by dropping points
  for (let at = 2; at + 2 < line.length; at += 2) {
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
  const lastX = line[line.length - 2], lastY = line[line.length - 1];
  line.length = kept;
  line.push(lastX, lastY);
  return line;
}
