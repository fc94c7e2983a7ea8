/**
 * The process and its streams, under Deno and under Node. Deno can do it all Node's way, but takes a
 * quarter of a small drawing's run to load Node's modules.
 */
export interface Host {
  args: string[];
  /** The contents of a file, or of stdin without a path. A chunk is the caller's to keep. */
  read(path?: string): AsyncIterable<Uint8Array>;
  /** Writes to stdout. It is no error if nobody is reading any more. */
  write(bytes: Uint8Array): Promise<void>;
  /** Writes to stderr at once, also in the middle of a long computation. */
  tell(text: string): void;
  isTerminal(stream: "stdin" | "stdout" | "stderr"): boolean;
  /** The width of the terminal. */
  columns(): number;
  /** Holds Ctrl-C back while `action` runs. */
  uninterrupted(action: () => void): void;
  exit(code: number): never;
}

const ignore = (): void => {};

function isClosedPipe(error: unknown): boolean {
  const { code, name } = error as { code?: string; name?: string };
  return code === "EPIPE" || name === "BrokenPipe";
}

/** With stderr closed there is nobody to tell, and the run goes on. */
function quietly(action: () => void): void {
  try {
    action();
  } catch { /* see above */ }
}

function denoHost(): Host {
  return {
    args: Deno.args,
    async *read(path): AsyncIterable<Uint8Array> {
      const file = path === undefined ? Deno.stdin : Deno.openSync(path);
      const buffer = new Uint8Array(2 ** 20);
      try {
        for (let count; (count = await file.read(buffer)) !== null;) yield buffer.slice(0, count);
      } finally {
        if (path !== undefined) file.close();
      }
    },
    async write(bytes): Promise<void> {
      try {
        for (let at = 0; at < bytes.length;) at += await Deno.stdout.write(bytes.subarray(at));
      } catch (error) {
        if (!isClosedPipe(error)) throw error;
      }
    },
    tell: (text) =>
      quietly(() => {
        const bytes = new TextEncoder().encode(text);
        for (let at = 0; at < bytes.length;) at += Deno.stderr.writeSync(bytes.subarray(at));
      }),
    isTerminal: (stream) => Deno[stream].isTerminal(),
    columns(): number {
      let columns = 0;
      quietly(() => columns = Deno.consoleSize().columns);
      return columns || 80;
    },
    uninterrupted(action): void {
      Deno.addSignalListener("SIGINT", ignore);
      try {
        action();
      } finally {
        Deno.removeSignalListener("SIGINT", ignore);
      }
    },
    exit: (code) => Deno.exit(code),
  };
}

function nodeHost(): Host {
  const { process } = globalThis, fs = process.getBuiltinModule("node:fs");
  return {
    args: process.argv.slice(2),
    read: (path) => path === undefined ? process.stdin : fs.createReadStream(path),
    write: (bytes) =>
      new Promise((resolve, reject) =>
        process.stdout.on("error", ignore)
          .write(bytes, (error) => error && !isClosedPipe(error) ? reject(error) : resolve())
      ),
    tell: (text) => quietly(() => fs.writeSync(2, text)),
    isTerminal: (stream) => Boolean(process[stream].isTTY),
    columns: () => process.stderr.columns || 80,
    uninterrupted(action): void {
      process.on("SIGINT", ignore);
      try {
        action();
      } finally {
        process.off("SIGINT", ignore);
      }
    },
    exit: (code) => process.exit(code),
  };
}

export const host: Host = "Deno" in globalThis ? denoHost() : nodeHost();
