/** Which form to write, and where. */
import { ClarifyError, shown } from "../../lib/model/errors.ts";
import { encode } from "../../lib/text/decode.ts";
import { checkWritable, sameFile, writeAtomically } from "../system/files.ts";
import { host } from "../system/host.ts";
import { cannot } from "./failure.ts";
import type { Request } from "./flags.ts";
import type { Input } from "./input.ts";
import type { Job } from "./job.ts";

export type Format = "dot" | "json" | "svg" | "png" | "html";

const SPELLINGS: Record<Format, string[]> = {
  dot: ["dot", "gv", "xdot"],
  json: ["json", "geojson", "topojson"],
  svg: ["svg"],
  png: ["png"],
  html: ["html", "htm"],
};

/** A file with one of these extensions would be mistaken for what it is not. */
const FOREIGN = /^(pdf|e?ps|jpe?g|gif|bmp|tiff?|webp|svgz|gz|mtx|graphml|gexf|gml)$/;

/** The format that a request names, by -T or by the extension of -o. */
export function askedFormat({ format, output }: Request): Format | undefined {
  const word = (format ?? /\.(\w+)$/.exec(output ?? "")?.[1] ?? "").toLowerCase();
  const known = (Object.keys(SPELLINGS) as Format[]).find((name) => SPELLINGS[name].includes(word));
  if (!known && (format || FOREIGN.test(word))) {
    throw new ClarifyError(
      `cannot write ${shown(format ?? output)}: the formats are dot, json, svg, png and html. ` +
        "For others, pipe the DOT to Graphviz, as in: neato -n2 -Tpdf",
    );
  }
  if (known === "png" && !isPath(output) && host.isTerminal("stdout")) {
    throw new ClarifyError("a PNG cannot be shown on a terminal: name a file with -o");
  }
  return known;
}

/** Without a path, or with "-", the standard stream is meant. */
function isPath(path: string | undefined): path is string {
  return path !== undefined && path !== "-";
}

export async function bytesOf(
  job: Job,
  format: Format,
  input: Input,
  onWarning: (message: string) => void,
): Promise<Uint8Array> {
  switch (format) {
    case "dot":
      if (!job.dot) throw new ClarifyError("a real map has no DOT: write json, svg, png or html");
      return encodeDot(job.dot(), input);
    case "json": {
      const { stringifyJson } = await import("../../lib/text/json.ts");
      if (input.kind !== "json") return encode(stringifyJson(job.json()));
      const text = stringifyJson(job.json(), input.text);
      return input.encoding === "latin-1" ? encode(escapeWide(text), "latin-1") : encode(text);
    }
    case "svg":
      return encode(await job.svg());
    case "png":
      return (await import("../../lib/pictures/png/png.ts")).svgToPng(await job.svg(), {
        onWarning,
      });
    case "html":
      return encode(await job.page(input.name.replace(/^.*[\\/]/, "")));
  }
}

/** JSON's escapes for the characters that do not fit in a byte. */
function escapeWide(json: string): string {
  return json.replace(
    /[^\0-\xff]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** UTF-16 is written as UTF-8, unless the graph tells Graphviz to expect Latin-1. */
function encodeDot(dot: string, { kind, encoding }: Input): Uint8Array {
  if (kind !== "dot") return encode(dot);
  const latin = encoding === "utf-16" && !/[^\0-\xff]/.test(dot) &&
    /\bcharset"?\s*=\s*"?(latin-?1|l1|iso[-_]?8859-1)\b/i.test(dot);
  return encode(dot, latin ? "latin-1" : encoding);
}

/** Writes each file whole or not at all, and then stdout. */
export async function deliver(
  outputs: (readonly [path: string | undefined, Uint8Array])[],
): Promise<void> {
  for (const [path, bytes] of outputs) {
    if (!isPath(path)) continue;
    host.uninterrupted(() => attempt("write", path, () => writeAtomically(path, bytes)));
  }
  for (const [path, bytes] of outputs) {
    if (isPath(path)) continue;
    await host.write(bytes).catch((error) => Promise.reject(cannot("write to", "stdout", error)));
  }
}

/** Refuses, before any work is done, to write where it cannot or where it would destroy a file. */
export function checkDestinations({ files, output, stats }: Request): void {
  if (stats === "-" && !isPath(output)) {
    throw new ClarifyError("--stats - needs stdout for itself: name a file with -o");
  }
  for (const path of [output, stats].filter(isPath)) {
    host.uninterrupted(() => attempt("write", path, () => checkWritable(path)));
  }
  const victim = isPath(stats) && [...files, output].filter(isPath)
    .find((path) => attempt("read", path, () => sameFile(path, stats)));
  if (victim) throw new ClarifyError(`--stats would overwrite ${victim}: name another file`);
}

function attempt<Result>(verb: string, path: string, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    throw cannot(verb, path, error);
  }
}
