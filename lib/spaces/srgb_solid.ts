/** Spaces whose members are colours exactly as they will be written: 8 bits a channel. */
import {
  bitsToRgb,
  clip,
  fromLinear,
  luminance,
  luminanceAt,
  type Rgb,
  toLinear,
} from "../color/convert.ts";
import { spaceOfViews } from "./sampled.ts";
import type { Cell, ColorSpace, Point } from "../model/space.ts";

/** The coordinates in which colours are compared. */
export interface Metric {
  /** The colour in every view. */
  point(rgb: Rgb): Point;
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
 * pressed into the range of lightness; `snap` reaches all the others.
 */
export function solidSpace(solid: Solid, metric: Metric, steps: number): ColorSpace {
  const samples = gridOf(solid, steps).map((bits) => metric.point(bitsToRgb(bits)));
  return solidWithGrid(solid, metric, { samples });
}

/** {@link solidSpace}, when the points of its grid, and perhaps the cell round them, are known. */
export function solidWithGrid(
  solid: Solid,
  metric: Metric,
  { samples, root }: { samples: readonly Point[]; root?: Cell },
): ColorSpace {
  const [from, to] = solid.channels;
  let limits: Limits | undefined;
  return {
    ...spaceOfViews(samples, 3, false, root),
    snap(position): Point {
      const { fit } = limits ??= limitsOf(solid);
      const rgb = clip(metric.rgb(position), from / 255, to / 255);
      const bits = fit(
        Math.round(255 * rgb[0]),
        Math.round(255 * rgb[1]),
        Math.round(255 * rgb[2]),
      );
      return metric.point(bitsToRgb(bits));
    },
  };
}

/** The distinct colours of the pressed grid, as 0xrrggbb. */
function gridOf(solid: Solid, steps: number): number[] {
  const { side, fit } = limitsOf(solid), [from, to] = solid.channels;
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
  const linear = new Float64Array(256).map((_, level) => toLinear([level / 255, 0, 0])[0]);
  const [lowY, highY] = lightness.map(luminanceAt);
  // Rounding away from a limit moves L by up to 0.4, which a very narrow range has no room for.
  const narrow = lightness[1] - lightness[0] < 0.5;

  function side(r: number, g: number, b: number): number {
    const y = luminance([linear[r], linear[g], linear[b]]);
    return y > highY + 1e-12 ? 1 : y < lowY - 1e-12 ? -1 : 0;
  }

  function fit(r: number, g: number, b: number): number {
    const beyond = side(r, g, b);
    if (beyond === 0) return r << 16 | g << 8 | b;
    // Luminance is linear in linear RGB, so a mix with the darkest or lightest gray hits it exactly.
    const y = luminance([linear[r], linear[g], linear[b]]);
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
