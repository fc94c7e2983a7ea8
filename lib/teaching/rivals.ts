/** The two obvious ways to place one node, whose weaknesses motivate branch-and-bound. */
import { type Neighbor, valueAt } from "../search/paper/embed_one_node.ts";
import type { ColorSpace, Point } from "../model/space.ts";
import type { Found } from "./local_maxima.ts";

/** Ridges are narrow: with few bearings a climber would halt on one, short of the peak. */
const BEARINGS = 180;

/** Steps uphill in a plane, in ever shorter strides, until no stride leads higher. */
export function hillClimb(
  space: ColorSpace,
  neighbors: readonly Neighbor[],
  start: Point,
): Found & { path: Point[] } {
  let point = start, value = valueAt(start, neighbors, 2);
  const path = [start];
  for (let stride = space.root.radius / 40; stride > space.root.radius / 1e5;) {
    const [x, y] = point;
    for (let turn = 0; turn < BEARINGS; turn++) {
      const angle = 2 * Math.PI * turn / BEARINGS;
      const next = space.snap([x + stride * Math.cos(angle), y + stride * Math.sin(angle)]);
      const height = valueAt(next, neighbors, 2);
      if (height > value) [point, value] = [next, height];
    }
    if (point === path.at(-1)) stride /= 2;
    else path.push(point);
  }
  return { point, value, path };
}

/** Cuts a box into `slices` along each axis, and tries the centre of every piece. */
export function gridSearch(
  { root: { low, high }, dimensions }: ColorSpace,
  neighbors: readonly Neighbor[],
  slices: number,
): Found & { tried: Point[] } {
  const tried = Array.from({ length: slices ** dimensions }, (_, piece) =>
    low.map((from, axis) => {
      const slice = Math.floor(piece / slices ** axis) % slices;
      return from + (high[axis] - from) * (slice + 0.5) / slices;
    }));
  let best = { point: tried[0], value: -Infinity };
  for (const point of tried) {
    const value = valueAt(point, neighbors, dimensions);
    if (value > best.value) best = { point, value };
  }
  return { ...best, tried };
}
