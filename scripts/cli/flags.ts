/** From the words of a command line to a request. */
import type { DotOptions } from "../../lib/api/color_dot.ts";
import type { MapOptions } from "../../lib/api/color_map.ts";
import { checkOptions } from "../../lib/options/check.ts";
import { ClarifyError, shown } from "../../lib/model/errors.ts";

export interface Request extends DotOptions, MapOptions {
  /** Empty for stdin. */
  files: string[];
  output?: string;
  format?: string;
  stats?: string;
  verbose?: boolean;
  map?: boolean;
  bipartite?: boolean;
  largestComponent?: boolean;
  help?: boolean;
  version?: boolean;
}

type Flag = Exclude<keyof Request, "files" | "observer" | `on${string}`> | "randomSeed";
type Kind = "switch" | "number" | "numbers" | "text";

export const FLAGS: Record<Flag, Kind> = {
  output: "text",
  format: "text",
  stats: "text",
  verbose: "switch",
  layout: "text",
  bipartite: "switch",
  largestComponent: "switch",
  angle: "number",
  parallelAngle: "number",
  shareEndpoint: "switch",
  gap: "number",
  colorScheme: "text",
  lightness: "numbers",
  paletteOrder: "text",
  exact: "switch",
  maxColors: "number",
  vision: "text",
  background: "text",
  minContrast: "number",
  recolor: "switch",
  by: "text",
  vary: "text",
  styles: "text",
  map: "switch",
  weights: "text",
  object: "text",
  coordinates: "text",
  method: "text",
  accuracy: "number",
  seed: "number",
  starts: "number",
  randomSeed: "number",
  help: "switch",
  version: "switch",
};

const LETTERS: Record<string, Flag> = {
  o: "output",
  T: "format",
  v: "verbose",
  h: "help",
  "?": "help",
  V: "version",
};

const NUMBER = /^\s*[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?\s*$/i;

/** How an option is spelled on the command line. */
export function flagName(option: string): string {
  return `--${option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

/** As in edgepaint, a flag has one dash or two, `_` or `-`, and its value after `=` or a space. */
export function parseFlags(args: readonly string[]): Request {
  const files: string[] = [], given: Partial<Record<Flag, unknown>> = {};
  for (let at = 0; at < args.length; at++) {
    if (args[at] === "--") {
      files.push(...args.slice(at + 1));
      break;
    }
    if (!/^-./.test(args[at])) {
      files.push(args[at]);
      continue;
    }
    const [flag, attached] = recognize(args[at]), next = args[at + 1];
    if (attached === undefined && flag === "minContrast" && !NUMBER.test(next ?? "")) {
      given[flag] = 3; // WCAG's least for graphics
    } else if (FLAGS[flag] === "switch") {
      const detached = attached === undefined && flag === "shareEndpoint" && /^[01]$/.test(next);
      given[flag] = valueOf(flag, detached ? args[++at] : attached ?? "1");
    } else if (attached === undefined && (next === undefined || /^--?[a-zA-Z]/.test(next))) {
      throw new ClarifyError(`${args[at]} needs a value after it: see --help`);
    } else given[flag] = valueOf(flag, attached ?? args[++at]);
  }
  const { randomSeed, ...rest } = given;
  const request = { files, ...rest, ...seeding(randomSeed as number | undefined) } as Request;
  checkOptions(request, flagName);
  return request;
}

/** The flag that a word names, and the value that is part of the word. */
function recognize(word: string): [Flag, string | undefined] {
  const [, name, value] = /^--?([^=]*)(?:=(.*))?$/s.exec(word)!;
  const spelled = `--${name.replaceAll("_", "-").replace("colour", "color")}`;
  const flags = Object.keys(FLAGS) as Flag[], flag = flags.find((f) => flagName(f) === spelled);
  if (flag) return [flag, value];
  if (Object.hasOwn(LETTERS, name)) return [LETTERS[name], value];
  if (/^-[oT]/.test(word)) return [LETTERS[word[1]], word.slice(2)];
  const shared = (other: string): number =>
    [...other].filter((_, at) => at + 2 < other.length && spelled.includes(other.slice(at, at + 3)))
      .length / Math.max(other.length, spelled.length);
  const closest = flags.map(flagName).reduce((a, b) => shared(b) > shared(a) ? b : a);
  const hint = shared(closest) > 0.3 ? `did you mean ${closest}? ` : "";
  throw new ClarifyError(
    `unknown option ${shown(word.split("=")[0])}: ${hint}--help lists them all`,
  );
}

function valueOf(flag: Flag, text: string): unknown {
  const refuse = (right: string): never => {
    throw new ClarifyError(`${flagName(flag)} must be ${right}, not ${shown(text)}`);
  };
  switch (FLAGS[flag]) {
    case "switch":
      if (/^(1|true|yes)$/.test(text)) return true;
      return /^(0|false|no)$/.test(text) ? false : refuse("given alone, or as 1 or 0");
    case "number":
      return NUMBER.test(text) ? Number(text) : refuse("a number");
    case "numbers": {
      const parts = text.split(",");
      if (!parts.every((part) => NUMBER.test(part))) refuse("a number, or two such as 0,70");
      return parts.length === 1 ? Number(text) : parts.map(Number);
    }
    case "text":
      return text || refuse("given a value");
  }
}

/** edgepaint's `random_seed`: a seed, or as −n the best of n starts. */
function seeding(value: number | undefined): Pick<Request, "seed" | "starts"> {
  if (value === undefined) return {};
  if (Number.isSafeInteger(value) && value >= -10_000) {
    return value < 0 ? { starts: -value } : { seed: value };
  }
  throw new ClarifyError(
    `--random-seed must be a whole number, or -n for the best of n starts up to 10000, not ${value}`,
  );
}
