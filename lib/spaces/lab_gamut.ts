/** The paper's Lab space: the colours at unit steps of L, a and b that sRGB can show. */
import {
  clip,
  inGamut,
  labToRgb,
  labToXyz,
  rgbToLab,
  toLinear,
  xyzToLab,
  xyzToRgb,
} from "../color/convert.ts";
import { randomIndex } from "../model/random.ts";
import { type Cell, type ColorSpace, longAxes, type Point } from "../model/space.ts";

/** All of sRGB lies within these values of a. */
const A_MIN = -87, A_MAX = 99, A_COUNT = A_MAX - A_MIN + 1;

/** More than the 0.02 that `inGamut` forgives can amount to in linear RGB. */
const SLACK = 0.002;

/**
 * The unit-step gamut with L in a range; `size` counts its members. They are never listed. For fixed
 * L and a they are one run of b, so a table of runs stands for them all, and cells are cut from it.
 */
export function labGamut(
  [lowL, highL]: readonly [number, number],
): ColorSpace & { size: number } {
  const levels = Math.floor(highL - lowL) + 1;
  const { firstB, lastB } = runsOfB(lowL, levels);
  const columnOf = (level: number, a: number): number => level * A_COUNT + a - A_MIN;
  const runs: Runs = { data: new Float64Array(4 * firstB.length), length: 0 };

  /** The parts of the runs that lie in a box. They last until the next call. */
  function runsIn(low: Point, high: Point): Runs {
    runs.length = 0;
    for (let level = Math.round(low[0] - lowL); level <= Math.round(high[0] - lowL); level++) {
      addRuns(level, low[1] | 0, high[1] | 0, low[2] | 0, high[2] | 0);
    }
    return runs;
  }

  function addRuns(level: number, lowA: number, highA: number, lowB: number, highB: number): void {
    const { data } = runs;
    for (let a = lowA, column = columnOf(level, a); a <= highA; a++, column++) {
      const from = Math.max(firstB[column], lowB), to = Math.min(lastB[column], highB);
      if (from > to) continue;
      data[runs.length++] = lowL + level;
      data[runs.length++] = a;
      data[runs.length++] = from;
      data[runs.length++] = to;
    }
  }

  function tightCell(boxLow: Point, boxHigh: Point, depth: number): Cell | undefined {
    if (runsIn(boxLow, boxHigh).length === 0) return undefined;
    const low = [Infinity, Infinity, Infinity], high = [-Infinity, -Infinity, -Infinity];
    enclose(runs, low, high);
    const middle = [(low[0] + high[0]) / 2, (low[1] + high[1]) / 2, (low[2] + high[2]) / 2];
    const center = closest(runs, middle);
    return { center, radius: reachFrom(runs, center), low, high, depth };
  }

  function split(cell: Cell): Cell[] {
    let boxes = [[cell.low, cell.high]];
    for (const axis of longAxes(cell, 3)) {
      const cut = cell.low[axis] + Math.floor(Math.round(cell.high[axis] - cell.low[axis]) / 2);
      boxes = boxes.flatMap(([low, high]) => [
        [low, high.with(axis, cut)],
        [low.with(axis, cut + 1), high],
      ]);
    }
    return boxes.flatMap(([low, high]) => tightCell(low, high, cell.depth + 1) ?? []);
  }

  const root = tightCell([lowL, A_MIN, -128], [lowL + levels - 1, A_MAX, 128], 0)!;
  const size = firstB.reduce((sum, first, at) => sum + Math.max(lastB[at] - first + 1, 0), 0);

  return {
    dimensions: 3,
    size,
    root,
    split,
    snap(position): Point {
      const [l, a, b] = rgbToLab(clip(labToRgb(position)));
      const level = Math.min(Math.max(Math.round(l - lowL), 0), levels - 1);
      for (let reach = 1;; reach *= 4) {
        const low = [lowL + Math.max(level - reach, 0), Math.max(Math.round(a) - reach, A_MIN)];
        const high = [
          lowL + Math.min(level + reach, levels - 1),
          Math.min(Math.round(a) + reach, A_MAX),
        ];
        if (runsIn([...low, -128], [...high, 128]).length) return closest(runs, [l, a, b]);
      }
    },
    random(random): Point {
      const pick = (axis: number): number =>
        root.low[axis] + randomIndex(random, Math.round(root.high[axis] - root.low[axis]) + 1);
      for (;;) {
        const l = pick(0), a = pick(1), b = pick(2), column = columnOf(Math.round(l - lowL), a);
        if (firstB[column] <= b && b <= lastB[column]) return [l, a, b];
      }
    },
  };
}

