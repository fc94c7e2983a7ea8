import { ClarifyError, shown } from "../model/errors.ts";
import type { DrawingOptions } from "../model/options.ts";

/** What a value must be: a test, and the same in words. */
type Rule = readonly [test: (value: unknown) => boolean, words: string];

const within = (value: unknown, low: number, high: number): value is number =>
  typeof value === "number" && value >= low && value <= high;
const between = (low: number, high: number, what = "a number"): Rule => [
  (value) => within(value, low, high),
  `${what} from ${low} to ${high}`,
];
const whole = (low: number, high: number): Rule => [
  (value) => Number.isInteger(value) && within(value, low, high),
  `a whole number from ${low} to ${high}`,
];
const oneOf = (...words: string[]): Rule => [
  (value) => words.includes(value as string),
  `${words.slice(0, -1).join(", ")} or ${words[words.length - 1]}`,
];
const FLAG: Rule = [(value) => typeof value === "boolean", "true or false"];
const CALLBACK: Rule = [(value) => typeof value === "function", "a function"];

/** Graphviz's layout engines. */
export const ENGINES = [
  "dot",
  "neato",
  "sfdp",
  "fdp",
  "circo",
  "twopi",
  "osage",
  "patchwork",
] as const;

const RULES: Record<keyof DrawingOptions | "layout" | "weights", Rule> = {
  method: oneOf("clique", "paper"),
  accuracy: between(1e-6, 1),
  seed: [Number.isSafeInteger, "a whole number"],
  starts: whole(1, 10_000),
  observer: CALLBACK,
  onProgress: CALLBACK,
  onWarning: CALLBACK,
  colorScheme: [(v) => typeof v === "string" || Array.isArray(v), "a name or a list of colours"],
  lightness: [
    (v) =>
      Array.isArray(v)
        ? v.length === 2 && within(v[0], 0, 100) && within(v[1], v[0], 100)
        : within(v, 0, 100),
    "one number, or a low and a high one, from 0 to 100",
  ],
  paletteOrder: oneOf("given", "shortest"),
  exact: FLAG,
  maxColors: whole(1, 1000),
  vision: oneOf("normal", "deutan", "protan", "tritan", "all"),
  background: [(value) => typeof value === "string", "a CSS colour"],
  minContrast: between(1, 21, "a ratio"),
  angle: between(0, 90, "an angle in degrees"),
  parallelAngle: between(0, 90, "an angle in degrees"),
  shareEndpoint: FLAG,
  gap: between(0, 1e6, "a number of points"),
  vary: oneOf("color", "style", "both"),
  styles: oneOf("dash", "width", "both"),
  recolor: FLAG,
  by: oneOf("source", "target"),
  layout: oneOf(...ENGINES),
  weights: oneOf("neighbors", "hops"),
};

const ABOUT_COLOR = [
  "colorScheme",
  "lightness",
  "paletteOrder",
  "exact",
  "maxColors",
  "vision",
  "minContrast",
] as const;

/** The first of `names` that is set, and not to false. */
export function firstGiven<Options, Name extends keyof Options>(
  options: Options,
  names: readonly Name[],
): Name | undefined {
  return names.find((name) => (options[name] ?? false) !== false);
}

/** Refuses bad values, and options that do not combine. `nameOf` spells an option for its user. */
export function checkOptions(
  options: DrawingOptions,
  nameOf: (option: string) => string = (option) => option,
): void {
  for (const [option, [test, words]] of Object.entries(RULES)) {
    const value = options[option as keyof DrawingOptions];
    if (value === undefined || test(value)) continue;
    throw new ClarifyError(`${nameOf(option)} must be ${words}, not ${shown(value)}`);
  }
  const refuse = (option: string, reason: string): never => {
    throw new ClarifyError(`${nameOf(option)} ${reason}`);
  };
  const { vary = "color" } = options;
  const idle = vary === "style" &&
    firstGiven(options, ABOUT_COLOR);
  if (idle) refuse(idle, `is about colour, which ${nameOf("vary")} style leaves alone: use both`);
  if (options.styles && vary === "color") refuse("styles", `needs ${nameOf("vary")} style or both`);
  if (options.exact && options.paletteOrder) {
    refuse("paletteOrder", `sets how to interpolate, and ${nameOf("exact")} does not interpolate`);
  }
}
