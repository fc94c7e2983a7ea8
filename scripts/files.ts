import * as fs from "node:fs";
import { basename, dirname, join, resolve } from "node:path";

/**
 * Writes a whole file or nothing: the data goes to a file beside the target, which is then renamed.
 * A link is followed and a mode is kept. A device or a pipe, which has nothing to lose, is written to.
 */
export function writeAtomically(path: string, data: string | Uint8Array): void {
  const old = fs.statSync(path, { throwIfNoEntry: false });
  if (old && !old.isFile()) return fs.writeFileSync(path, data);
  const target = followLinks(path);
  if (old) fs.accessSync(target, fs.constants.W_OK);
  const draft = join(dirname(target), `.${basename(target).slice(0, 100)}.${crypto.randomUUID()}`);
  try {
    fs.writeFileSync(draft, data, { flag: "wx" });
    if (old) fs.chmodSync(draft, old.mode);
    fs.renameSync(draft, target);
  } catch (error) {
    if (fs.existsSync(draft)) fs.rmSync(draft);
    throw error;
  }
}

function followLinks(path: string): string {
  if (!fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
  return followLinks(resolve(fs.realpathSync(dirname(path)), fs.readlinkSync(path)));
}
