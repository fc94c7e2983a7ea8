import { OptionError, shown } from "../errors.ts";
import { type ClarifyOptions, OPTIONS } from "./all.ts";
import { type Declaration, type Trait, TRAITS } from "./declare.ts";

type Option = keyof ClarifyOptions;

const NAMES = Object.keys(OPTIONS) as Option[];

/** Refuses bad values, and options that do not combine. */
export function checkOptions(options: ClarifyOptions): void {
  for (const option of NAMES) {
    const value = options[option];
    const { test, words } = OPTIONS[option].rule;
    if (value === undefined || test(value)) continue;
    throw new OptionError((spell) => `${spell(option)} must be ${words}, not ${shown(value)}`);
  }

  const { vary = "color" } = options;
  const aboutColor = firstGiven(options, ({ aboutColor }) => aboutColor === true);
  if (vary === "style" && aboutColor) {
    throw new OptionError((spell) =>
      `${spell(aboutColor)} is about colour, which ${spell("vary")} style leaves alone: use both`
    );
  }
  if (options.styles && vary === "color") {
    throw new OptionError((spell) => `${spell("styles")} needs ${spell("vary")} style or both`);
  }
  if (options.readable && options.method === "paper") {
    throw new OptionError((spell) =>
      `${spell("method")} paper serves the paper's goal, and not that of ${spell("readable")}: ` +
      `turn that off, as with --no-readable`
    );
  }
  if (options.exact && options.paletteOrder) {
    throw new OptionError((spell) =>
      `${spell("paletteOrder")} sets how to interpolate, and ${spell("exact")} does not interpolate`
    );
  }
}

/** Refuses a name that is no option, since it is most likely a misspelt one. */
export function checkNames(options: object): void {
  const unknown = Object.keys(options).find((name) => !Object.hasOwn(OPTIONS, name));
  if (unknown === undefined) return;
  throw new OptionError(() =>
    `unknown option ${shown(unknown)}: the options are ${NAMES.join(", ")}`
  );
}

/** Refuses the options that do not suit an input. `title` names it, as in "a real map". */
export function checkSuits(
  options: ClarifyOptions,
  title: string,
  isSuchAnInput: (trait: Trait) => boolean,
): void {
  const option = firstGiven(options, ({ suits }) => suits !== undefined && !isSuchAnInput(suits));
  if (!option) return;
  const suited = TRAITS[OPTIONS[option].suits!];
  throw new OptionError((spell) => `${spell(option)} is for ${suited}, and this is ${title}`);
}

export function needsExtras(options: ClarifyOptions): boolean {
  return firstGiven(options, ({ needsExtras }) => needsExtras === true) !== undefined;
}

/** The first option that asks for something, of those whose declaration passes a test. */
function firstGiven(
  options: ClarifyOptions,
  test: (declaration: Declaration) => boolean,
): Option | undefined {
  return NAMES.find((option) => {
    const { idle = false } = OPTIONS[option];
    return (options[option] ?? idle) !== idle && test(OPTIONS[option]);
  });
}
