/**
 * The parts of painting that only some options need: those declared with `needsExtras`. To keep the
 * start quick, the code that paints edges does not import these. It is handed them.
 */
import { search } from "../search/search.ts";
import { addStyles } from "./readable/styles.ts";
import { colorScheme } from "./scheme.ts";

export interface Extras {
  colorScheme: typeof colorScheme;
  search: typeof search;
  addStyles: typeof addStyles;
}

export const EXTRAS: Extras = { colorScheme, search, addStyles };
