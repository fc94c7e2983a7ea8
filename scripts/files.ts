import * as fs from "node:fs";
import { basename, dirname, join, resolve } from "node:path";

/**
 * Writes a whole file or nothing: the data goes to a file beside the target, which is then renamed.
 * A link is followed and a mode is kept. A device or a pipe, which has nothing to lose, is written to.
 */
export function writeAtomically(path: string, data: string | Uint8Array): void {
  const old = fs.statSync(path, { throwIfNoEntry: false });
  if (old && isStream(path, old)) return fs.appendFileSync(path, data);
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

/** Throws what {@link writeAtomically} would throw for a path, as far as can be told ahead. */
export function checkWritable(path: string): void {
  const old = fs.statSync(path, { throwIfNoEntry: false });
  if (old?.isDirectory()) throw Object.assign(new Error("is a folder"), { code: "EISDIR" });
  if (old) fs.accessSync(path, fs.constants.W_OK);
  if (!old || !isStream(path, old)) fs.accessSync(dirname(followLinks(path)), fs.constants.W_OK);
}

/** Whether two paths lead to one ordinary file, which need not exist yet. */
export function sameFile(a: string, b: string): boolean {
  const [first, second] = [a, b].map((path) => fs.statSync(path, { throwIfNoEntry: false }));
  if (!first || !second) return resolve(a) === resolve(b);
  return !isStream(a, first) && !isStream(b, second) && fs.realpathSync(a) === fs.realpathSync(b);
}

/** An open descriptor counts, even when the shell has pointed it at a file. */
function isStream(path: string, stats: fs.Stats): boolean {
  return !stats.isFile() ||
    /^\/(dev\/(stdin|stdout|stderr|fd\/\d+)|proc\/\w+\/fd\/\d+)$/.test(path);
}

function followLinks(path: string): string {
  if (!fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
  return followLinks(resolve(fs.realpathSync(dirname(path)), fs.readlinkSync(path)));
}
