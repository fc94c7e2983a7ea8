// npm fetches each tool, so the build needs no node_modules, which a global install from git lacks.
import { execSync } from "node:child_process";
import { readFileSync } from "node:fs";
import process from "node:process";

export const TYPESCRIPT = "typescript@7.1.2";

/** These undo what the npm command that started the build may have set. */
const NPM_FLAGS = "--prefer-offline --no-global --no-dry-run";

export function npm(command, words, cwd) {
  execSync(`npm ${command} ${NPM_FLAGS} ${words.join(" ")}`, {
    cwd,
    stdio: ["ignore", process.stderr, process.stderr],
  });
}

export function runTool(name, words, cwd) {
  npm("exec", [`--yes --package=${name} --`, ...words], cwd);
}

export function esbuild(words, cwd) {
  const name = JSON.parse(readFileSync("deno.json", "utf8")).imports.esbuild.replace("npm:", "");
  runTool(name, ["esbuild --bundle --target=node20.16 --log-level=warning", ...words], cwd);
}
