/** A JSON file that is read, changed, and written back as it was written. */
import type { ClarifyOptions } from "../model/options/all.ts";
import type { Encoding } from "./decode.ts";
import { stringifyJson } from "./json.ts";
import { spliceJsonSequence } from "./json_sequence.ts";
import { spliceJson } from "./json_splice.ts";
import type { Source } from "./source.ts";

/** The value of a JSON file, with a warning if the file is not in JSON's own encoding. */
export function readJsonFile(source: Source, { name, onWarning }: ClarifyOptions): unknown {
  if (source.encoding === "latin-1") {
    onWarning?.(`${name ?? "the input"} is not UTF-8, as JSON should be: it is read as Latin-1`);
  }
  return source.json();
}

/**
 * A value as a file. If it is a changed copy of `source.json()`, which must itself be left as it
 * was, then the file is the source with only those changes.
 */
export function writeJsonFile(
  value: unknown,
  source?: Source,
): { text: string; encoding: Encoding } {
  const text = source ? changedText(source, value) : stringifyJson(value);
  if (source?.encoding !== "latin-1") return { text, encoding: "utf-8" };
  return { text: text.replace(/[^\0-\xff]/g, escaped), encoding: "latin-1" };
}

function changedText(source: Source, value: unknown): string {
  if (!source.isJsonSequence()) return spliceJson(source.text, source.json(), value);
  return spliceJsonSequence(source.text, source.json() as unknown[], value as unknown[]);
}

/** JSON's escape for a character that does not fit in a byte. */
function escaped(unit: string): string {
  return `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
}
