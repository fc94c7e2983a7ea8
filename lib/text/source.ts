/** From what a caller hands in to text: unzipped, decoded, and within the limit. */
import { ClarifyError, shown } from "../model/errors.ts";
import { checkLimit } from "../model/limits.ts";
import { decode, type Encoding } from "./decode.ts";
import { parseJson } from "./json.ts";
import { isJsonSequence, parseJsonSequence } from "./json_sequence.ts";

/** An input as text. */
export class Source {
  private parsed?: { value: unknown };
  private sequence?: boolean;

  constructor(readonly text: string, readonly encoding: Encoding) {}

  /** Whether it starts as JSON does. */
  isJson(): boolean {
    return /^[[{]/.test(this.text.trimStart()) || this.isJsonSequence();
  }

  /** Whether it holds several JSON values, as newline-delimited JSON does. */
  isJsonSequence(): boolean {
    return this.sequence ??= isJsonSequence(this.text);
  }

  /**
   * The text as JSON, or for a sequence the list of its values. It is parsed once, however many
   * formats look at it.
   */
  json(): unknown {
    const parse = this.isJsonSequence() ? parseJsonSequence : parseJson;
    this.parsed ??= { value: parse(this.text) };
    return this.parsed.value;
  }
}

/** The source for a caller's string, which should hold a format such as "DOT". */
export function textSource(text: string, format: string): Source {
  if (typeof text === "string") return new Source(text, "utf-16");
  throw new ClarifyError(`expected ${format} text, not ${shown(text)}`);
}

export async function readSource(input: string | Uint8Array): Promise<Source> {
  if (typeof input === "string") {
    checkLimit("bytes of input", input.length);
    return new Source(input.replace(/^\ufeff/, ""), "utf-16");
  }
  if (!ArrayBuffer.isView(input)) {
    throw new ClarifyError(`expected a string or a Uint8Array, not ${shown(input)}`);
  }
  checkLimit("bytes of input", input.length);
  const isGzip = input[0] === 0x1f && input[1] === 0x8b;
  const { text, encoding } = decode(isGzip ? await unzipped(input) : input);
  return new Source(text, encoding);
}

async function unzipped(bytes: Uint8Array): Promise<Uint8Array> {
  const { gzipMembers } = await import("./gzip.ts");
  return gathered(gzipMembers(bytes, gathered));
}

/** Joins a stream's chunks, and stops at the limit on the size of an input. */
export async function gathered(chunks: AsyncIterable<Uint8Array>): Promise<Uint8Array> {
  const parts: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of chunks) {
    length += chunk.length;
    checkLimit("bytes of input", length);
    parts.push(chunk);
  }
  const bytes = new Uint8Array(length);
  let at = 0;
  for (const part of parts) {
    bytes.set(part, at);
    at += part.length;
  }
  return bytes;
}
