/** CSS's colour functions, such as `rgb(0, 114, 178)` and `oklch(60% 0.1 240 / 0.5)`. */
import type { Ink } from "../model/ink.ts";
import type { Point } from "../model/space.ts";
import {
  fromLinear,
  labToXyz,
  type Rgb,
  rgbToHex,
  times,
  toLinear,
  whiteAt,
  xyzToRgb,
} from "./convert.ts";

/** Reads one argument of a function. It gives NaN for a unit that does not suit. */
type Channel = (value: number, unit: string) => number;

/** A channel for which 100% is `full`, and which stays between `low` and `high`. */
function amount(full: number, low = -Infinity, high = Infinity): Channel {
  return (value, unit) => {
    if (unit !== "" && unit !== "%") return NaN;
    return Math.min(Math.max(unit === "%" ? value * full / 100 : value, low), high);
  };
}

const DEGREES: Record<string, number> = { "": 1, deg: 1, grad: 0.9, rad: 180 / Math.PI, turn: 360 };
const hue: Channel = (value, unit) => value * DEGREES[unit];
const level = amount(255), percent = amount(100), share = amount(1), opacityOf = amount(1, 0, 1);
const LIGHTNESS = amount(100, 0, 100), OK_LIGHTNESS = amount(1, 0, 1);

interface Notation {
  channels: Channel[];
  rgb(values: Point): Rgb;
}

const NOTATIONS: Record<string, Notation> = {
  "rgb": { channels: [level, level, level], rgb: (levels) => levels.map((one) => one / 255) },
  "hsl": { channels: [hue, percent, percent], rgb: hslToRgb },
  "hwb": { channels: [hue, percent, percent], rgb: hwbToRgb },
  "lab": { channels: [LIGHTNESS, amount(125), amount(125)], rgb: lab50ToRgb },
  "lch": { channels: [LIGHTNESS, amount(150, 0), hue], rgb: (lch) => lab50ToRgb(unrolled(lch)) },
  "oklab": { channels: [OK_LIGHTNESS, amount(0.4), amount(0.4)], rgb: oklabToRgb },
  "oklch": {
    channels: [OK_LIGHTNESS, amount(0.4, 0), hue],
    rgb: (lch) => oklabToRgb(unrolled(lch)),
  },
  "color srgb": { channels: [share, share, share], rgb: (rgb) => rgb },
  "color display-p3": { channels: [share, share, share], rgb: p3ToRgb },
};

/** In the older form of `hsl`, with commas, saturation and lightness stop at 100%. */
const OLD_HSL = [hue, amount(100, 0, 100), amount(100, 0, 100)];

const ARGUMENT = /^([-+]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[-+]?\d+)?)(%|deg|grad|rad|turn|)$/;

/** A colour function, given in lower case; undefined when the text is none. */
export function parseFunction(text: string): Ink | undefined {
  const call = /^([a-z]+)\(([^()]*)\)?$/.exec(text);
  if (!call) return undefined;
  let name = call[1].replace(/^(rgb|hsl)a$/, "$1");
  const hasCommas = call[2].includes(",");
  const words = hasCommas ? wordsBetweenCommas(name, call[2]) : wordsBetweenSpaces(call[2]);
  if (name === "color") name += ` ${words.shift()}`;
  if (!Object.hasOwn(NOTATIONS, name) || words.length !== 4) return undefined;

  const notation = NOTATIONS[name];
  const channels = hasCommas && name === "hsl" ? OLD_HSL : notation.channels;
  const values = channels.map((channel, at) => valueOf(words[at], channel, 0));
  const opacity = valueOf(words[3], opacityOf, 1);
  if (![...values, opacity].every(Number.isFinite)) return undefined;
  return { hex: rgbToHex(notation.rgb(values)), opacity };
}

/** The arguments of `1 2 3 / 0.5`. The last is always the opacity. */
function wordsBetweenSpaces(text: string): string[] {
  const [channels, opacity = "1", ...more] = text.split("/");
  if (more.length) return [];
  // Minifiers leave out the space after a percent sign and before a sign or a second point.
  const words = channels.match(/[-+]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[-+]?\d+)?(?:%|[a-z]\S*)?|\S+/g);
  return [...words ?? [], opacity.trim()];
}

