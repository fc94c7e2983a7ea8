import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { join } from "node:path";
import { ROOT } from "./needs.ts";

/** Runs the task with no network, and with one folder for its data, cache and results. */
export function bench(folder, args, more = {}) {
  const script = ["run", "-A", "--deny-net", join(ROOT, "scripts/bench.ts"), "--out", folder];
  const folders = { CLARIFY_DATA: folder, CLARIFY_CACHE: folder, CLARIFY_LAYOUTS: "" };
  const env = { ...Deno.env.toObject(), ...folders, ...more };
  const run = spawnSync(Deno.execPath(), [...script, ...args], { env, encoding: "utf8" });
  return { ...run, json: (name) => JSON.parse(fs.readFileSync(join(folder, `${name}.json`))) };
}
