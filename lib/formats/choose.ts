/** Which row of the table of formats an input has, and which one a caller asks for. */
import { ClarifyError, shown } from "../model/errors.ts";
import type { ClarifyOptions } from "../model/options/all.ts";
import { listed } from "../model/words.ts";
import type { Source } from "../text/source.ts";
import { isNamedTable } from "./edge_list/recognize.ts";
import { refuseForeign, refuseUnclearTable } from "./foreign.ts";
import { hasFence } from "./markdown/fences.ts";
import { fencedFormat } from "./markdown/input.ts";
import { isMermaid } from "./mermaid/recognize.ts";
import { extensionOf, startsAsDot, xmlRoot } from "./starts.ts";
import { type Format, FORMATS, type Readable } from "./table.ts";

const READABLE = FORMATS.filter((format): format is Readable => format.input !== undefined);

export function inputFormat(source: Source, options: ClarifyOptions): Readable {
  if (!/\S/.test(source.text)) throw new ClarifyError("it is empty, so there is no graph in it");
  if (!isMarkdown(source, options)) return bareFormat(source, options);
  return fencedFormat(source, (code) => bareFormat(code, { ...options, name: undefined }));
}

/** A drawing may have a fence of its own, in a label. */
function isMarkdown({ text }: Source, { name }: ClarifyOptions): boolean {
  if (!hasFence(text) || text.includes("\0")) return false;
  if (findOutputFormat(extensionOf(name))?.name === "markdown") return true;
  const isXml = ["svg", "graphml", "gexf", "mxfile"].includes(xmlRoot(text) ?? "");
  return !isXml && !startsAsDot(text) && !isMermaid(text);
}

function bareFormat(source: Source, options: ClarifyOptions): Readable {
  // A table's first name could be one with which another format starts, such as `graph` or `<a>`.
  const format = isNamedTable(source.text, options.name)
    ? READABLE.find(({ name }) => name === "csv")
    : READABLE.find(({ input }) => input.recognizes(source, options));
  if (format && !format.input.guessed) return format;
  if (!startsAsDot(source.text)) refuseForeign(source.text, options.name);
  if (format?.name === "dot") refuseUnclearTable(source.text, options.name);
  if (format) return format;

  const root = xmlRoot(source.text);
  const what = /^\s*</.test(source.text)
    ? `XML${root ? ` that starts with <${root}>` : ""}`
    : "not text, since it has a NUL byte";
  const names = READABLE.flatMap(({ input }) => input.listedAs ?? []);
  throw new ClarifyError(`it is ${what}; clarify reads ${listed(names, "and")}`);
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
