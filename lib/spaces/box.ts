import { ClarifyError, shown } from "../model/errors.ts";
import { type Cell, type ColorSpace, distance, isPosition, type Point } from "../model/space.ts";

/**
 * The continuous space between two corners, in 1, 2 or 3 dimensions.
 * @example
 * ```ts
 * import { strictEqual } from "node:assert";
 * strictEqual(boxSpace([0, 0], [0.9, 0.9]).dimensions, 2);
 * ```
 */
export function boxSpace(low: Point, high: Point): ColorSpace {
  const spans = (from: number, axis: number): boolean =>
    from <= high[axis] && isFinite(high[axis] - from);
  if (!isPosition(low) || !isPosition(high) || high.length !== low.length || !low.every(spans)) {
    throw new ClarifyError(
      `cannot make a box from ${shown(low)} to ${shown(high)}: ` +
        "give 1 to 3 finite coordinates for each corner, the lower corner first",
    );
  }
  return {
    dimensions: low.length,
    root: boxCell(low, high, 0),
    split: halve,
    snap: (position) =>
      low.map((from, axis) => Math.min(Math.max(position[axis], from), high[axis])),
    random: (random) => low.map((from, axis) => from + random() * (high[axis] - from)),
  };
}

function boxCell(low: Point, high: Point, depth: number): Cell {
  const center = low.map((from, axis) => (from + high[axis]) / 2);
  return { center, radius: distance(center, high, low.length), low, high, depth };
}

function halve({ low, high, center, depth }: Cell): Cell[] {
  const cells: Cell[] = [];
  for (let corner = 0; corner < 1 << low.length; corner++) {
    const upper = (axis: number): boolean => (corner >> axis & 1) === 1;
    if (low.some((from, axis) => upper(axis) && from === high[axis])) continue; // a flat box
    cells.push(boxCell(
      low.map((from, axis) => upper(axis) ? center[axis] : from),
      high.map((to, axis) => upper(axis) ? to : center[axis]),
      depth + 1,
    ));
  }
  return cells;
}
