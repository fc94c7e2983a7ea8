/**
 * Filled contours with no grid. The points whose value is below t are exactly those in a disc of
 * radius t / weight round some neighbour, so painting discs from large to small draws every band.
 */
import type { Neighbor } from "../search/paper/embed_one_node.ts";

/** From low to high. Lightness rises all the way, so the order shows without hue. */
const SHADES = [
  "#27477d",
  "#35609a",
  "#4a7ab0",
  "#6593c1",
  "#83abd0",
  "#a2c1dd",
  "#c0d6e8",
  "#dce8f0",
  "#f8f8f2",
];

export interface Contours {
  /** The values at which one band gives way to the next, rising. */
  levels: number[];
  /** The colour of each band: one more than there are levels. The last is the ground. */
  shades: string[];
  /** In painting order. */
  discs: { x: number; y: number; radius: number; band: number }[];
}

/** Bands of a round width, for values from 0 to `highest`. */
export function contours(neighbors: readonly Neighbor[], highest: number): Contours {
  const least = highest / SHADES.length, power = 10 ** Math.floor(Math.log10(least));
  const width = power * [1, 1.5, 2, 2.5, 4, 5, 10].find((times) => times * power >= least)!;
  const count = Math.ceil(highest / width - 1e-9) - 1;
  const levels = Array.from({ length: count }, (_, at) => +((at + 1) * width).toPrecision(6));
  const shades = [...levels, highest].map((_, band) =>
    SHADES[Math.round(band * (SHADES.length - 1) / count)]
  );
  const discs = levels.flatMap((level, band) =>
    neighbors.map(({ point: [x, y], weight }) => ({ x, y, radius: level / weight, band }))
  );
  return { levels, shades, discs: discs.reverse() };
}
