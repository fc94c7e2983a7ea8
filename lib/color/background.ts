/** The `background` option, which may be any CSS colour. */
import { ClarifyError, shown } from "../model/errors.ts";
import type { ColorOptions } from "../model/options/all.ts";
import { type Backdrop, backdropOn } from "./backdrop.ts";
import { over } from "./blend.ts";
import { parseCss } from "./css.ts";

/** A background as `#rrggbb`. One that lets the page through is taken to lie on white. */
export function solidBackground(css: string): string {
  const color = parseCss(css);
  if (!color) {
    throw new ClarifyError(
      `the background ${shown(css)} is not a CSS colour such as "black" or "#14181f"`,
    );
  }
  return over(color, "#ffffff");
}

/** The backdrop that the options ask for. `fills` is for areas that carry black labels. */
export function backdropOf(options: ColorOptions, fills = false): Backdrop {
  return backdropOn(solidBackground(options.background ?? "#ffffff"), options, fills);
}
