/** Which form to write, and how to write it to stdout. */
import { findOutputFormat, outputFormat } from "../../lib/formats/choose.ts";
import { ClarifyError } from "../../lib/model/errors.ts";
import { host } from "../system/host.ts";
import { cannot } from "./failure.ts";
import type { Request } from "./flags.ts";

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

/** Without a path, or with "-", the standard stream is meant. */
export function isPath(path: string | undefined): path is string {
  return path !== undefined && path !== "-";
}

export async function print(bytes: Uint8Array): Promise<void> {
  await host.write(bytes).catch((error) => Promise.reject(cannot("write to", "stdout", error)));
}
