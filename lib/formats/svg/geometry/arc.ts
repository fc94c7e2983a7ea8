import { compose, mapped } from "./matrix.ts";

/**
 * An arc from (x₀, y₀), given by the seven numbers of a path's `A`, as cubic Béziers of at most a
 * quarter turn each. It returns their points after the first. The radii and the chord are not 0.
 */
export function arcCurves(x0: number, y0: number, arc: readonly number[]): number[] {
  const [radiusX, radiusY, degrees, isLarge, isClockwise, x1, y1] = arc;
  const cos = Math.cos(degrees * Math.PI / 180), sin = Math.sin(degrees * Math.PI / 180);
  const rx = Math.abs(radiusX), ry = Math.abs(radiusY);

  // In a frame where the ellipse is a circle, the chord runs from (−u, −v) to (u, v).
  const u = (cos * (x1 - x0) + sin * (y1 - y0)) / (2 * rx);
  const v = (cos * (y1 - y0) - sin * (x1 - x0)) / (2 * ry);
  const half = Math.hypot(u, v);
  // An ellipse that is too small for the chord grows until it fits.
  const radius = Math.max(half, 1);
  const aside = (isLarge === isClockwise ? -1 : 1) * Math.sqrt(radius ** 2 - half ** 2) / half;
  const centerU = -aside * v, centerV = aside * u;

  const shortTurn = 2 * Math.asin(half / radius);
  const turn = (isClockwise ? 1 : -1) * (isLarge ? 2 * Math.PI - shortTurn : shortTurn);
  const onCircle = circleCurves(Math.atan2(-v - centerV, -u - centerU), turn);

  const frame = [cos * rx, sin * rx, -sin * ry, cos * ry, (x0 + x1) / 2, (y0 + y1) / 2];
  const points = mapped(compose(frame, [radius, 0, 0, radius, centerU, centerV]), onCircle);
  return [...points.slice(0, -2), x1, y1];
}

/** The same for an arc of the unit circle, from the angle `start`. */
function circleCurves(start: number, turn: number): number[] {
  const count = Math.max(Math.ceil(Math.abs(turn) / (Math.PI / 2) - 1e-9), 1);
  const step = turn / count, handle = 4 / 3 * Math.tan(step / 4);
  const points: number[] = [];
  for (let piece = 0; piece < count; piece++) {
    const from = start + piece * step, to = from + step;
    const ax = Math.cos(from), ay = Math.sin(from), bx = Math.cos(to), by = Math.sin(to);
    points.push(ax - handle * ay, ay + handle * ax, bx + handle * by, by - handle * bx, bx, by);
  }
  return points;
}
