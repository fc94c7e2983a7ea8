// The command as a user of Node has it.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { Unavailable } from "../data/store.ts";
import { ROOT } from "../system/project.ts";
import type { Bench } from "./experiment.ts";
import { which } from "./processes.ts";

/** Builds the npm package, installs it in the scratch folder, and gives its command line. */
export function installPackage(bench: Bench): string[] {
  const node = which("node"), npm = which("npm");
  if (!node || !npm) throw new Unavailable("node and npm are not both on the PATH");
  bench.show("installing the npm package");
  const prefix = join(bench.scratch, "package");
  const flags = ["--install-links", "--prefer-offline", "--no-audit", "--no-fund"];
  const { status, stderr } = spawnSync(npm, ["install", "--prefix", prefix, ...flags, ROOT], {
    encoding: "utf8",
  });
  if (status !== 0) {
    const reason = stderr?.split("\n").find((line) => /error/i.test(line)) ?? "no message";
    throw new Unavailable(`npm could not install the package (${reason.trim()})`);
  }
  return [node, join(prefix, "node_modules", "clarify-graph", "dist", "clarify.cjs")];
}