/** The arguments of `1, 2, 3, 0.5`, a form that only `rgb` and `hsl` have, with stricter units. */
function wordsBetweenCommas(name: string, text: string): string[] {
  const words = text.split(",").map((word) => word.trim());
  const percents = words.slice(0, 3).map((word) => word.endsWith("%") ? "%" : "n").join("");
  const allowed = ["rgb nnn", "rgb %%%", "hsl n%%"].includes(`${name} ${percents}`);
  if (!allowed || words.includes("none")) return [];
  return words.length === 3 ? [...words, "1"] : words;
}

function valueOf(word: string, channel: Channel, none: number): number {
  if (word === "none") return none;
  const match = ARGUMENT.exec(word);
  return match ? channel(Number(match[1]), match[2]) : NaN;
}

function hslToRgb([degrees, saturation, lightness]: Point): Rgb {
  const middle = lightness / 100;
  const high = middle + saturation / 100 * Math.min(middle, 1 - middle);
  const between = high - (high - middle) * 2 * fadeAt(degrees);
  return arranged(degrees, [high, between, 2 * middle - high]);
}

function hwbToRgb([degrees, whiteness, blackness]: Point): Rgb {
  const whole = Math.max(whiteness / 100 + blackness / 100, 1);
  const high = 1 - blackness / 100 / whole;
  const saturation = high === 0 ? 1 : 1 - whiteness / 100 / whole / high;
  const between = high * (1 - saturation * fadeAt(degrees));
  return arranged(degrees, [high, between, high * (1 - saturation)]);
}

/** How many sixths of the way round the wheel a hue is, from 0 up to 6. */
function sixthsOf(degrees: number): number {
  const turn = degrees % 360;
  return (turn < 0 ? turn + 360 : turn) / 60 % 6;
}

/** How far the middle channel has fallen: 0 at yellow, cyan and magenta, and 1 between them. */
function fadeAt(degrees: number): number {
  return Math.abs(sixthsOf(degrees) % 2 - 1);
}

/** For each sixth of the wheel, the ranks of red, green and blue. 0 is the highest. */
const RANKS = [[0, 1, 2], [1, 0, 2], [2, 0, 1], [2, 1, 0], [1, 2, 0], [0, 2, 1]];

/** Gives three channels, the highest first, their places in a hue. */
function arranged(degrees: number, channels: number[]): Rgb {
  return RANKS[Math.floor(sixthsOf(degrees))].map((rank) => channels[rank]);
}

/** From lightness, chroma and hue to lightness, a and b. */
function unrolled([lightness, chroma, degrees]: Point): Point {
  const radians = degrees / 180 * Math.PI;
  return [lightness, chroma * Math.cos(radians), chroma * Math.sin(radians)];
}

// deno-fmt-ignore
const XYZ50_TO_LINEAR = [
  3.1341359569958707, -1.6173863321612538, -0.4906619460083532,
  -0.978795502912089, 1.916254567259524, 0.03344273116131949,
  0.07195537988411677, -0.2289768264158322, 1.405386058324125,
];

/** CSS's Lab has the white D50, where the rest of Clarify has D65. */
function lab50ToRgb(lab: Point): Rgb {
  return fromLinear(times(XYZ50_TO_LINEAR, labToXyz(lab, whiteAt(0.3457, 0.3585))));
}

// deno-fmt-ignore
const OKLAB_TO_CONE_ROOTS = [
  1, 0.3963377773761749, 0.2158037573099136,
  1, -0.1055613458156586, -0.0638541728258133,
  1, -0.0894841775298119, -1.2914855480194092,
];

// deno-fmt-ignore
const CONES_TO_LINEAR = [
  4.0767416360759574, -3.3077115392580616, 0.2309699031821044,
  -1.2684379732850317, 2.6097573492876887, -0.3413193760026573,
  -0.0041960761386756, -0.7034186179359362, 1.7076146940746117,
];

function oklabToRgb(oklab: Point): Rgb {
  const cones = times(OKLAB_TO_CONE_ROOTS, oklab).map((root) => root ** 3);
  return fromLinear(times(CONES_TO_LINEAR, cones));
}

// deno-fmt-ignore
const LINEAR_P3_TO_XYZ = [
  0.486570948648216, 0.265667693169093, 0.1982172852343625,
  0.2289745640697487, 0.6917385218365062, 0.079286914093745,
  0, 0.0451133818589026, 1.043944368900976,
];

function p3ToRgb(p3: Point): Rgb {
  return xyzToRgb(times(LINEAR_P3_TO_XYZ, toLinear(p3)));
}
