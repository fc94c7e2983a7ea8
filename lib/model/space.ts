import type { Random } from "./random.ts";

/** A position in a space: `dimensions` coordinates for each of its views, one view after another. */
export type Point = readonly number[];

/** A part of a space: one node of its quadtree or octree. */
export interface Cell {
  /** The member of the space at, or nearest to, the middle of the cell. */
  readonly center: Point;
  /** No member in the cell is farther than this from `center`, in any view. */
  readonly radius: number;
  /** The lowest corner of a box round the cell's members. */
  readonly low: Point;
  /** The highest corner of that box. */
  readonly high: Point;
  /** 0 for the root, 1 for its children, and so on. */
  readonly depth: number;
}

/**
 * The colours that a search may choose from, as a tree of cells. Make one with `boxSpace` or
 * `sampledSpace`; its fields are for the search alone.
 */
export interface ColorSpace {
  /** 1, 2 or 3. */
  readonly dimensions: number;
  /** The cell that holds every member. */
  readonly root: Cell;
  /** Up to 2^dimensions cells that share out the members of a cell whose radius is above 0. */
  split(cell: Cell): Cell[];
  /** A member at or near a position. Only the position's first view is read. */
  snap(position: Point): Point;
  /** A random member. */
  random(random: Random): Point;
  /** The members that its cells hold, when they are listed. */
  readonly samples?: readonly Point[];
  /** Every member, when they are a short list with nothing in between. */
  readonly members?: readonly Point[];
  /** The best known spread of `count` members, when one is stored. */
  storedSpread?(count: number): Point[] | undefined;
  /** A few dozen members that serve as well as the samples, where only a few colours must differ. */
  landmarks?(): Point[];
}

/**
 * The Euclidean distance between two points. A space can have several views of each member, one for
 * each kind of colour vision; two members are then as far apart as in the view where they are
 * closest.
 */
export function distance(p: Point, q: Point, dimensions: number): number {
  return Math.sqrt(squaredDistance(p, q, dimensions));
}

/** The square of {@link distance}. */
export function squaredDistance(p: Point, q: Point, dimensions: number): number {
  if (p.length === 3 && dimensions === 3) {
    const x = p[0] - q[0], y = p[1] - q[1], z = p[2] - q[2];
    return x * x + y * y + z * z;
  }
  let least = Infinity;
  for (let view = 0; view < p.length; view += dimensions) {
    let sum = 0;
    for (let axis = view; axis < view + dimensions; axis++) {
      const gap = p[axis] - q[axis];
      sum += gap * gap;
    }
    if (sum < least) least = sum;
  }
  return least;
}

/** Whether a caller's value is 1 to 3 finite coordinates. */
export function isPosition(value: unknown): boolean {
  return Array.isArray(value) && [1, 2, 3].includes(value.length) && value.every(Number.isFinite);
}

/** The side of the smallest cube round a cell, in the first view. */
export function sideOf({ low, high }: Pick<Cell, "low" | "high">, dimensions: number): number {
  let side = 0;
  for (let axis = 0; axis < dimensions; axis++) side = Math.max(side, high[axis] - low[axis]);
  return side;
}

/**
 * The paper's δ = √d·ε, with ε relative to the root cube. Cells of a smaller radius stay whole.
 * A short list of members is searched to the last one.
 */
export function resolution({ root, dimensions, members }: ColorSpace, accuracy: number): number {
  const delta = members ? 0 : Math.sqrt(dimensions) * accuracy * sideOf(root, dimensions);
  return Math.max(delta, Number.MIN_VALUE);
}

/** The axes along which to halve a tight box: the long ones, so that its children are near cubes. */
export function longAxes(cell: Cell, dimensions: number): number[] {
  const side = sideOf(cell, dimensions);
  return [0, 1, 2].filter((axis) =>
    axis < dimensions && cell.high[axis] - cell.low[axis] > side / 2
  );
}
