/** The paper's two-dimensional example, which the notebooks and the explorer share. */
import type { Neighbor } from "../search/paper/embed_one_node.ts";
import { boxSpace } from "../spaces/box.ts";
import type { ColorSpace, Point } from "../model/space.ts";

export const SIDE = 0.9;

/** A colour space that fits on a page. */
export const SQUARE: ColorSpace = boxSpace([0, 0], [SIDE, SIDE]);

/** Makes neighbours of some points. A missing weight is 1. */
export function neighborsAt(points: readonly Point[], weights: readonly number[] = []): Neighbor[] {
  return points.map((point, at) => ({ point, weight: weights[at] ?? 1 }));
}

/**
 * A reconstruction. The paper does not list its six points, so these were chosen to have the
 * maxima that it describes.
 */
export const SIX_POINTS: readonly Point[] = [
  [0.22, 0.36],
  [0.73, 0.17],
  [0.73, 0.47],
  [0.43, 0.52],
  [0.22, 0.74],
  [0.54, 0.82],
];

/** What a neighbour is called in pictures: A, B, C, …, and after Z its number. */
export function neighborName(index: number): string {
  return index < 26 ? String.fromCharCode(65 + index) : String(index + 1);
}

/**
 * Weights for the six points under which the bound as published prunes the maximum. That bound holds
 * for weights of at most 1, which is all that the paper's experiments use.
 */
export const AWKWARD_WEIGHTS: readonly number[] = [4, 1, 4, 4, 4, 4];
