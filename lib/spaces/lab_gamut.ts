/** The paper's Lab space: the colours at unit steps of L, a and b that sRGB can show. */
// @ts-types="@types/culori/fn"
import { convertLab65ToXyz65, convertXyz65ToLab65, convertXyz65ToRgb } from "culori/fn";
import { clip, inGamut, labToRgb, type Rgb, rgbToLab, toLinear } from "../color/convert.ts";
import { randomIndex } from "../random.ts";
import { type Cell, type ColorSpace, longAxes, type Point } from "./space.ts";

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

  /** Calls `visit` with the part of each run that lies in a box. */
  function forEachRun(
    low: Point,
    high: Point,
    visit: (l: number, a: number, from: number, to: number) => void,
  ): void {
    for (let level = Math.round(low[0] - lowL); level <= Math.round(high[0] - lowL); level++) {
      for (let a = low[1]; a <= high[1]; a++) {
        const column = columnOf(level, a);
        const from = Math.max(firstB[column], low[2]), to = Math.min(lastB[column], high[2]);
        if (from <= to) visit(lowL + level, a, from, to);
      }
    }
  }

  function closest(low: Point, high: Point, target: Point): Point | undefined {
    let best: Point | undefined, bestGap = Infinity;
    forEachRun(low, high, (l, a, from, to) => {
      const b = Math.min(Math.max(Math.round(target[2]), from), to);
      const gap = (l - target[0]) ** 2 + (a - target[1]) ** 2 + (b - target[2]) ** 2;
      if (gap >= bestGap) return;
      best = [l, a, b];
      bestGap = gap;
    });
    return best;
  }

  function tightCell(boxLow: Point, boxHigh: Point, depth: number): Cell | undefined {
    const low = [Infinity, Infinity, Infinity], high = [-Infinity, -Infinity, -Infinity];
    forEachRun(boxLow, boxHigh, (l, a, from, to) => {
      if (l < low[0]) low[0] = l;
      if (a < low[1]) low[1] = a;
      if (from < low[2]) low[2] = from;
      high[0] = l;
      if (a > high[1]) high[1] = a;
      if (to > high[2]) high[2] = to;
    });
    if (low[0] === Infinity) return undefined;
    const center = closest(low, high, low.map((from, axis) => (from + high[axis]) / 2))!;
    let farthest = 0;
    forEachRun(low, high, (l, a, from, to) => {
      const alongB = Math.max(center[2] - from, to - center[2]);
      farthest = Math.max(farthest, (l - center[0]) ** 2 + (a - center[1]) ** 2 + alongB ** 2);
    });
    return { center, radius: Math.sqrt(farthest), low, high, depth };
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
  let size = 0;
  forEachRun(root.low, root.high, (_l, _a, from, to) => size += to - from + 1);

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
        const high = [lowL + Math.min(level + reach, levels - 1), Math.min(a + reach, A_MAX)];
        const member = closest([...low, -128], [...high, 128], [l, a, b]);
        if (member) return member;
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

/**
 * L and a fix X and Y, and b moves Z alone. Each linear RGB channel is linear in Z, so the Z that
 * keep all three within 0 to 1 form an interval.
 */
function runsOfB(lowL: number, levels: number): { firstB: Int16Array; lastB: Int16Array } {
  const firstB = new Int16Array(levels * A_COUNT).fill(1), lastB = new Int16Array(firstB.length);
  const linearOf = (x: number, y: number, z: number): Rgb => {
    const { r, g, b } = convertXyz65ToRgb({ x, y, z });
    return toLinear([r, g, b]);
  };
  const [perX, perY, perZ] = [linearOf(1, 0, 0), linearOf(0, 1, 0), linearOf(0, 0, 1)];
  for (let column = 0; column < firstB.length; column++) {
    const l = lowL + Math.floor(column / A_COUNT), a = A_MIN + column % A_COUNT;
    const { x, y } = convertLab65ToXyz65({ l, a, b: 0 });
    let lowZ = -Infinity, highZ = Infinity;
    for (let channel = 0; channel < 3; channel++) {
      const rest = perX[channel] * x + perY[channel] * y;
      const empty = (-SLACK - rest) / perZ[channel], full = (1 + SLACK - rest) / perZ[channel];
      lowZ = Math.max(lowZ, Math.min(empty, full));
      highZ = Math.min(highZ, Math.max(empty, full));
    }
    if (lowZ > highZ) continue;
    let first = Math.ceil(convertXyz65ToLab65({ x, y, z: highZ }).b);
    let last = Math.floor(convertXyz65ToLab65({ x, y, z: lowZ }).b);
    while (first <= last && !inGamut([l, a, first])) first++;
    while (first < last && !inGamut([l, a, last])) last--;
    firstB[column] = first;
    lastB[column] = last;
  }
  return { firstB, lastB };
}
