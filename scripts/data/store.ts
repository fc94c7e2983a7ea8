// Where the catalogue's files are kept, and what happens when one is not there.
import { existsSync, mkdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { env } from "node:process";
import type { PlainGraph } from "../../lib/model/drawing.ts";
import { ClarifyError } from "../../lib/model/errors.ts";
import { writeAtomically } from "../system/files.ts";
import { ROOT } from "../system/project.ts";
import { checkedGraph, type Entry } from "./catalogue.ts";
import { download } from "./download.ts";

/** A graph that cannot be had. A file that is there but wrong is a plain `ClarifyError`. */
export class Unavailable extends ClarifyError {}

export interface Store {
  folder: string;
  /** Whether a missing file is downloaded into the folder. */
  downloads: boolean;
  timeoutSeconds?: number;
  /** The downloads that failed, by address, so that a run waits for a dead server only once. */
  failed?: Map<string, Unavailable>;
}

/** The folder for downloads and layouts. */
export function cacheFolder(): string {
  return env.CLARIFY_CACHE || join(ROOT, ".cache");
}

/** The folder that CLARIFY_DATA names, which is only read, or else the cache. */
export function defaultStore(): Store {
  const folder = env.CLARIFY_DATA;
  if (!folder) return { folder: join(cacheFolder(), "data"), downloads: true };
  if (statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
    return { folder, downloads: false };
  }
  throw new ClarifyError(`CLARIFY_DATA is ${folder}, which is not a folder: name one`);
}

/** An entry's file and its graph, checked against the catalogue. */
export async function obtain(
  entry: Entry,
  store: Store,
): Promise<{ bytes: Uint8Array; graph: PlainGraph }> {
  const { folder, downloads, timeoutSeconds } = store, path = join(folder, entry.file);
  if (!existsSync(path)) {
    if (!downloads) throw new Unavailable(`${entry.file} is not in the CLARIFY_DATA folder`);
    const failed = store.failed ??= new Map();
    if (failed.has(entry.url)) throw failed.get(entry.url);
    const bytes = await download(entry, timeoutSeconds).catch((error) => {
      if (!(error instanceof ClarifyError)) throw error;
      throw failed.set(entry.url, new Unavailable(error.message)).get(entry.url);
    });
    mkdirSync(folder, { recursive: true });
    writeAtomically(path, bytes);
  }
  const bytes = readFileSync(path);
  try {
    return { bytes, graph: checkedGraph(entry, bytes) };
  } catch (error) {
    if (!(error instanceof ClarifyError)) throw error;
    const remedy = downloads ? "delete it to download it again" : `replace it from ${entry.url}`;
    throw new ClarifyError(`${path} is not the catalogue's graph (${error.message}): ${remedy}`);
  }
}
