/** Reads the files of a command line, and tells what they hold. */
import { ClarifyError } from "../../lib/model/errors.ts";
import { decode, type Encoding } from "../../lib/text/decode.ts";
import { isMatrixMarket } from "../../lib/formats/matrix_market/read.ts";
import { checkLimit } from "../../lib/model/limits.ts";
import { host } from "../system/host.ts";
import { cannot } from "./failure.ts";

export interface Input {
  kind: "dot" | "json" | "matrix";
  text: string;
  encoding: Encoding;
  /** For the title of a page. */
  name: string;
  /** An error in `text`, with the name of its file in front. */
  blame(error: ClarifyError): ClarifyError;
}

type File = Omit<Input, "blame">;

/** Several files are read as one, as edgepaint does. They must all be DOT. */
export async function readInput(paths: readonly string[]): Promise<Input> {
  if (!paths.length && host.isTerminal("stdin")) {
    throw new ClarifyError("name a file, or pipe a drawing in: --help has examples");
  }
  const files: File[] = [];
  for (const path of paths.length ? paths : ["-"]) files.push(await readFile(path));
  const blame = (error: ClarifyError): ClarifyError => blamed(error, files);
  if (files.length === 1) return { ...files[0], blame };

  const odd = files.find(({ kind }) => kind !== "dot");
  if (odd) throw new ClarifyError(`${odd.name} is not DOT, so it must be given on its own`);
  const latin = files.find(({ encoding }) => encoding === "latin-1");
  const wide = files.find((file) => file.encoding !== "latin-1" && /[^\0-\x7f]/.test(file.text));
  if (latin && wide) {
    throw new ClarifyError(
      `${latin.name} is Latin-1 and ${wide.name} is not: give each on its own`,
    );
  }
  const text = files.map((file) => endedLine(file.text)).join("");
  return { ...latin ?? files[0], text, blame };
}

function endedLine(text: string): string {
  return text.endsWith("\n") ? text : `${text}\n`;
}

function blamed(
  { message, place }: ClarifyError,
  files: readonly { name: string; text: string }[],
): ClarifyError {
  if (!place) return new ClarifyError(`${files.map(({ name }) => name).join(", ")}: ${message}`);
  let { line } = place, at = 0;
  for (; at < files.length - 1; at++) {
    const lines = endedLine(files[at].text).split("\n").length - 1;
    if (line <= lines) break;
    line -= lines;
  }
  const cause = message.slice(message.indexOf(": "));
  return new ClarifyError(`${files[at].name}:${line}:${place.column}${cause}`);
}

async function readFile(path: string): Promise<File> {
  const name = path === "-" ? "stdin" : path;
  try {
    let bytes = await gathered(host.read(path === "-" ? undefined : path));
    if (bytes[0] === 0x1f && bytes[1] === 0x8b) bytes = await unzipped(bytes);
    const { text, encoding } = decode(bytes);
    return { name, text, encoding, kind: kindOf(text) };
  } catch (error) {
    throw error instanceof ClarifyError
      ? blamed(error, [{ name, text: "" }])
      : cannot("read", name, error);
  }
}

function kindOf(text: string): Input["kind"] {
  if (isMatrixMarket(text)) return "matrix";
  if (/^\s*[[{]/.test(text)) return "json";
  const other = text.startsWith("ustar", 257)
    ? "a tar archive: unpack it first"
    : /^\s*</.test(text)
    ? "XML"
    : text.slice(0, 100).includes("\0") && "not text";
  if (!other) return "dot";
  throw new ClarifyError(
    `it is ${other}; clarify reads DOT, node-link JSON, Matrix Market, GeoJSON and TopoJSON`,
  );
}

async function unzipped(bytes: Uint8Array<ArrayBuffer>): Promise<Uint8Array<ArrayBuffer>> {
  // Small pieces, so that the limit is checked before a small file can swell to fill the memory.
  let at = 0;
  const pieces = new ReadableStream<BufferSource>({
    pull: (stream) =>
      at < bytes.length ? stream.enqueue(bytes.subarray(at, at += 2 ** 14)) : stream.close(),
  });
  try {
    const plain = pieces.pipeThrough(new DecompressionStream("gzip"));
    return await gathered(plain as unknown as AsyncIterable<Uint8Array>);
  } catch (error) {
    if (error instanceof ClarifyError) throw error;
    throw new ClarifyError("it starts as gzip, but is cut short or damaged");
  }
}

async function gathered(chunks: AsyncIterable<Uint8Array>): Promise<Uint8Array<ArrayBuffer>> {
  const parts: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of chunks) {
    checkLimit("bytes of input", length += chunk.length);
    parts.push(chunk);
  }
  const bytes = new Uint8Array(length);
  parts.reduce((at, part) => (bytes.set(part, at), at + part.length), 0);
  return bytes;
}
