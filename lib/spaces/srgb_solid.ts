/** Spaces whose members are colours exactly as they will be written: 8 bits a channel. */
import { clip, fromLinear, luminance, luminanceAt, type Rgb, toLinear } from "../color/convert.ts";
import { spaceOfViews } from "./sampled.ts";
import type { ColorSpace, Point } from "./space.ts";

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
  const fit = fitter(solid);
  const [from, to] = solid.channels;
  const levels = Array.from(
    { length: steps + 1 },
    (_, i) => (from + (to - from) * i / steps) / 255,
  );
  const grid = new Map<number, Point>();
  for (const r of levels) {
    for (const g of levels) {
      for (const b of levels) {
        const rgb = fit([r, g, b]);
        grid.set((rgb[0] * 256 + rgb[1]) * 256 + rgb[2], metric.point(rgb));
      }
    }
  }
  return {
    ...spaceOfViews([...grid.values()], 3, false),
    snap: (position) => metric.point(fit(metric.rgb(position))),
  };
}

/** Returns a function that moves any colour to an 8-bit colour of the solid. */
function fitter({ channels, lightness }: Solid): (rgb: Rgb) => Rgb {
  const [darkest, lightest] = channels.map((channel) => channel / 255);
  const linearLevels = Array.from({ length: 256 }, (_, level) => toLinear([level / 255, 0, 0])[0]);
  const [lowY, highY] = lightness.map(luminanceAt);
  // Rounding away from a limit moves L by up to 0.4, which a very narrow range has no room for.
  const narrow = lightness[1] - lightness[0] < 0.5;
  const quantize = (rgb: Rgb, round: (level: number) => number): Rgb =>
    clip(rgb.map((channel) => round(255 * channel) / 255), darkest, lightest);
  const linearOf = (rgb: Rgb): Rgb => rgb.map((channel) => linearLevels[Math.round(255 * channel)]);

  return (color) => {
    const rgb = quantize(color, Math.round), linear = linearOf(rgb), y = luminance(linear);
    if (lowY <= y && y <= highY) return rgb;
    // Luminance is linear in linear RGB, so a mix with the darkest or lightest gray hits it exactly.
    const [goal, gray] = y > highY
      ? [highY, linearLevels[channels[0]]]
      : [lowY, linearLevels[channels[1]]];
    const share = Math.min((y - goal) / (y - gray), 1);
    const mixed = fromLinear(linear.map((channel) => channel + share * (gray - channel)));
    const rounded = quantize(mixed, Math.round), reached = luminance(linearOf(rounded));
    if (narrow || (lowY <= reached && reached <= highY)) return rounded;
    // The 1e-6 keeps a channel that did not move from being rounded a whole level away.
    return quantize(mixed, y > highY ? (v) => Math.floor(v + 1e-6) : (v) => Math.ceil(v - 1e-6));
  };
}
