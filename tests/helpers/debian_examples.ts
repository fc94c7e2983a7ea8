// The 60 example graphs of Debian's graphviz-doc.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { gunzipSync } from "node:zlib";

const FOLDER = "/usr/share/doc/graphviz/examples/graphs";

export const hasExamples = existsSync(FOLDER);

/** Each as `{ name, bytes, engine }`, where `engine` is the one that it was written for. */
export function debianExamples() {
  const paths = readdirSync(FOLDER, { recursive: true }).filter((path) => path.includes(".gv"));
  return paths.sort().map((path) => {
    const file = readFileSync(join(FOLDER, path));
    return {
      name: basename(path).replace(/\.gv.*/, ""),
      bytes: path.endsWith(".gz") ? gunzipSync(file) : file,
      engine: path.startsWith("undirected") ? "neato" : "dot",
    };
  });
}