/** Four numbers a run, in order of L: its L, its a, and its first and last b. */
interface Runs {
  data: Float64Array;
  length: number;
}

function enclose({ data, length }: Runs, low: number[], high: number[]): void {
  low[0] = data[0];
  high[0] = data[length - 4];
  for (let at = 0; at < length; at += 4) {
    low[1] = Math.min(low[1], data[at + 1]);
    high[1] = Math.max(high[1], data[at + 1]);
    low[2] = Math.min(low[2], data[at + 2]);
    high[2] = Math.max(high[2], data[at + 3]);
  }
}

function closest({ data, length }: Runs, target: Point): Point {
  const best = [0.5, 0.5, 0.5], wholeB = Math.round(target[2]);
  for (let at = 0, bestGap = Infinity; at < length; at += 4) {
    const b = Math.min(Math.max(wholeB, data[at + 2]), data[at + 3]);
    const dl = data[at] - target[0], da = data[at + 1] - target[1], db = b - target[2];
    const gap = dl * dl + da * da + db * db;
    if (gap >= bestGap) continue;
    best[0] = data[at];
    best[1] = data[at + 1];
    best[2] = b;
    bestGap = gap;
  }
  return best;
}

function reachFrom({ data, length }: Runs, center: Point): number {
  let farthest = 0;
  for (let at = 0; at < length; at += 4) {
    const dl = data[at] - center[0], da = data[at + 1] - center[1];
    const db = Math.max(center[2] - data[at + 2], data[at + 3] - center[2]);
    farthest = Math.max(farthest, dl * dl + da * da + db * db);
  }
  return Math.sqrt(farthest);
}

/**
 * L and a fix X and Y, and b moves Z alone. Each linear RGB channel is linear in Z, so the Z that
 * keep all three within 0 to 1 form an interval.
 */
function runsOfB(lowL: number, levels: number): { firstB: Int16Array; lastB: Int16Array } {
  const firstB = new Int16Array(levels * A_COUNT).fill(1), lastB = new Int16Array(firstB.length);
  const [perX, perY, perZ] = [[1, 0, 0], [0, 1, 0], [0, 0, 1]].map((xyz) =>
    toLinear(xyzToRgb(xyz))
  );
  for (let column = 0; column < firstB.length; column++) {
    const l = lowL + Math.floor(column / A_COUNT), a = A_MIN + column % A_COUNT;
    const [x, y] = labToXyz([l, a, 0]);
    let lowZ = -Infinity, highZ = Infinity;
    for (let channel = 0; channel < 3; channel++) {
      const rest = perX[channel] * x + perY[channel] * y;
      const empty = (-SLACK - rest) / perZ[channel], full = (1 + SLACK - rest) / perZ[channel];
      lowZ = Math.max(lowZ, Math.min(empty, full));
      highZ = Math.min(highZ, Math.max(empty, full));
    }
    if (lowZ > highZ) continue;
    let first = Math.ceil(xyzToLab([x, y, highZ])[2]);
    let last = Math.floor(xyzToLab([x, y, lowZ])[2]);
    while (first <= last && !inGamut([l, a, first])) first++;
    while (first < last && !inGamut([l, a, last])) last--;
    firstB[column] = first;
    lastB[column] = last;
  }
  return { firstB, lastB };
}
