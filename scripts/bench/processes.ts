// Times whole processes, and finds their peak memory.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { closeSync, existsSync, openSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { env, execPath, platform } from "node:process";
import { ClarifyError } from "../../lib/model/errors.ts";
import { ROOT } from "../system/project.ts";

export interface Usage {
  /** By the wall clock, from start to exit. */
  seconds: number;
  /** Peak resident memory in units of 10⁶ bytes; null without GNU time. */
  megabytes: number | null;
}

/** The command line of Clarify, run by this Deno binary with no launcher in between. */
export const CLARIFY = [execPath, "run", "-A", join(ROOT, "scripts", "clarify.ts")];

export const NO_MEMORY = "Peak memory was not measured: that needs GNU time on the PATH.";

export function which(name: string): string | undefined {
  const file = platform === "win32" ? `${name}.exe` : name;
  return (env.PATH ?? "").split(delimiter).map((folder) => join(folder, file)).find(existsSync);
}

/** What a command prints, on either stream; nothing when it is not installed. */
export function outputOf(program: string, ...args: string[]): string {
  const path = which(program);
  if (!path) return "";
  const { stdout, stderr } = spawnSync(path, args, { encoding: "utf8" });
  return `${stdout ?? ""}${stderr ?? ""}`.trim();
}

let timers: string[] | undefined;

/** Runs a command to its end, with its standard output going to the file `output`. */
export async function runMeasured(command: string[], output: string): Promise<Usage> {
  timers ??= ["gtime", "time"].filter((name) => /GNU/.test(outputOf(name, "--version")));
  const [timer] = timers, memoryFile = `${output}.kib`;
  const [program, ...args] = timer ? [timer, "-f", "%M", "-o", memoryFile, ...command] : command;
  const file = openSync(output, "w"), started = performance.now();
  const child = spawn(program, args, { stdio: ["ignore", file, "pipe"] });
  let complaint = "";
  child.stderr!.on("data", (text) => complaint += text);
  const [status] = await once(child, "close").finally(() => closeSync(file));
  const seconds = (performance.now() - started) / 1000;
  if (status !== 0) {
    const reason = complaint.split("\n").find((line) => /\w/.test(line)) ?? "no message";
    throw new ClarifyError(`the run failed with status ${status} (${reason.trim()})`);
  }
  const megabytes = timer ? Number(readFileSync(memoryFile, "utf8")) * 1024 / 1e6 : null;
  return { seconds, megabytes };
}
