// The library, as ES modules with their types.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { esbuild, runTool, TYPESCRIPT } from "./tools.js";

export function buildLibrary() {
  // Splitting keeps what is imported lazily out of the start-up.
  esbuild([
    "mod=mod.ts core=lib/core.ts --outdir=dist --format=esm --platform=neutral",
    '--splitting "--chunk-names=chunks/[name]-[hash]" --packages=external',
  ]);
}

export function buildTypes() {
  runTool(TYPESCRIPT, [
    "tsc mod.ts lib/core.ts --declaration --emitDeclarationOnly --noCheck --strict --target esnext",
    "--module nodenext --allowImportingTsExtensions --rootDir . --outDir dist/types",
  ]);
  // Declarations must name each other as the JavaScript that they describe.
  for (const name of readdirSync("dist/types", { recursive: true })) {
    if (!name.endsWith(".d.ts")) continue;
    const path = join("dist/types", name);
    writeFileSync(path, readFileSync(path, "utf8").replace(/("\.\.?\/[^"]*)\.ts"/g, '$1.js"'));
  }
}
