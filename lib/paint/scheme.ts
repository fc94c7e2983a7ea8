/** From the options to the space that is searched, and from its points back to colours. */
import {
  clip,
  contrast,
  hexToLab,
  hexToRgb,
  labToRgb,
  type Rgb,
  rgbToHex,
  rgbToLab,
} from "../color/convert.ts";
import { interpolate, readPalette } from "../color/palette.ts";
import { seenBy, type Vision, visionsFor } from "../color/vision.ts";
import { ClarifyError } from "../model/errors.ts";
import type { ColorOptions } from "../model/options/all.ts";
import { boxSpace } from "../spaces/box.ts";
import { labGamut } from "../spaces/lab_gamut.ts";
import { spaceOfViews } from "../spaces/sampled.ts";
import type { Point } from "../model/space.ts";
import { withStoredSpreads } from "../spaces/stored_spreads.ts";
import { type Metric, solidSpace } from "../spaces/srgb_solid.ts";
import {
  askedLightness,
  type Backdrop,
  describeRange,
  type Range,
  withContrast,
} from "../color/backdrop.ts";
import { backdropOf } from "../color/background.ts";
import {
  demands,
  gridSteps,
  lightnessFor,
  noColor,
  type Scheme,
  usualScheme,
} from "./usual_scheme.ts";

export type { Scheme };

/** The scheme that the options ask for. `fills` is for areas that carry black labels. */
export function colorScheme(options: ColorOptions = {}, fills = false): Scheme {
  const { colorScheme: asked = "lab", exact, paletteOrder } = options;
  const word = typeof asked === "string" ? asked.toLowerCase().replace("grey", "gray") : "";
  const build = word === "lab" ? lab : word === "rgb" ? rgb : word === "gray" ? gray : palette;
  if (build !== palette && (exact || paletteOrder)) {
    throw new ClarifyError(
      `${
        exact ? "exact colours need" : "a palette order needs"
      } a palette, but the colour scheme ` +
        `is ${word}: give a ColorBrewer name or a list of colours`,
    );
  }
  const visions = visionsFor(options.vision);
  const backdrop = backdropOf(options, fills);
  const published = options.method === "paper" && visions.length === 1;
  if (build === lab && visions.length === 1 && !published) return usualScheme(options, backdrop);

  const metric = build === rgb
    ? metricOf(visions, (color) => color, (position) => position)
    : metricOf(visions, rgbToLab, labToRgb);
  const point = (hex: string): Point => metric.point(hexToRgb(hex));
  const request = { options, backdrop, metric, point, published };
  const { name, space, palette: own, channels = [0, 255] } = build(request);
  return {
    name: visions.length > 1 ? `${name}, under ${visions.join(", ")} vision` : name,
    space,
    visions,
    palette: own,
    hex: (point) => rgbToHex(clip(metric.rgb(point), channels[0] / 255, channels[1] / 255)),
    point,
  };
}

function metricOf(visions: Vision[], to: (rgb: Rgb) => Point, rgb: (at: Point) => Rgb): Metric {
  if (visions.length === 1) return { point: to, rgb };
  const point = (color: Rgb): Point => {
    const views: number[] = [];
    for (const vision of visions) {
      const view = to(seenBy(color, vision));
      views.push(view[0], view[1], view[2]);
    }
    return views;
  };
  return { point, rgb };
}

interface Request extends Pick<Scheme, "point"> {
  options: ColorOptions;
  backdrop: Backdrop;
  metric: Metric;
  /** Whether to search the paper's own form of the space, and not a sample of 8-bit colours. */
  published: boolean;
}

type Built = Pick<Scheme, "name" | "space" | "palette"> & { channels?: Range };

/** Lab in the paper's own form, or for several visions. Otherwise it is the usual scheme. */
function lab({ options, backdrop, metric, published }: Request): Built {
  const lightness = lightnessFor(options, backdrop);
  const space = published
    ? withStoredSpreads(labGamut(lightness), lightness)
    : solidSpace({ channels: [0, 255], lightness }, metric, gridSteps(options));
  return { name: `lab, ${describeRange(lightness)}`, space };
}

function rgb({ options, backdrop, metric, published }: Request): Built {
  const [from, to] = backdrop.wantsLight ? [0.3, 1] : [0, 0.7];
  const channels = [Math.ceil(255 * from), Math.floor(255 * to)] as const;
  const [darkest, lightest] = channels.map((v) => rgbToLab([v / 255, v / 255, v / 255])[0]);
  const wanted = askedLightness(options) ?? (backdrop.wantsLight ? backdrop.usual : undefined);
  const name = `rgb cube [${from}, ${to}]`;
  if (!wanted && backdrop.minContrast <= 1) {
    const space = published
      ? boxSpace([from, from, from], [to, to, to])
      : solidSpace({ channels, lightness: [0, 100] }, metric, gridSteps(options));
    return { name, space, channels };
  }
  const [low, high] = wanted ?? [0, 100];
  const lightness = withContrast([Math.max(low, darkest), Math.min(high, lightest)], backdrop);
  if (!lightness || lightness[0] > lightness[1]) throw noColor(`the ${name}`, wanted, backdrop);
  const space = solidSpace({ channels, lightness }, metric, gridSteps(options));
  return { name: `${name}, ${describeRange(lightness)}`, space, channels };
}

function gray(request: Request): Built {
  const lightness = lightnessFor(request.options, request.backdrop), [low, high] = lightness;
  const all = Array.from(
    { length: 256 },
    (_, v) => request.metric.point([v / 255, v / 255, v / 255]),
  );
  const inside = all.filter(([l]) => l >= low - 1e-6 && l <= high + 1e-6);
  const closest = all.reduce((a, b) => Math.abs(a[0] - low) <= Math.abs(b[0] - low) ? a : b);
  const space = spaceOfViews(inside.length ? inside : [closest], 3);
  return { name: `gray, ${describeRange(lightness)}`, space };
}

function palette({ options, backdrop, point }: Request): Built {
  const { name, colors } = readPalette(options.colorScheme!), { exact, paletteOrder } = options;
  const all = exact ? [...new Set(colors)] : interpolate(colors, paletteOrder ?? "given");
  const wanted = askedLightness(options), [low, high] = wanted ?? [0, 100];
  const margin = low === high ? 0.5 : 1e-6;
  const usable = all.filter((hex) => {
    const [l] = hexToLab(hex);
    return l >= low - margin && l <= high + margin &&
      contrast(hex, backdrop.background) >= backdrop.minContrast;
  });
  if (!usable.length) throw noColor(`the palette ${name}`, wanted, backdrop);
  if (exact && usable.length < all.length) {
    const dropped = all.filter((hex) => !usable.includes(hex)).join(", ");
    options.onWarning?.(`left out ${dropped}: a colour needs ${demands(wanted, backdrop)}`);
  }
  const how = exact ? "exact" : paletteOrder === "shortest" ? "shortest path" : "interpolated";
  return {
    name: `palette ${name}, ${how}, in lab`,
    space: spaceOfViews(usable.map(point), 3, exact || undefined),
    palette: colors,
  };
}
