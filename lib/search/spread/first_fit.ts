/** On a line, such as the grays, the best spread takes each point as early as it can. */
import { distance, type Point } from "../../model/space.ts";

/**
 * `count` of the samples, each the first in the list to be far enough from all before it, for the
 * widest distance that leaves room for as many. Undefined when none above `floor` does.
 */
export function firstFit(
  samples: readonly Point[],
  count: number,
  floor: number,
  dimensions: number,
): Point[] | undefined {
  function taken(apart: number): Point[] | undefined {
    const points: Point[] = [];
    for (const sample of samples) {
      if (points.findLast((point) => distance(point, sample, dimensions) <= apart)) continue;
      if (points.push(sample) === count) return points;
    }
  }

  let best = taken(floor);
  for (let halving = 0, low = floor, high = 2 * floor; best && halving < 12; halving++) {
    const middle = (low + high) / 2, points = taken(middle);
    if (points) [best, low] = [points, middle];
    else high = middle;
  }
  return best;
}
