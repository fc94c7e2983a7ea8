/** The scheme of most runs, and what the others in `scheme.ts` share with it. */
import {
  askedLightness,
  type Backdrop,
  describeRange,
  type Range,
  withContrast,
} from "../color/backdrop.ts";
import { bitsToLab, hexToLab, labToHex, labToRgb, rgbToLab } from "../color/convert.ts";
import type { Vision } from "../color/vision.ts";
import { ClarifyError } from "../model/errors.ts";
import type { ColorOptions } from "../model/options/all.ts";
import type { ColorSpace, Point } from "../model/space.ts";
import { solidSpace } from "../spaces/srgb_solid.ts";
import { withStoredSpreads } from "../spaces/stored_spreads.ts";

export interface Scheme {
  /** The space in words, for the report. */
  name: string;
  space: ColorSpace;
  /** The views that each point holds. */
  visions: Vision[];
  /** For a palette: its own colours, as `#rrggbb`. */
  palette?: readonly string[];
  hex(point: Point): string;
  /** Where any colour lies, whether or not the space holds it. */
  point(hex: string): Point;
}

/** The 8-bit colours in Lab, for normal vision. */
export function usualScheme(options: ColorOptions, backdrop: Backdrop): Scheme {
  const lightness = lightnessFor(options, backdrop);
  const metric = { point: rgbToLab, pointOfBits: bitsToLab, rgb: labToRgb };
  const space = solidSpace({ channels: [0, 255], lightness }, metric, gridSteps(options));
  return {
    name: `lab, ${describeRange(lightness)}`,
    space: withStoredSpreads(space, lightness, gridSteps(options) <= gridSteps({})),
    visions: ["normal"],
    hex: labToHex,
    point: hexToLab,
  };
}

/** The grid of 8-bit colours has 10 steps a channel at the default ε, and more at a finer one. */
export function gridSteps({ accuracy = 0.01 }: ColorOptions): number {
  return Math.min(Math.max(Math.round(1 / Math.sqrt(accuracy)), 4), 51);
}

/** The default range gives way to a contrast that it cannot meet; one that was asked for does not. */
export function lightnessFor(options: ColorOptions, backdrop: Backdrop): Range {
  const wanted = askedLightness(options);
  const range = withContrast(wanted ?? backdrop.usual, backdrop) ??
    (wanted ? undefined : withContrast([0, 100], backdrop));
  if (!range) throw noColor("sRGB", wanted, backdrop);
  return range;
}

export function demands(wanted: Range | undefined, { minContrast, background }: Backdrop): string {
  const contrast = minContrast > 1 && `a contrast of ${minContrast} on ${background}`;
  return [wanted && describeRange(wanted), contrast].filter(Boolean).join(" and ");
}

export function noColor(
  where: string,
  wanted: Range | undefined,
  backdrop: Backdrop,
): ClarifyError {
  return new ClarifyError(
    `no colour of ${where} has ${demands(wanted, backdrop)}: ` +
      "widen the lightness, lower the minimum contrast, or choose another scheme",
  );
}
