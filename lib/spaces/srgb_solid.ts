/** Spaces whose members are colours exactly as they will be written: 8 bits a channel. */
import {
  bitsToRgb,
  clip,
  fromLinear,
  LIGHT_OF_LEVEL,
  luminanceAt,
  luminanceOfLevels,
  type Rgb,
} from "../color/convert.ts";
import { spaceOfViews } from "./sampled.ts";
import type { Cell, ColorSpace, Point } from "../model/space.ts";

/** The coordinates in which colours are compared. */
export interface Metric {
  /** The colour in every view. */
  point(rgb: Rgb): Point;
  /** The same for the colour 0xrrggbb, where that has a quicker way. */
  pointOfBits?(bits: number): Point;
  /** The colour at a position of the first view. */
  rgb(position: Point): Rgb;
}

/** A part of the sRGB cube. */
export interface Solid {
  /** The range of each channel, as whole numbers within 0 to 255. */
  channels: readonly [number, number];
  lightness: readonly [number, number];
}

/**
 * The 8-bit colours of a solid. Its cells hold a grid of them with `steps` steps along each channel,
 * pressed into the range of lightness; `snap` reaches all the others. The grid is made when it is
 * first needed.
 */
export function solidSpace(solid: Solid, metric: Metric, steps: number): ColorSpace {
  const limits = limitsOf(solid), { fit } = limits, [from, to] = solid.channels;
  const pointOf = metric.pointOfBits ?? ((bits: number): Point => metric.point(bitsToRgb(bits)));
  let grid: ColorSpace | undefined;
  const sampled = (): ColorSpace =>
    grid ??= spaceOfViews(gridOf(solid, limits, steps).map(pointOf), 3, false);
  return {
    dimensions: 3,
    get root(): Cell {
      return sampled().root;
    },
    get samples(): readonly Point[] | undefined {
      return sampled().samples;
    },
    split: (cell) => sampled().split(cell),
    random: (random) => sampled().random(random),
    snap(position): Point {
      const rgb = clip(metric.rgb(position), from / 255, to / 255);
      const bits = fit(
        Math.round(255 * rgb[0]),
        Math.round(255 * rgb[1]),
        Math.round(255 * rgb[2]),
      );
      return pointOf(bits);
    },
  };
}

/** The distinct colours of the pressed grid, as 0xrrggbb. */
function gridOf({ channels: [from, to] }: Solid, { side, fit }: Limits, steps: number): number[] {
  const levels = Array.from(
    { length: steps + 1 },
    (_, step) => Math.round(from + (to - from) * step / steps),
  );
  const grid = new Set<number>();
  for (const r of levels) {
    for (const g of levels) {
      for (const b of levels) {
        const beyond = side(r, g, b);
        // Pressing moves a colour towards a corner of the cube, so the far faces give all that it can.
        if (beyond > 0 ? Math.max(r, g, b) < to : beyond < 0 && Math.min(r, g, b) > from) continue;
        grid.add(beyond === 0 ? r << 16 | g << 8 | b : fit(r, g, b));
      }
    }
  }
  return [...grid];
}

/** Both take channels that are whole numbers within the solid's range. */
interface Limits {
  /** 1 for a colour that is too light, −1 for one too dark, and otherwise 0. */
  side(r: number, g: number, b: number): number;
  /** Moves a colour into the range of lightness, and returns it as 0xrrggbb. */
  fit(r: number, g: number, b: number): number;
}

function limitsOf({ channels, lightness }: Solid): Limits {
  const linear = LIGHT_OF_LEVEL;
  const [lowY, highY] = lightness.map(luminanceAt);
  // Rounding away from a limit moves L by up to 0.4, which a very narrow range has no room for.
  const narrow = lightness[1] - lightness[0] < 0.5;

  function side(r: number, g: number, b: number): number {
    const y = luminanceOfLevels(r, g, b);
    return y > highY + 1e-12 ? 1 : y < lowY - 1e-12 ? -1 : 0;
  }

  function fit(r: number, g: number, b: number): number {
    const beyond = side(r, g, b);
    if (beyond === 0) return r << 16 | g << 8 | b;
    // Luminance is linear in linear RGB, so a mix with the darkest or lightest gray hits it exactly.
    const y = luminanceOfLevels(r, g, b);
    const gray = linear[channels[beyond > 0 ? 0 : 1]];
    const share = Math.min(Math.abs((y - (beyond > 0 ? highY : lowY)) / (y - gray)), 1);
    const mixed = fromLinear([
      linear[r] + share * (gray - linear[r]),
      linear[g] + share * (gray - linear[g]),
      linear[b] + share * (gray - linear[b]),
    ]);
    // Round to the nearest level, or else away from the limit.
    for (let shift = 0;; shift = -0.499999 * beyond) {
      r = Math.round(255 * mixed[0] + shift);
      g = Math.round(255 * mixed[1] + shift);
      b = Math.round(255 * mixed[2] + shift);
      if (narrow || shift !== 0 || side(r, g, b) === 0) return r << 16 | g << 8 | b;
    }
  }

  return { side, fit };
}
