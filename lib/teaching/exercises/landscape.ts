/** The exercises of notebook 2. */
import { distance, type Point } from "../../model/space.ts";
import { neighborsAt, SIX_POINTS, SQUARE } from "../example.ts";
import { localMaxima } from "../local_maxima.ts";
import { checker, faultInPoints, notYet, quoted, right } from "./verdict.ts";

/** The six points, with one moved so that the highest peak is in the middle of the bottom wall. */
export const runnerUpWins = checker((points: Point[]) => {
  const fault = faultInPoints(points);
  if (fault) return fault;
  if (points.length !== 6) return notYet(`Keep six neighbours: you have ${points.length}.`);
  const moved = points.filter((point, at) => distance(point, SIX_POINTS[at], 2) > 0).length;
  if (moved > 1) return notYet(`Move one neighbour only: you have moved ${moved}.`);
  const [x, y] = localMaxima(SQUARE.root, neighborsAt(points))[0].point;
  const place = `(${x.toFixed(2)}, ${y.toFixed(2)})`;
  if (y < 1e-6 && x > 0.2 && x < 0.6) return right(`The highest peak is now at ${place}.`);
  return notYet(`The highest peak is at ${place}. Which neighbour could you bring nearer to it?`);
});

/** A function that counts the climbers needed for one of them to succeed. */
export const climbersNeeded = checker((needed: (chance: number, sure: number) => number) => {
  for (const [chance, sure] of [[0.5, 0.99], [0.15, 0.99], [0.001, 0.9]]) {
    const given = needed(chance, sure);
    const task = `For a chance of ${chance} each, and to be ${100 * sure}% sure, yours sends`;
    const allFail = (climbers: number): number => (1 - chance) ** climbers;
    if (!Number.isInteger(given)) return notYet(`${task} ${quoted(given)}. Send whole climbers.`);
    if (allFail(given) > 1 - sure) {
      const risk = (100 * allFail(given)).toFixed(1);
      return notYet(`${task} ${given}. That is too few: all fail ${risk}% of the time.`);
    }
    if (allFail(given - 1) <= 1 - sure) return notYet(`${task} ${given}. Fewer would do.`);
  }
  return right(
    `If one climber in a thousand succeeds, it takes ${needed(0.001, 0.99)} to be 99% sure.`,
  );
});

/** A function that says whether a cell could hold a point better than the best. */
export const worthALook = checker(
  (worth: (value: number, radius: number, best: number) => boolean) => {
    const trials = [[0.1, 0.16, 0.3], [0.2, 0.16, 0.3], [0.35, 0.01, 0.3], [0.28, 0.01, 0.3], [
      0,
      0.5,
      0.49,
    ]];
    for (const [value, radius, best] of trials) {
      const given = worth(value, radius, best);
      if (typeof given !== "boolean") return notYet(`Return true or false, not ${quoted(given)}.`);
      if (given === value + radius > best) continue;
      const cell = `a cell of value ${value} and radius ${radius}, when the best is ${best}`;
      return given
        ? notYet(`Yours looks into ${cell}. How much can the value rise within one radius?`)
        : notYet(`Yours gives up on ${cell}. But a corner of it might be higher than that.`);
    }
    return right(
      "One measurement can rule out a whole cell. That is the heart of branch-and-bound.",
    );
  },
);
