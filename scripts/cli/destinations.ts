/** The files that -o and --stats name. A run that names none does not load this. */
import { inputFormat } from "../../lib/formats/choose.ts";
import { ClarifyError } from "../../lib/model/errors.ts";
import { readSource } from "../../lib/text/source.ts";
import { checkWritable, sameFile, writeAtomically } from "../system/files.ts";
import { host } from "../system/host.ts";
import { cannot } from "./failure.ts";
import type { Request } from "./flags.ts";
import type { Input } from "./input.ts";
import { isPath, print } from "./output.ts";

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

/** Writes a file whole or not at all, or else to stdout. */
export async function deliver(path: string | undefined, bytes: Uint8Array): Promise<void> {
  if (!isPath(path)) return await print(bytes);
  host.uninterrupted(() => attempt("write", path, () => writeAtomically(path, bytes)));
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
