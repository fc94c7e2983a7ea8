/** D(k): k members of a space as far from each other as can be found. */
import { type Random, seededRandom } from "../random.ts";
import { type ColorSpace, distance, type Point } from "../spaces/space.ts";
import { anneal } from "./anneal.ts";
import { completeGraph } from "./graph.ts";

/** Beyond this many points, farthest-first alone places them: annealing would take too long. */
const MOST_ANNEALED = 1000;

export interface Spread {
  /** The farthest two first, then each as far as can be from those before it. */
  points: Point[];
  /** The least distance between two of them. */
  least: number;
}

/** The best known spread of `count` points: a stored one, or the best of a few searches. */
export function spread(space: ColorSpace, count: number): Spread {
  const stored = space.storedSpread?.(count);
  if (stored) return ordered(stored, space.dimensions);
  const random = seededRandom(count);
  const moves = Math.min(2000 * count, 3e7 / count);
  const tries = Math.min(Math.max(Math.floor(1e5 / moves), 1), 12);
  let best = searchSpread(space, count, moves, random);
  for (let attempt = 1; attempt < tries; attempt++) {
    const found = searchSpread(space, count, moves, random);
    if (found.least > best.least) best = found;
  }
  return best;
}

/** One search: picks points farthest-first from a random sample, and anneals them. */
export function searchSpread(
  space: ColorSpace,
  count: number,
  moves: number,
  random: Random,
): Spread {
  const { dimensions, members } = space;
  const sample = members ?? Array.from({ length: 300 + 4 * count }, () => space.random(random));
  const points = farthestFirst(sample, space.random(random), count, dimensions);
  if (count < 2 || count > MOST_ANNEALED || count >= (members?.length ?? Infinity)) {
    return ordered(points, dimensions);
  }
  const heat = count > 100 ? 0.002 : 0.03;
  const annealed = anneal({ graph: completeGraph(count) }, space, points, { moves, heat, random });
  return ordered(annealed, dimensions);
}

function farthestFirst(
  candidates: readonly Point[],
  first: Point,
  count: number,
  dimensions: number,
): Point[] {
  const chosen = [first], gaps = new Float64Array(candidates.length).fill(Infinity);
  while (chosen.length < count) {
    let farthest = 0;
    for (let i = 0; i < candidates.length; i++) {
      gaps[i] = Math.min(gaps[i], distance(candidates[i], chosen[chosen.length - 1], dimensions));
      if (gaps[i] > gaps[farthest]) farthest = i;
    }
    // With every candidate taken, go round them again.
    chosen.push(candidates[gaps[farthest] > 0 ? farthest : chosen.length % candidates.length]);
  }
  return chosen;
}

function ordered(points: Point[], dimensions: number): Spread {
  let least = Infinity, most = -1, first = points[0];
  points.forEach((p, index) => {
    for (let other = 0; other < index; other++) {
      const apart = distance(p, points[other], dimensions);
      least = Math.min(least, apart);
      if (apart > most) [most, first] = [apart, points[other]];
    }
  });
  return { points: farthestFirst(points, first, points.length, dimensions), least };
}
