// Builds the npm package into dist/. Plain JavaScript, because npm runs it under Node when it packs
// the package or installs it from git.
import { execSync } from "node:child_process";
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

// Not a devDependency: `deno task` would download it for everyone who runs Clarify from a clone.
const TYPESCRIPT = "typescript@7.1.2";
const LIBRARY = { mod: "mod.ts", core: "lib/core.ts" };

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
rmSync("dist", { recursive: true, force: true });

await build({
  entryPoints: { ...LIBRARY, clarify: "scripts/clarify.ts" },
  outdir: "dist",
  chunkNames: "chunks/[name]-[hash]",
  bundle: true,
  splitting: true, // so that what is imported lazily stays so
  packages: "external",
  format: "esm",
  platform: "neutral",
  target: "node20.20",
  logLevel: "warning",
});
const command = readFileSync("dist/clarify.js", "utf8").replace(/^#!.*\n/, "");
rmSync("dist/clarify.js");
writeFileSync("dist/clarify.js", `#!/usr/bin/env node\n${command}`, { mode: 0o755 });

const tsc = "tsc --declaration --emitDeclarationOnly --noCheck --strict --target esnext " +
  "--module nodenext --allowImportingTsExtensions --rootDir . --outDir dist/types";
execSync(
  `npm exec --yes --prefer-offline --package=${TYPESCRIPT} -- ${tsc} ${
    Object.values(LIBRARY).join(" ")
  }`,
  { stdio: ["ignore", process.stderr, process.stderr] },
);
// Declarations must name each other as the JavaScript that they describe.
for (const name of readdirSync("dist/types", { recursive: true })) {
  if (!name.endsWith(".d.ts")) continue;
  const path = join("dist/types", name);
  writeFileSync(path, readFileSync(path, "utf8").replace(/("\.\.?\/[^"]*)\.ts"/g, '$1.js"'));
}
