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
 * A chain of cubic Béziers as a polyline. Both are flat lists of x and y; the chain has 3n + 1
 * points. `before` and `after` are the tips of arrows, which the line is carried on to.
 */
export function flatten(controls: number[], before: number[] = [], after: number[] = []): number[] {
  const all = before.concat(controls, after), x0 = all[0], y0 = all[1];
  const x1 = all[all.length - 2], y1 = all[all.length - 1];
  if (liesAlong(all, x0, y0, x1, y1, JOINING + roundingOf(all))) return [x0, y0, x1, y1];
  const line = all.slice(0, before.length + 2);
  for (let at = 0; at + 8 <= controls.length; at += 6) cubic(controls.slice(at, at + 8), line, 0);
  line.push(...after);
  return straightened(line);
}

function cubic(points: number[], line: number[], depth: number): void {
  const x0 = points[0], y0 = points[1], x1 = points[2], y1 = points[3];
  const x2 = points[4], y2 = points[5], x3 = points[6], y3 = points[7];
  const dx = x3 - x0, dy = y3 - y0, length = Math.sqrt(dx * dx + dy * dy);
  const allowed = length < TOO_SHORT ? CONTROL_SLACK : Math.min(CONTROL_SLACK, TURN * length / 3);
  const stray = Math.max(
    squaredGap(x1 - x0, y1 - y0, dx, dy),
    squaredGap(x2 - x0, y2 - y0, dx, dy),
  );
  if (depth === MOST_HALVINGS || stray <= allowed * allowed) return void line.push(x3, y3);
  const ax = (x0 + x1) / 2, ay = (y0 + y1) / 2, bx = (x1 + x2) / 2, by = (y1 + y2) / 2;
  const cx = (x2 + x3) / 2, cy = (y2 + y3) / 2;
  const px = (ax + bx) / 2, py = (ay + by) / 2, qx = (bx + cx) / 2, qy = (by + cy) / 2;
  const mx = (px + qx) / 2, my = (py + qy) / 2;
  cubic([x0, y0, ax, ay, px, py, mx, my], line, depth + 1);
  cubic([mx, my, qx, qy, cx, cy, x3, y3], line, depth + 1);
}

/** Drops the points that lie on a straight run, so that a straight edge is one segment. */
function straightened(line: number[]): number[] {
  const kept = [line[0], line[1]];
  let spent = 0; // how far the present run has been moved by dropping points
  for (let at = 2; at + 2 < line.length; at += 2) {
    const x = kept[kept.length - 2], y = kept[kept.length - 1];
    const ax = line[at] - x, ay = line[at + 1] - y;
    const bx = line[at + 2] - line[at], by = line[at + 3] - line[at + 1];
    const area = Math.abs(ax * by - ay * bx), ahead = ax * bx + ay * by;
    const stray = area && area / Math.sqrt((ax + bx) ** 2 + (ay + by) ** 2);
    if (ahead >= 0 && area <= TURN / 2 * ahead && spent + stray <= JOINING) spent += stray;
    else {
      kept.push(line[at], line[at + 1]);
      spent = 0;
    }
  }
  kept.push(line[line.length - 2], line[line.length - 1]);
  return kept;
}
