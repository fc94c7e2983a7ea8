/** The exact answer in two dimensions, by geometry: the referee for every search in the lessons. */
import { type Neighbor, valueAt } from "../search/paper/embed_one_node.ts";
import { type Cell, distance, type Point } from "../model/space.ts";

/** A point and its weighted distance to the nearest neighbour. */
export interface Found {
  point: Point;
  value: number;
}

type Box = Pick<Cell, "low" | "high">;
/** The curve a·x + b·y + c·(x² + y²) = d: a line when c is 0, otherwise a circle. */
type Curve = [a: number, b: number, c: number, d: number];

const TINY = 1e-9;

/**
 * Every local maximum of the weighted distance to the neighbours within a rectangle, highest first.
 * A maximum is hemmed in by three things, each a nearest neighbour or a wall, so it lies where two
 * curves cross: walls, or places at which two neighbours tie.
 * @example
 * ```ts
 * import { deepStrictEqual } from "node:assert";
 * const [top] = localMaxima({ low: [0, 0], high: [3, 4] }, [{ point: [0, 0], weight: 1 }]);
 * deepStrictEqual(top, { point: [3, 4], value: 5 });
 * ```
 */
export function localMaxima(box: Box, neighbors: readonly Neighbor[]): Found[] {
  const { low, high } = box;
  const curves = [low, high].flatMap(([x, y]): Curve[] => [[1, 0, 0, x], [0, 1, 0, y]]);
  neighbors.forEach((a, at) => curves.push(...neighbors.slice(0, at).map((b) => tie(a, b))));
  const candidates = curves.flatMap((a, at) => curves.slice(0, at).flatMap((b) => crossings(a, b)));

  const maxima: Found[] = [];
  for (const candidate of candidates) {
    const point = candidate.map((at, axis) => Math.min(Math.max(at, low[axis]), high[axis]) + 0);
    if (!(distance(point, candidate, 2) < TINY) || !hemmedIn(point, box, neighbors)) continue;
    if (maxima.some((known) => distance(known.point, point, 2) < 1e-6)) continue;
    maxima.push({ point, value: valueAt(point, neighbors, 2) });
  }
  return maxima.sort((a, b) => b.value - a.value);
}

function tie({ point: p, weight: u }: Neighbor, { point: q, weight: v }: Neighbor): Curve {
  const [uu, vv] = [u * u, v * v];
  const constant = vv * (q[0] ** 2 + q[1] ** 2) - uu * (p[0] ** 2 + p[1] ** 2);
  return [2 * (vv * q[0] - uu * p[0]), 2 * (vv * q[1] - uu * p[1]), uu - vv, constant];
}

/** Curves that do not cross give coordinates that are not finite. */
function crossings(first: Curve, second: Curve): Point[] {
  const [curve, other] = Math.abs(first[2]) > Math.abs(second[2])
    ? [first, second]
    : [second, first];
  // Taking a multiple of one from the other cancels x² + y², and leaves a line: p + t·along.
  const share = curve[2] && other[2] / curve[2];
  const [a, b, , d] = other.map((term, at) => term - share * curve[at]);
  const p = [a * d / (a * a + b * b), b * d / (a * a + b * b)], along = [-b, a];
  const square = curve[2] * (a * a + b * b);
  const linear = curve[0] * along[0] + curve[1] * along[1];
  const constant = curve[0] * p[0] + curve[1] * p[1] + curve[2] * (p[0] ** 2 + p[1] ** 2) -
    curve[3];
  const root = Math.sqrt(linear * linear - 4 * square * constant);
  const half = -(linear + (linear < 0 ? -root : root)) / 2;
  return [constant / half, half / square].map((t) => [p[0] + t * along[0], p[1] + t * along[1]]);
}

/** Whether every way out of a point leads through a wall, or towards a nearest neighbour. */
function hemmedIn(point: Point, { low, high }: Box, neighbors: readonly Neighbor[]): boolean {
  const value = valueAt(point, neighbors, 2);
  const bearings = neighbors
    .filter((neighbor) => valueAt(point, [neighbor], 2) < value + TINY)
    .map(({ point: [x, y] }) => Math.atan2(y - point[1], x - point[0]));
  if (point[0] < low[0] + TINY) bearings.push(Math.PI);
  if (point[0] > high[0] - TINY) bearings.push(0);
  if (point[1] < low[1] + TINY) bearings.push(-Math.PI / 2);
  if (point[1] > high[1] - TINY) bearings.push(Math.PI / 2);
  bearings.sort((a, b) => a - b);
  const gapAfter = (at: number): number =>
    (bearings[at + 1] ?? bearings[0] + 2 * Math.PI) - bearings[at];
  return value > TINY && bearings.every((_, at) => gapAfter(at) < Math.PI - TINY);
}
