import { hexToLab } from "../color/convert.ts";
import type { ColorSpace, Point } from "../model/space.ts";
import table from "./spread_table.json" with { type: "json" };

/**
 * For each count, the best known spread of that many colours with L from 0 to 70.
 * `deno task spread-table` writes it.
 */
export const SPREAD_TABLE: Record<string, string> = table;

/** A space of Lab for normal vision, with the stored spreads if they are for its lightness. */
export function withStoredSpreads(space: ColorSpace, lightness: readonly number[]): ColorSpace {
  if (lightness.join() !== "0,70") return space;
  const read = new Map<number, Point[] | undefined>();
  function storedSpread(count: number): Point[] | undefined {
    if (!read.has(count)) read.set(count, SPREAD_TABLE[count]?.match(/#\w{6}/g)?.map(hexToLab));
    return read.get(count);
  }
  return { ...space, storedSpread };
}
