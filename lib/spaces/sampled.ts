import { ClarifyError, shown } from "../model/errors.ts";
import { randomIndex } from "../model/random.ts";
import { type Cell, type ColorSpace, isPosition, longAxes, type Point } from "../model/space.ts";

/** Up to this many points count as a short list. */
const SHORT_LIST = 256;

interface SampledCell extends Cell {
  readonly points: readonly Point[];
  children?: SampledCell[];
}

/**
 * The space whose members are the given points, each of 1, 2 or 3 coordinates.
 * @example
 * ```ts
 * import { deepStrictEqual } from "node:assert";
 * deepStrictEqual(sampledSpace([[0, 0], [1, 0], [0, 1]]).snap([0.9, 0.2]), [1, 0]);
 * ```
 */
export function sampledSpace(points: readonly Point[]): ColorSpace {
  const refuse = (what: string): never => {
    throw new ClarifyError(
      `cannot make a space ${what}: ` +
        "give at least one point, each with the same 1 to 3 finite coordinates",
    );
  };
  if (!Array.isArray(points) || !points.length) refuse(`from ${shown(points)}`);
  const dimensions = points[0]?.length;
  const odd = points.findIndex((point) => !isPosition(point) || point.length !== dimensions);
  if (odd >= 0) refuse(`with point ${odd} = ${shown(points[odd])}`);
  return spaceOfViews([...new Map(points.map((p) => [p.join(), p])).values()], dimensions);
}

/** A sampled space of distinct points that may hold several views. Its tree grows as it is walked. */
export function spaceOfViews(
  points: readonly Point[],
  dimensions: number,
  isList: boolean = points.length <= SHORT_LIST,
): ColorSpace {
  const root = tightCell(points, dimensions, 0);
  const split = (cell: SampledCell): SampledCell[] => cell.children ??= children(cell, dimensions);

  function snap(position: Point): Point {
    let best = root.center, bestGap = Infinity;
    const descend = (cell: SampledCell): void => {
      const gap = gapInView(cell.center, position, 0, dimensions);
      if (gap < bestGap) [best, bestGap] = [cell.center, gap];
      if (cell.radius === 0 || gap - cell.radius >= bestGap) return;
      const gapOf = (child: Cell): number => gapInView(child.center, position, 0, dimensions);
      const closest = split(cell).reduce((a, b) => gapOf(b) < gapOf(a) ? b : a);
      descend(closest);
      for (const child of split(cell)) if (child !== closest) descend(child);
    };
    descend(root);
    return best;
  }

  return {
    dimensions,
    root,
    split,
    snap,
    random: (random) => points[randomIndex(random, points.length)],
    samples: points,
    members: isList ? points : undefined,
  };
}

function gapInView(p: Point, q: Point, view: number, dimensions: number): number {
  let sum = 0;
  for (let axis = view; axis < view + dimensions; axis++) sum += (p[axis] - q[axis]) ** 2;
  return Math.sqrt(sum);
}

function tightCell(points: readonly Point[], dimensions: number, depth: number): SampledCell {
  let center = points[0];
  if (points.length === 1) return { center, radius: 0, low: center, high: center, depth, points };
  const low = center.slice(), high = center.slice();
  for (let index = 1; index < points.length; index++) {
    const point = points[index];
    for (let axis = 0; axis < point.length; axis++) {
      if (point[axis] < low[axis]) low[axis] = point[axis];
      if (point[axis] > high[axis]) high[axis] = point[axis];
    }
  }
  const middle = low.map((from, axis) => (from + high[axis]) / 2);
  let offCenter = Infinity, radius = 0;
  for (let index = 0; index < points.length; index++) {
    const gap = gapInView(points[index], middle, 0, dimensions);
    if (gap >= offCenter) continue;
    center = points[index];
    offCenter = gap;
  }
  for (let index = 0; index < points.length; index++) {
    for (let view = 0; view < center.length; view += dimensions) {
      radius = Math.max(radius, gapInView(points[index], center, view, dimensions));
    }
  }
  return { center, radius, low, high, depth, points };
}

function children(cell: SampledCell, dimensions: number): SampledCell[] {
  const { low, high } = cell;
  const axes = longAxes(cell, dimensions);
  const groups: Point[][] = Array.from({ length: 8 }, () => []);
  for (const point of cell.points) {
    let corner = 0;
    for (const axis of axes) {
      if (high[axis] - point[axis] < point[axis] - low[axis]) corner |= 1 << axis;
    }
    groups[corner].push(point);
  }
  return groups.filter((group) => group.length).map((group) =>
    tightCell(group, dimensions, cell.depth + 1)
  );
}
