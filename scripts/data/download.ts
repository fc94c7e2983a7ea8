// The only code of the project that uses the network.
import { gunzipSync } from "node:zlib";
import { parseTar } from "nanotar";
import { ClarifyError } from "../../lib/model/errors.ts";
import { checkedGraph, type Entry } from "./catalogue.ts";

/** Far above the catalogue's largest file, packed or unpacked. */
const MOST_BYTES = 64 * 2 ** 20;

/** A download that failed in a way that the next one would too: no network, or no server. */
export class Unreachable extends ClarifyError {}

/** Fetches an entry's file, unpacks it and checks it. Nothing is written. */
export async function download(entry: Entry, timeoutSeconds = 30): Promise<Uint8Array> {
  try {
    const body = await fetchBytes(entry.url, timeoutSeconds);
    const bytes = entry.member ? unpack(body, entry.member) : body;
    checkedGraph(entry, bytes);
    return bytes;
  } catch (error) {
    if (!(error instanceof ClarifyError)) throw error;
    error.message = `cannot download ${entry.url}: ${error.message}`;
    throw error;
  }
}

async function fetchBytes(url: string, timeoutSeconds: number): Promise<Uint8Array> {
  const abort = new AbortController();
  const timer = setTimeout(() => abort.abort(), 1000 * timeoutSeconds);
  try {
    const response = await fetch(url, { redirect: "follow", signal: abort.signal });
    if (!response.ok) {
      const Failure = response.status >= 500 ? Unreachable : ClarifyError;
      throw new Failure(`the server said ${response.status} ${response.statusText}`.trim());
    }
    const chunks: Uint8Array<ArrayBuffer>[] = [];
    let size = 0;
    for await (const chunk of response.body ?? []) {
      if ((size += chunk.length) > MOST_BYTES) throw new ClarifyError("the reply is too large");
      chunks.push(chunk);
    }
    const bytes = await new Blob(chunks).bytes();
    const start = new TextDecoder().decode(bytes.subarray(0, 200));
    if (/^\s*</.test(start)) throw new ClarifyError("the server sent a web page, not the file");
    return bytes;
  } catch (error) {
    if (error instanceof ClarifyError) throw error;
    if (abort.signal.aborted) throw new Unreachable(`no whole reply in ${timeoutSeconds} s`);
    const { message, cause } = error as Error;
    throw new Unreachable(`the connection failed (${(cause as Error)?.message ?? message})`);
  } finally {
    clearTimeout(timer);
    abort.abort(); // closes a reply that was not read to its end
  }
}

function unpack(archive: Uint8Array, member: string): Uint8Array {
  let files;
  try {
    // A server that calls the archive gzip-encoded has had it inflated by `fetch` already.
    const zipped = archive[0] === 0x1f && archive[1] === 0x8b;
    const tar = zipped ? gunzipSync(archive, { maxOutputLength: MOST_BYTES }) : archive;
    files = parseTar(new Uint8Array(tar));
  } catch {
    throw new ClarifyError("the archive is cut short or damaged");
  }
  const data = files.find(({ name }) => name === member)?.data;
  if (!data) throw new ClarifyError(`the archive has no ${member}`);
  return data;
}
