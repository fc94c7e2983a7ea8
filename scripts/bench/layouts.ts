// Our own sfdp layouts of the catalogue's graphs, kept in the cache as DOT with node positions.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import config from "../../deno.json" with { type: "json" };
import type { Drawing, PlainGraph } from "../../lib/model/drawing.ts";
import { decode } from "../../lib/text/decode.ts";
import { dotDrawing } from "../../lib/dot/geometry.ts";
import { parseDot } from "../../lib/dot/parse.ts";
import { layoutDot } from "../../lib/graphviz/layout.ts";
import { entryNamed } from "../data/catalogue.ts";
import { cacheFolder, obtain } from "../data/store.ts";
import { writeAtomically } from "../system/files.ts";
import type { Bench } from "./experiment.ts";

type Edges = Pick<PlainGraph, "names" | "tails" | "heads">;

/** Nodes go by number, as points, so that no label has a say in the layout. */
function toDot({ names, tails, heads }: Edges, at?: Pick<Drawing, "x" | "y">): string {
  return [
    "graph {",
    "node [shape=point];",
    ...at ? [] : ["overlap=true; splines=none;"],
    ...names.map((_, node) => at ? `${node} [pos="${at.x[node]},${at.y[node]}"];` : `${node};`),
    ...Array.from(tails, (tail, edge) => `${tail} -- ${heads[edge]};`),
    "}\n",
  ].join("\n");
}

/** Lays a graph out by sfdp, with straight edges. */
export async function positioned(graph: Edges): Promise<PlainGraph> {
  const { x, y } = dotDrawing(parseDot(await layoutDot(toDot(graph), "sfdp"))[0]);
  return { ...graph, directed: false, x, y };
}

/** The first drawing of a DOT file. */
export function readDrawing(path: string): Drawing {
  return dotDrawing(parseDot(decode(readFileSync(path)).text)[0]);
}

/** A graph of the catalogue as sfdp draws it, and the file that holds that drawing. */
export async function layoutOf(
  name: string,
  bench: Bench,
): Promise<{ path: string; graph: PlainGraph }> {
  const { graph } = await obtain(entryNamed(name), bench.store);
  const folder = join(cacheFolder(), "layouts");
  const key = createHash("sha256").update(config.imports["@hpcc-js/wasm-graphviz"])
    .update(toDot(graph)).digest("hex").slice(0, 12);
  const path = join(folder, `${name}-${key}.gv`);
  if (!existsSync(path)) {
    bench.show(`laying out ${name}`);
    const text = toDot(graph, await positioned(graph));
    mkdirSync(folder, { recursive: true });
    writeAtomically(path, text);
  }
  const { x, y } = readDrawing(path);
  return { path, graph: { ...graph, x, y } };
}
