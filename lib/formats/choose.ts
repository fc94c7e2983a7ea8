/** Which row of the table of formats an input has, and which one a caller asks for. */
import { ClarifyError, shown } from "../model/errors.ts";
import type { ClarifyOptions } from "../model/options/all.ts";
import { listed } from "../model/words.ts";
import type { Source } from "../text/source.ts";
import { type Format, FORMATS, type Input } from "./table.ts";

export function inputFormat(source: Source, options: ClarifyOptions): Format & { input: Input } {
  const format = FORMATS.find(({ input }) => input?.recognizes(source, options));
  if (format) return format as Format & { input: Input };
  throw new ClarifyError(
    `it is ${whatItIs(source.text)}; clarify reads DOT, node-link JSON, Matrix Market, GeoJSON ` +
      "and TopoJSON",
  );
}

function whatItIs(text: string): string {
  if (text.startsWith("ustar", 257)) return "a tar archive: unpack it first";
  return /^\s*</.test(text) ? "XML" : "not text";
}

/** The format that can be written and has this name or extension. */
export function findOutputFormat(word: string): Format | undefined {
  const key = word.toLowerCase();
  return FORMATS.find(({ name, extensions = [], written }) =>
    written && (name === key || extensions.includes(key))
  );
}

/** {@link findOutputFormat}, for a word that must name one. `asked` is what the user wrote. */
export function outputFormat(word: string, asked: string = word): Format {
  const format = findOutputFormat(word);
  if (format) return format;
  const names = FORMATS.filter(({ written }) => written).map(({ name }) => name);
  throw new ClarifyError(
    `cannot write ${shown(asked)}: the formats are ${listed(names, "and")}. ` +
      "For others, pipe the DOT to Graphviz, as in: neato -n2 -Tpdf",
  );
}
