import { hexToLab } from "../color/convert.ts";
import type { ColorSpace, Point } from "../model/space.ts";
import table from "./spread_table.json" with { type: "json" };

/**
 * For each count, the best known spread of that many colours with L from 0 to 70.
 * `deno task spread-table` writes it.
 */
export const SPREAD_TABLE: Record<string, string> = table;

/** The spreads of up to this many colours hold the corners and the far edges of the space. */
const LANDMARK_SPREADS = 14;

/**
 * Gives a space of Lab for normal vision the stored spreads, if they are for its lightness, and
 * returns it. With `hasLandmarks`, their colours become its landmarks too.
 */
export function withStoredSpreads(
  space: ColorSpace,
  lightness: readonly number[],
  hasLandmarks = false,
): ColorSpace {
  if (lightness.join() !== "0,70") return space;
  const read = new Map<number, Point[] | undefined>();
  function storedSpread(count: number): Point[] | undefined {
    if (!read.has(count)) read.set(count, SPREAD_TABLE[count]?.match(/#\w{6}/g)?.map(hexToLab));
    return read.get(count);
  }
  return Object.assign(space, { storedSpread }, hasLandmarks && { landmarks });
}

function landmarks(): Point[] {
  const rows = Object.values(SPREAD_TABLE).slice(0, LANDMARK_SPREADS - 1);
  return Array.from(new Set(rows.join("").match(/#\w{6}/g)), (hex) => hexToLab(hex));
}
