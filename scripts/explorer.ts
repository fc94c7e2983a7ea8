// Builds the branch-and-bound explorer as one HTML file.
import { mkdirSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { explorerHtml } from "./explorer/build.ts";
import { writeAtomically } from "./system/files.ts";
import { inProject } from "./system/project.ts";

const USAGE = `Usage: deno task explorer [FILE.html]

Builds the explorer as one page that works offline (default: out/explorer.html).`;

const [wanted, ...extra] = Deno.args;
if (wanted === "--help" || wanted === "-h") {
  console.log(USAGE);
} else if (extra.length || (wanted !== undefined && !/\.html?$/.test(wanted))) {
  console.error(
    `explorer: expected one .html file at most, not "${Deno.args.join(" ")}"\n${USAGE}`,
  );
  Deno.exitCode = 1;
} else {
  const path = wanted
    ? resolve(Deno.env.get("INIT_CWD") ?? ".", wanted)
    : inProject("out/explorer.html");
  const html = await explorerHtml();
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeAtomically(path, html);
    console.log(`Open ${pathToFileURL(path)}`);
  } catch (error) {
    console.error(`explorer: cannot write ${path}: ${(error as Error).message}`);
    Deno.exitCode = 1;
  }
}
