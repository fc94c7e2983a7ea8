// Builds the npm package into dist/. Plain JavaScript, because npm runs it under Node when it packs
// the package or installs it from git.
import { rmSync } from "node:fs";
import process from "node:process";
import { fileURLToPath } from "node:url";
import { buildCommand } from "./build/command.js";
import { buildLibrary, buildTypes } from "./build/library.js";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

// npm would report success, and leave a link to the temporary clone that it then removes.
const { npm_config_global: isGlobal, npm_config_install_links: copies } = process.env;
if (isGlobal === "true" && copies !== "true" && /git-clone\w+$/.test(process.cwd())) {
  console.error("A global install from git needs a flag: npm install -g --install-links URL");
  process.exit(1);
}

rmSync("dist", { recursive: true, force: true });
buildLibrary();
buildTypes();
buildCommand();
