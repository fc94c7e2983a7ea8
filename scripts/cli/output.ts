/** Which form to write, and where. */
import { findOutputFormat, inputFormat, outputFormat } from "../../lib/formats/choose.ts";
import { ClarifyError } from "../../lib/model/errors.ts";
import { readSource } from "../../lib/text/source.ts";
import { checkWritable, sameFile, writeAtomically } from "../system/files.ts";
import { host } from "../system/host.ts";
import { cannot } from "./failure.ts";
import type { Request } from "./flags.ts";
import type { Input } from "./input.ts";

/** A file with one of these extensions would be mistaken for what it is not. */
const FOREIGN = new Set([
  ..."pdf ps eps jpg jpeg gif bmp tif tiff webp avif ico emf wmf svgz tex".split(" "),
  ..."gz zip csv tsv xls xlsx docx pptx vsdx drawio puml d2".split(" "),
  ..."mtx gml gxl gdf net edges edgelist kml shp gpkg plain cmapx".split(" "),
]);

/** The name of the format that a request asks for, by -T or by the extension of -o. */
export function askedFormat({ format, output }: Request): string | undefined {
  const word = format ?? /\.(\w+)$/.exec(output ?? "")?.[1] ?? "";
  const mustBeKnown = format !== undefined || FOREIGN.has(word.toLowerCase());
  const known = mustBeKnown ? outputFormat(word, format ?? output) : findOutputFormat(word);
  if (known?.name === "png" && !isPath(output) && host.isTerminal("stdout")) {
    throw new ClarifyError("a PNG cannot be shown on a terminal: name a file with -o");
  }
  return known?.name;
}

/**
 * When -o names the input itself and there is no -T, nothing may be lost: Markdown is written as
 * Markdown whatever the extension, and a format that is only read is refused.
 */
export async function inPlaceFormat(request: Request, input: Input): Promise<string | undefined> {
  const { files: [file], format, output, columns } = request;
  if (format !== undefined || !isPath(file) || !isPath(output)) return undefined;
  if (!attempt("read", file, () => sameFile(file, output))) return undefined;
  // An input that cannot be read gets its message from the run itself.
  const found = await readSource(input.bytes)
    .then((source) => inputFormat(source, { name: file, columns }))
    .catch(() => undefined);
  if (found?.name === "markdown") return found.name;
  if (!found || found.written) return undefined;
  throw new ClarifyError(
    `${file} is ${found.input.title}, which has no place for colours: name another file with -o`,
  );
}

/** Without a path, or with "-", the standard stream is meant. */
function isPath(path: string | undefined): path is string {
  return path !== undefined && path !== "-";
}

/** Writes a file whole or not at all, or else to stdout. */
export async function deliver(path: string | undefined, bytes: Uint8Array): Promise<void> {
  if (isPath(path)) {
    host.uninterrupted(() => attempt("write", path, () => writeAtomically(path, bytes)));
    return;
  }
  await host.write(bytes).catch((error) => Promise.reject(cannot("write to", "stdout", error)));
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
