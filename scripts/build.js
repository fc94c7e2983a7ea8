// Builds the npm package into dist/. Plain JavaScript, because npm runs it under Node when it packs
// the package or installs it from git.
import { execSync } from "node:child_process";
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";

const TYPESCRIPT = "typescript@7.1.2";

/** npm fetches the tool, so the build needs no node_modules, which a global install from git lacks. */
function run(tool, ...words) {
  execSync(`npm exec --yes --prefer-offline --no-global --package=${tool} -- ${words.join(" ")}`, {
    stdio: ["ignore", process.stderr, process.stderr],
  });
}

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

// npm would report success, and leave a link to the temporary clone that it then removes.
const { npm_config_global: isGlobal, npm_config_install_links: copies } = process.env;
if (isGlobal === "true" && copies !== "true" && /git-clone\w+$/.test(process.cwd())) {
  console.error("A global install from git needs a flag: npm install -g --install-links URL");
  process.exit(1);
}
rmSync("dist", { recursive: true, force: true });

// Splitting keeps what is imported lazily out of the start-up.
run(
  JSON.parse(readFileSync("deno.json", "utf8")).imports.esbuild.replace("npm:", ""),
  "esbuild mod=mod.ts core=lib/core.ts clarify=scripts/clarify.ts --outdir=dist",
  '--bundle --splitting "--chunk-names=chunks/[name]-[hash]" --packages=external',
  "--format=esm --platform=neutral --target=node20.16 --log-level=warning",
);
const command = readFileSync("dist/clarify.js", "utf8").replace(/^#!.*\n/, "");
rmSync("dist/clarify.js");
writeFileSync("dist/clarify.js", `#!/usr/bin/env node\n${command}`, { mode: 0o755 });

run(
  TYPESCRIPT,
  "tsc mod.ts lib/core.ts --declaration --emitDeclarationOnly --noCheck --strict --target esnext",
  "--module nodenext --allowImportingTsExtensions --rootDir . --outDir dist/types",
);
// Declarations must name each other as the JavaScript that they describe.
for (const name of readdirSync("dist/types", { recursive: true })) {
  if (!name.endsWith(".d.ts")) continue;
  const path = join("dist/types", name);
  writeFileSync(path, readFileSync(path, "utf8").replace(/("\.\.?\/[^"]*)\.ts"/g, '$1.js"'));
}
