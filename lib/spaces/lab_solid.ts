/** The 8-bit colours in Lab, for normal vision, and what is stored about the default ones. */
import { hexToLab, labToRgb, rgbToLab } from "../color/convert.ts";
import type { ColorSpace, Point } from "../model/space.ts";
import grid from "./grid_table.json" with { type: "json" };
import table from "./spread_table.json" with { type: "json" };
import { type Metric, type Solid, solidSpace, solidWithGrid } from "./srgb_solid.ts";

const LAB: Metric = { point: rgbToLab, rgb: labToRgb };

/**
 * For each count, the best known spread of that many colours with L from 0 to 70.
 * `deno task spread-table` writes it.
 */
export const SPREAD_TABLE: Record<string, string> = table;

/** The default grid is stored, because making it takes a tenth of a small drawing's run. */
export function labSolid(lightness: Solid["lightness"], steps: number): ColorSpace {
  const solid: Solid = { channels: [0, 255], lightness };
  const isStored = steps === grid.steps && lightness.join() === grid.lightness.join();
  const space = isStored ? solidWithGrid(solid, LAB, grid) : solidSpace(solid, LAB, steps);
  return withStoredSpreads(space, lightness);
}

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
