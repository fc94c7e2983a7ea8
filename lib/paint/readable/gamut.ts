/** The colours that a readable drawing may use. */
import { askedLightness, type Backdrop, type Range, withContrast } from "../../color/backdrop.ts";
import { leastOpacity } from "../../color/blend.ts";
import { contrast, hexToLab, hexToRgb, rgbToHex } from "../../color/convert.ts";
import { readPalette } from "../../color/palette.ts";
import type { ColorOptions } from "../../model/options/all.ts";
import { type Random, randomIndex } from "../../model/random.ts";
import { colorScheme } from "../scheme.ts";
import type { Gamut } from "./palette_search.ts";

/** WCAG's least contrast for graphics. */
export const CONTRAST = 3;

/** A translucent edge is made no more opaque than this. */
export const MOST_OPACITY = 0.9;

/** Below the least chroma a colour could be taken for grey ink, and above the most it is neon. */
const LEAST_CHROMA = 25, MOST_CHROMA = 80;

/** The range of L, and the L and chroma at which a thin line shows its hue best. */
const ON_LIGHT = { range: [25, 75] as Range, lightness: 50, chroma: 58 };
const ON_DARK = { range: [45, 90] as Range, lightness: 70, chroma: 48 };

export interface EdgeGamut extends Gamut {
  /** In words, for the report. */
  name: string;
  /** Every member, when they are a list. */
  members?: readonly string[];
  has(hex: string): boolean;
}

/** The gamut that the options ask for. With `translucent`, a colour need not be drawn opaque. */
export function edgeGamut(
  options: ColorOptions,
  backdrop: Backdrop,
  translucent = false,
): EdgeGamut {
  const asked = options.colorScheme ?? "lab";
  const isFree = typeof asked === "string" && /^(lab|rgb)$/i.test(asked);
  // The scheme refuses what cannot be met, and knows the members of a palette.
  const isPlain = isFree && !options.exact && !options.paletteOrder;
  const calm = isPlain ? calmGamut(options, backdrop, translucent) : undefined;
  return calm ?? listedGamut(options, backdrop);
}

/** Undefined when the lightness and the contrast that were asked for leave no colour but greys. */
function calmGamut(
  options: ColorOptions,
  backdrop: Backdrop,
  translucent: boolean,
): EdgeGamut | undefined {
  const { background, wantsLight } = backdrop;
  const ideal = wantsLight ? ON_DARK : ON_LIGHT;
  const minContrast = options.minContrast ?? CONTRAST;
  const range = withContrast(askedLightness(options) ?? ideal.range, { ...backdrop, minContrast });
  if (!range) return undefined;
  // One fixed L is met as nearly as 8-bit colours allow.
  const slack = range[1] - range[0] < 1 ? 0.5 : 0;

  function has(hex: string): boolean {
    const [l, a, b] = hexToLab(hex);
    const chroma = Math.hypot(a, b);
    // A light colour glows at a chroma that is still calm in a dark one.
    const most = MOST_CHROMA - Math.max(0, l - 60);
    return l >= range![0] - slack && l <= range![1] + slack &&
      chroma >= LEAST_CHROMA && chroma <= most && contrast(hex, background) >= minContrast &&
      (!translucent || leastOpacity(hex, background) <= MOST_OPACITY);
  }
  const member = (rgb: readonly number[]): string | undefined => {
    const hex = rgbToHex(rgb);
    return has(hex) ? hex : undefined;
  };
  const anyMember = firstOnGrid(member);
  if (!anyMember) return undefined;

  return {
    name: "calm colours",
    has,
    random(random): string {
      for (let attempt = 0; attempt < 200; attempt++) {
        const hex = member([random(), random(), random()]);
        if (hex) return hex;
      }
      return anyMember;
    },
    near: (hex, reach, random) => member(hexToRgb(hex).map((v) => v + reach * (2 * random() - 1))),
    flaw: (hex) => flawOf(hex, ideal),
  };
}

function firstOnGrid(member: (rgb: number[]) => string | undefined): string | undefined {
  const steps = 12;
  for (let at = 0; at < steps ** 3; at++) {
    const levels = [at % steps, Math.floor(at / steps) % steps, Math.floor(at / steps ** 2)];
    const hex = member(levels.map((level) => level / (steps - 1)));
    if (hex) return hex;
  }
}

function flawOf(hex: string, ideal: typeof ON_LIGHT): number {
  const [l, a, b] = hexToLab(hex);
  const hue = (Math.atan2(b, a) * 180 / Math.PI + 360) % 360;
  const offLightness = ((l - ideal.lightness) / 25) ** 2;
  const offChroma = ((Math.hypot(a, b) - ideal.chroma) / 30) ** 2;
  // A dark yellow is olive, which looks muddy.
  const mud = l < 70 ? Math.exp(-(((hue - 100) / 16) ** 2)) : 0;
  return 0.25 * (offLightness + offChroma + 1.5 * mud);
}

/** A palette, or the greys. An exact palette is the user's choice, so its pale colours stay in. */
function listedGamut(options: ColorOptions, backdrop: Backdrop): EdgeGamut {
  const scheme = colorScheme({ ...options, vision: undefined });
  const all = [...new Set(scheme.space.samples!.map(scheme.hex))];
  const minContrast = options.minContrast ?? CONTRAST;
  const shows = (hex: string): boolean => contrast(hex, backdrop.background) >= minContrast;
  const members = options.exact || !all.some(shows) ? all : all.filter(shows);
  const isPalette = scheme.name.startsWith("palette");
  const given = isPalette ? readPalette(options.colorScheme!).colors : members;
  const own = new Set(given);
  const favourites = members.filter((hex) => own.has(hex));
  const places = new Map(members.map((hex, place) => [hex, place]));
  const pick = (list: readonly string[], random: Random): string =>
    list[randomIndex(random, list.length)];

  return {
    name: scheme.name.replace(/, in lab$/, ""),
    members,
    has: (hex) => places.has(hex),
    random: (random) => pick(favourites.length && random() < 0.5 ? favourites : members, random),
    near(hex, reach, random): string | undefined {
      if (options.exact) return pick(members, random);
      return members[places.get(hex)! + Math.round(members.length * reach * (2 * random() - 1))];
    },
    flaw: (hex) => (own.has(hex) ? 0 : 0.3) + (shows(hex) ? 0 : 2),
  };
}
